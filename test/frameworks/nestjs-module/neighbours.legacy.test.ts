import multipart from '@fastify/multipart';
import * as nest from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { Expose, Type } from 'class-transformer';
import { describe, expect, test } from 'vitest';
import { t } from 'wireform';
import { classTransformerModels, transformerPackage } from 'wireform/class-transformer';
import { Returns, readAs } from 'wireform/nestjs';
import { standardSchema } from 'wireform/schema';
import { anOrder, LineKey, Order, SENT, WRITTEN } from './models.legacy.js';
import { createApp, PLATFORMS, request, serializer, serve } from './serve.js';

const { Body, Controller, Get, Post, SerializeOptions } = nest;
const [{ Adapter: Express }, { Adapter: Fastify }] = PLATFORMS;

describe('beside a pipe and an interceptor that have the bridge', () => {
  class Receipt {
    @Expose({ name: 'the_order' }) @Type(() => Order) order = anOrder();
  }
  @Controller()
  class Bridged {
    @Post() @SerializeOptions({ type: Order }) echo(@Body() order: Order) {
      return order;
    }
    @Get() receipt() {
      return new Receipt();
    }
  }
  const bridged = serializer.with(classTransformerModels());
  const { call } = serve(Express, {
    controllers: [Bridged],
    options: { serializer: bridged },
    main(app) {
      const bridge = { transformerPackage: transformerPackage(bridged) };
      app.useGlobalPipes(new nest.ValidationPipe({ transform: true, whitelist: true, ...bridge }));
      app.useGlobalInterceptors(new nest.ClassSerializerInterceptor(app.get(Reflector), bridge));
    },
  });

  test('an instance is written once, also where class-transformer declares its class', async () => {
    expect(await call('', SENT)).toEqual([201, WRITTEN]);
    expect(await call('')).toEqual([200, `{"the_order":${WRITTEN}}`]);
  });
});

/** A form with a file, which lacks the field `line`. */
function upload() {
  const form = new FormData();
  form.set('order_id', '9007199254740993');
  form.set('file', new Blob(['invoice']), 'a.txt');
  return form;
}
const UPLOADED = '{"key":{"order_id":9007199254740993,"line":2},"file":"invoice"}';

describe('beside @fastify/multipart', () => {
  @Controller()
  class Uploads {
    @Post() upload(@Body() key: LineKey, @Body('file') file: Buffer) {
      return { key, file: `${file}` };
    }
  }
  const { call, issues } = serve(Fastify, {
    controllers: [Uploads],
    main: (app) => app.register(multipart, { attachFieldsToBody: 'keyValues' }),
  });

  test('the fields beside an uploaded file are read as form text', async () => {
    const form = upload();
    expect(await issues('', form)).toEqual([400, ['missing', 'line']]);
    form.set('line', '2');
    expect(await call('', form)).toEqual([201, UPLOADED]);
  });
});

if ('StandardSchemaValidationPipe' in nest) {
  describe.each(PLATFORMS)('beside what NestJS 12 has added, on $platform', ({ Adapter }) => {
    const lines = serializer.codec(LineKey, { naming: 'kebab-case' });
    @Controller()
    class Newer {
      @Post()
      @SerializeOptions({ schema: standardSchema(lines, { direction: 'write' }) })
      echo(@Body({ schema: lines }) key: LineKey) {
        return key;
      }
      @Get('rows') @Returns(LineKey) async *rows() {
        yield { orderId: 7n, line: 1, note: 'private' };
      }
      @Get() async *stream(@nest.Query('count', readAs(t.int())) count: number) {
        for (let line = 1; line <= count; line++)
          yield Object.assign(new LineKey(), { orderId: 7n, line, note: 'private' });
      }
    }
    const { call } = serve(Adapter, {
      controllers: [Newer],
      main(app) {
        app.useGlobalPipes(new nest.StandardSchemaValidationPipe());
        app.useGlobalInterceptors(new nest.StandardSchemaSerializerInterceptor(app.get(Reflector)));
      },
    });

    test('a parameter and a response with a Standard Schema are left to it', async () => {
      expect(await call('', '{"order-id":7,"line":2}')).toEqual([201, '{"order-id":7,"line":2}']);
    });

    if (Adapter === Fastify) {
      test("the fields beside a file of Fastify's FileInterceptor are read as form text", async () => {
        // NestJS 11 has no such file, so its name is kept from the tools that resolve imports ahead of time.
        const { FileInterceptor } = await import(['@nestjs/platform-fastify', 'multipart'].join('/'));
        @Controller()
        class Uploads {
          @Post() @nest.UseInterceptors(FileInterceptor('file')) upload(
            @Body() key: LineKey,
            @nest.UploadedFile() file,
          ) {
            return { key, file: `${file.buffer}` };
          }
        }
        const { app } = await createApp(Fastify, { controllers: [Uploads] });
        await app.listen(0, '127.0.0.1');
        const form = upload();
        form.set('line', '2');
        expect((await request(app, '', form).finally(() => app.close())).text).toBe(UPLOADED);
      });
    }

    test('each instance that a generator yields is written by its model', async () => {
      expect(await call('rows')).toEqual([200, '{"order_id":7,"line":1}\n']);
      expect(await call('?count=2')).toEqual([200, '{"order_id":7,"line":1}\n{"order_id":7,"line":2}\n']);
    });
  });
}
