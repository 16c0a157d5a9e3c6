import { AsyncResource, executionAsyncResource } from 'node:async_hooks';
import {
  ClassSerializerInterceptor,
  ConflictException,
  Controller,
  Delete,
  Get,
  Header,
  HttpCode,
  Post,
  Query,
  Redirect,
  Res,
  Sse,
  StreamableFile,
  UseInterceptors,
} from '@nestjs/common';
import { APP_INTERCEPTOR, Reflector } from '@nestjs/core';
import { Exclude } from 'class-transformer';
import { map, of, tap, throwError } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { field, model, msDate, subtype, t } from 'wireform';
import { Returns } from 'wireform/nestjs';
import { anOrder, LineKey, Order, ROW, WRITTEN } from './models.legacy.js';
import { PLATFORMS, serializer, serve } from './serve.js';

const Problem = t.object({ errorCode: t.int() });

class Page {
  @Exclude() cursor = 'c';
  constructor(public items) {}
}

@model({ discriminator: 'kind' })
class Payment {}
@subtype('card')
class Card extends Payment {
  @field(t.string()) lastDigits = '4242';
}

const cache = new Map();
const caching = {
  intercept(context, next) {
    const key = context.switchToHttp().getRequest();
    const url = `${key.headers.host}${key.url}`;
    return cache.has(url) ? of(cache.get(url)) : next.handle().pipe(tap((value) => cache.set(url, value)));
  },
};

@Controller()
class Responses {
  @Get('instance') async instance() {
    return anOrder();
  }
  @Get('array') array() {
    return of([anOrder(), null, anOrder()]);
  }
  @Get('plain') plain() {
    return { first: { order: anOrder() }, at: new Date(0), text: '$& "0"', left: undefined };
  }
  @Get('page') page() {
    return new Page([anOrder()]);
  }
  @Get('subtype') subtype() {
    return new Card();
  }
  @Get('rows') @Returns(t.array(Order)) rows() {
    return [ROW];
  }
  @Get('declared') declared(): Order {
    return ROW;
  }
  @Get('declared-base') declaredBase(): Payment {
    return new Card();
  }
  @Get('id') @Returns(t.bigint()) id() {
    return 9007199254740993n;
  }
  @Get('string') @Returns(t.string()) string() {
    return 'a"b';
  }
  @Get('null') @Returns(t.class(Order).nullable()) null() {
    return null;
  }
  @Get('forgotten') @Returns(Order) forgotten() {}
  @Get('optional') @Returns(t.class(Order).optional()) optional() {}
  @Get('unfit') unfit() {
    return [Object.assign(anOrder(), { total: 'top secret' })];
  }
  @Post('status')
  @Returns(Order, { status: 200 })
  @Returns(Problem, { status: 404 })
  status(@Query('missing') missing, @Res({ passthrough: true }) response) {
    if (missing === undefined) return ROW;
    response.status(404);
    return { errorCode: 7, stack: 'private' };
  }
  @Get('typed') @Header('content-type', 'application/vnd.shop+json') typed() {
    return anOrder();
  }
  @Get('thrown') thrown() {
    throw new ConflictException({ existing: Object.assign(new LineKey(), { orderId: 1n, line: 2, note: 'private' }) });
  }
  @Get('emitted') emitted() {
    return throwError(() => this.thrown());
  }
  @Delete('gone') @HttpCode(204) @Returns(Order) gone() {}
  @Delete('removed') @HttpCode(204) removed() {
    return anOrder();
  }
  @Get('file') @Returns(Order) file() {
    return new StreamableFile(Buffer.from('a,b'), { type: 'text/csv' });
  }
  @Get('redirect') @Redirect('/instance', 301) redirect() {
    return { url: '/array' };
  }
  @Get('own') @Returns(Order) own(@Res() response) {
    return response.status(202).send('by hand');
  }
  @Sse('events') events() {
    return of({ data: anOrder() });
  }
  @Get('cached') @UseInterceptors(caching) cached() {
    return anOrder();
  }
  @Get('csv')
  @UseInterceptors({ intercept: (_, next) => next.handle().pipe(map((order) => `total\n${order.total}`)) })
  csv() {
    return anOrder();
  }
}

const isJson = (value) => !(value instanceof StreamableFile) && value?.url === undefined && value?.data === undefined;
const wrapping = {
  intercept: (_, next) => next.handle().pipe(map((data) => (isJson(data) ? { data } : data))),
};
const leftover = (app) => app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));

const SETUPS = [
  { name: 'no interceptor' },
  { name: 'a ClassSerializerInterceptor', main: leftover },
  {
    name: 'that and an interceptor that wraps',
    main: leftover,
    providers: [{ provide: APP_INTERCEPTOR, useValue: wrapping }],
    wraps: true,
  },
];

describe.each(PLATFORMS.flatMap((platform) => SETUPS.map((setup) => ({ ...platform, ...setup }))))(
  'responses on $platform with $name',
  ({ Adapter, main, providers, wraps }) => {
    const server = serve(Adapter, { controllers: [Responses], main, providers });
    const { call, send } = server;
    const body = (text) => (wraps ? `{"data":${text}}` : text);

    test.each([
      ['instance', WRITTEN],
      ['array', `[${WRITTEN},null,${WRITTEN}]`],
      ['plain', `{"first":{"order":${WRITTEN}},"at":"1970-01-01T00:00:00.000Z","text":"$& \\"0\\""}`],
      ['subtype', '{"kind":"card","last_digits":"4242"}'],
      ['rows', `[${WRITTEN}]`],
      ['declared', WRITTEN],
      ['declared-base', '{"kind":"card","last_digits":"4242"}'],
      ['id', '9007199254740993'],
      ['string', '"a\\"b"'],
      ['null', 'null'],
    ])('/%s is written by its model', async (path, expected) => {
      const { status, text, headers } = await send(path);
      expect([status, text, headers.get('content-type')]).toEqual([
        200,
        body(expected),
        'application/json; charset=utf-8',
      ]);
    });

    test('an instance inside another class is written by its model, and that class keeps its own rules', async () => {
      const [, text] = await call('page');
      expect(text).toContain(`"items":[${WRITTEN}]`);
      expect(text.includes('cursor')).toBe(!main);
    });

    test('a result that does not fit is a 500, whose log names the place and no value', async () => {
      const [status, text] = await call('unfit');
      expect([status, JSON.parse(text)]).toEqual([500, { statusCode: 500, message: 'Internal Server Error' }]);
      expect(server.errors.at(-1)).toMatch(/^Responses\.unfit: the response does not fit its model: \$\.total: /);
      expect(server.errors.join()).not.toContain('secret');
      expect((await call('forgotten'))[0]).toBe(500);
      expect(await call('optional')).toEqual([200, wraps ? '{}' : '']);
    });

    test('@Returns chooses by status, and its successful one replaces the usual status', async () => {
      expect(await call('status', '{}')).toEqual([200, body(WRITTEN)]);
      expect(await call('status?missing', '{}')).toEqual([404, body('{"error_code":7}')]);
    });

    test("a route's own content type stays", async () => {
      const { text, headers } = await send('typed');
      expect([text, headers.get('content-type')]).toEqual([body(WRITTEN), 'application/vnd.shop+json; charset=utf-8']);
    });

    test('an instance in an exception is written by its model', async () => {
      for (const path of ['thrown', 'emitted']) {
        expect(await call(path)).toEqual([409, '{"existing":{"order_id":1,"line":2}}']);
      }
    });

    test('204, files, redirects and @Res() work as in any application', async () => {
      expect(await call('gone', undefined, { method: 'DELETE' })).toEqual([204, '']);
      expect(await call('removed', undefined, { method: 'DELETE' })).toEqual([204, '']);
      const file = await send('file');
      expect([file.text, file.headers.get('content-type')]).toEqual(['a,b', 'text/csv']);
      const redirect = await send('redirect');
      expect([redirect.status, redirect.headers.get('location')]).toEqual([301, '/array']);
      if (!main) expect(await call('own')).toEqual([202, 'by hand']);
    });

    test('the data of a server-sent event is written by its model', async () => {
      expect((await call('events'))[1]).toContain(`data: ${WRITTEN}\n`);
    });

    test('an interceptor may cache a result, or make text of it', async () => {
      expect(await call('cached')).toEqual([200, body(WRITTEN)]);
      expect(await call('cached')).toEqual([200, body(WRITTEN)]);
      expect(await call('csv')).toEqual([200, wraps ? '{"data":"total\\n19.90"}' : 'total\n19.90']);
    });
  },
);

describe("NestJS's costly chain of interceptors", () => {
  const isInChain = () => executionAsyncResource() instanceof AsyncResource;
  @Controller()
  class Probed {
    @Get('bare') bare() {
      return isInChain();
    }
    @Get('declared') @Returns(t.boolean()) declared() {
      return isInChain();
    }
    @Get('intercepted') @UseInterceptors({ intercept: (_, next) => next.handle() }) intercepted() {
      return isInChain();
    }
  }
  const { call } = serve(PLATFORMS[0].Adapter, { controllers: [Probed] });

  test("is built only for a route with an interceptor of the application's", async () => {
    expect(await call('bare')).toEqual([200, 'false']);
    expect(await call('declared')).toEqual([200, 'false']);
    expect(await call('intercepted')).toEqual([200, 'true']);
  });
});

@Controller()
class Formatted {
  @Get() get() {
    return { orders: [Object.assign(new LineKey(), { orderId: 1n, line: 2 })], tag: '<' };
  }
  @Get('date') @Returns(t.date().using(msDate())) date() {
    return new Date(1000);
  }
}

describe("the serializer's text options", () => {
  const options = { serializer: serializer.with({ indent: 2, escape: 'html' }) };
  const { call } = serve(PLATFORMS[0].Adapter, { controllers: [Formatted], options });

  test('apply to the whole response', async () => {
    const expected = JSON.stringify({ orders: [{ order_id: 1, line: 2 }], tag: '<' }, null, 2).replace('<', '\\u003c');
    expect(await call('')).toEqual([200, expected]);
  });

  test("a converter's own escapes are kept", async () => {
    expect(await call('date')).toEqual([200, String.raw`"\/Date(1000)\/"`]);
  });
});
