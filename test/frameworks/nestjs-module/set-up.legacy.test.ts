import {
  Body,
  Controller,
  Get,
  Module,
  Param,
  ParseArrayPipe,
  ParseIntPipe,
  Post,
  Query,
  RawBody,
  SerializeOptions,
  UsePipes,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { PartialType as NestPartialType } from '@nestjs/mapped-types';
import { ClientProxyFactory, MessagePattern, Payload, Transport } from '@nestjs/microservices';
import { ApiOkResponse } from '@nestjs/swagger';
import { Test } from '@nestjs/testing';
import { Type } from 'class-transformer';
import { Min } from 'class-validator';
import { firstValueFrom } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { configure, createSerializer, field, PartialType, t } from 'wireform';
import { classTransformerModels } from 'wireform/class-transformer';
import { Returns, readAs, WireformModule } from 'wireform/nestjs';
import { anOrder, LineKey, Order, SENT, WRITTEN } from './models.legacy.js';
import { createApp, PLATFORMS, request, serializer, serve } from './serve.js';

const [{ Adapter: Express }] = PLATFORMS;

@Controller()
class Orders {
  @Post() create(@Body() order: Order) {
    return order;
  }
  @Post('signed') signed(@Body() order: Order, @RawBody() bytes) {
    return `${order.orderId} ${bytes}`;
  }
}

describe.each(PLATFORMS)('setting up on $platform', ({ platform, Adapter }) => {
  test('forRootAsync takes its options from a provider, also in a testing module', async () => {
    class Settings {}
    Module({ providers: [{ provide: 'naming', useValue: 'snake_case' }], exports: ['naming'] })(Settings);
    const useFactory = async (naming) => ({ serializer: createSerializer({ naming }), bodyLimit: 200 });
    const imports = [WireformModule.forRootAsync({ imports: [Settings], inject: ['naming'], useFactory })];
    const module = await Test.createTestingModule({ imports, controllers: [Orders] }).compile();
    const app = module.createNestApplication(new Adapter(), { logger: false, forceCloseConnections: true });
    await app.listen(0, '127.0.0.1');
    try {
      expect((await request(app, '', SENT)).text).toBe(WRITTEN);
      expect((await request(app, '', SENT.padEnd(201))).status).toBe(413);
    } finally {
      await app.close();
    }
  });

  describe("with NestJS's own rawBody and useBodyParser", () => {
    const { call } = serve(Adapter, {
      controllers: [Orders],
      appOptions: { rawBody: true },
      main(app) {
        app.setGlobalPrefix('api');
        const types = ['application/json', 'application/merge-patch+json'];
        if (platform === 'Express') app.useBodyParser('json', { limit: '2mb', type: types });
        else app.useBodyParser(types, { bodyLimit: 2_000_000 });
      },
    });

    test('their settings hold, and numbers stay exact', async () => {
      expect(await call('api', SENT.padEnd(1_500_000))).toEqual([201, WRITTEN]);
      expect(await call('api/signed', SENT)).toEqual([201, `9007199254740993 ${SENT}`]);
      const headers = { 'content-type': 'application/merge-patch+json' };
      expect(await call('api', SENT, { headers })).toEqual([201, WRITTEN]);
    });
  });
});

describe('behind a parser that the module cannot observe', () => {
  async function parser(incoming, _response, next) {
    incoming.body = JSON.parse(Buffer.concat(await incoming.toArray()).toString());
    next();
  }
  const server = serve(Express, { controllers: [Orders], main: (app) => app.use(parser) });

  test('the body is still checked, a rounded id is refused, and one warning says why', async () => {
    const small = (text) => text.replace('9007199254740993', '7').replace('19.90', '5');
    expect(await server.call('', small(SENT))).toEqual([201, small(WRITTEN)]);
    expect(await server.issues('', SENT)).toEqual([400, ['precision', 'order_id']]);
    expect(server.warnings).toEqual([expect.stringContaining('app.useBodyParser')]);
  });
});

describe('without the module', () => {
  @Controller()
  class Forgotten {
    @Post() read(@Body(readAs(Order)) _order) {}
    @Get() @Returns(Order) write() {
      return { cardNumber: '4242' };
    }
  }
  const server = serve(Express, { controllers: [Forgotten], options: null });

  test('readAs and @Returns fail the request, and say what is missing', async () => {
    expect([(await server.call('', SENT))[0], (await server.call(''))[0]]).toEqual([500, 500]);
    const remedy = expect.stringContaining('WireformModule.forRoot()');
    expect(server.errors).toEqual([remedy, remedy]);
  });
});

describe('which classes have a model', () => {
  class Built {
    itemCount: number;
  }
  class Unmoved {
    @Type(() => Number) itemCount: number;
  }
  @Controller()
  class Mixed {
    @Post('built') built(@Body() body: Built) {
      return body;
    }
    @Post('unmoved') unmoved(@Body() body: Unmoved) {
      return body;
    }
  }
  const built = configure({ ...classTransformerModels(), naming: 'snake_case' })
    .model(Built, (model) => model.field('itemCount', t.int()))
    .build();
  const { call } = serve(Express, { controllers: [Mixed], options: { serializer: built } });

  test("one that the builder describes has, and one with only class-transformer's decorators has not", async () => {
    expect(await call('built', '{"item_count":1,"x":2}')).toEqual([201, '{"item_count":1}']);
    expect(await call('unmoved', '{"item_count":"a"}')).toEqual([201, '{"item_count":"a"}']);
  });
});

describe('at start-up', () => {
  class OldDto {
    @Min(1) count: number;
  }
  class HalfMoved {
    @field(t.int()) @Min(1) count: number;
  }
  class Lost extends NestPartialType(Order) {}
  class Kept extends PartialType(Order) {}
  class OldChange extends NestPartialType(OldDto) {}

  @Controller()
  class Suspect {
    @Post('a') array(@Body() _orders: Order[]) {}
    @Post('b') mapped(@Body() _change: Lost) {}
    @Get('c') query(@Query() _change: Lost) {}
    @Post('d') rules(@Body(readAs(t.record(t.array(HalfMoved)))) _body) {}
    @Post('i') @Returns(Order) untyped(@Body() _order: { total: string }) {}
    @Post('j') erased(@Body() _order: () => void) {}
    @Post('k') free(@Body() _anything: unknown) {}
    @Post('e') named(@Body(readAs(t.array(Order))) _orders: Order[]) {}
    @Post('f') parsed(@Body(new ParseArrayPipe({ items: OldDto })) _items: OldDto[]) {}
    @Post('g') derived(@Body() _change: Kept) {}
    @Post('h') old(@Body() _change: OldChange) {}
  }
  const server = serve(Express, { controllers: [Suspect] });

  test('a warning names each parameter that looks checked and is not', () => {
    expect(server.warnings).toEqual([
      expect.stringMatching(/^Suspect\.array: the @Body\(\) parameter is not checked.*readAs\(t\.array/),
      expect.stringMatching(/^Suspect\.mapped: the @Body\(\) .* loses the rules of Order: import PartialType/),
      expect.stringMatching(/^Suspect\.query: the @Query\(\) .* loses the rules of Order/),
      expect.stringMatching(/^Suspect\.rules: .* class-validator decorators of HalfMoved/),
      expect.stringMatching(/^Suspect\.untyped: .* its type is no class/),
      // tsc records Function for a class that is imported as a type, as it does for this parameter.
      expect.stringMatching(/^Suspect\.erased: .* "import type"/),
    ]);
  });

  @Controller()
  class Keys {
    @Get('a/:id') long(@Param('id') _id: bigint) {}
    @Get('b') page(@Query('page') _page: number, @Query('q') _text: string) {}
    @Get('c') parsed(@Query('page', ParseIntPipe) _page: number) {}
    @Get('d') @UsePipes(new ValidationPipe({ transform: true })) piped(@Query('page') _page: number) {}
  }
  const withoutPipe = serve(Express, { controllers: [Keys] });
  const withPipe = serve(Express, { controllers: [Keys], main: (app) => app.useGlobalPipes(new ValidationPipe()) });

  test('a warning names each key that no pipe converts from text', () => {
    const long = expect.stringMatching(/^Keys\.long: .* "id" reaches the handler as a string: use readAs\(t\.bigint/);
    expect(withoutPipe.warnings).toEqual([long, expect.stringMatching(/^Keys\.page: .* "page" .*t\.number/)]);
    expect(withPipe.warnings).toEqual([long]);
  });

  @Controller()
  class Results {
    @Get('a') @ApiOkResponse({ type: [Order] }) async documented() {}
    @Get('b') @SerializeOptions({ type: Order }) async serialized() {}
    @Get('c') @ApiOkResponse({ type: Order }) @Returns(Order) async moved() {}
    @Get('d') @ApiOkResponse({ type: OldDto }) async old() {}
  }
  const results = serve(Express, { controllers: [Results] });

  test("a warning names each result whose model only NestJS's own decorators name", () => {
    expect(results.warnings).toEqual([
      expect.stringMatching(/^Results\.documented: @ApiResponse\(\) .* model of Order.* add @Returns/),
      expect.stringMatching(/^Results\.serialized: @SerializeOptions\(\) .* model of Order/),
    ]);
  });

  test('a mistake in a model stops the application, and names the handler', async () => {
    @Controller()
    class Broken {
      @Post() create(@Body(readAs(t.object({ aB: t.int(), a_b: t.int() }))) _body) {}
    }
    await expect(createApp(Express, { controllers: [Broken] })).rejects.toThrow(/^Broken\.create: .*a_b/);
  });

  test('a second import of the module is refused', async () => {
    await expect(createApp(Express, { imports: [WireformModule.forRoot()] })).rejects.toThrow('imported twice');
  });

  test.each([
    [() => WireformModule.forRoot(serializer), 'pass { serializer }'],
    [() => WireformModule.forRoot({ serializer: {} }), 'to be a serializer'],
    [() => WireformModule.forRoot({ bodyLimit: '1mb' }), 'bodyLimit'],
    [() => WireformModule.forRoot({ bodyLimit: 0 }), 'number of bytes'],
    [() => WireformModule.forRoot({ limit: 1 }), 'limit'],
    [() => WireformModule.forRootAsync({}), 'useFactory'],
    [() => readAs(undefined), 'readAs()'],
    [() => Returns([Order]), '@Returns()'],
    [() => Returns(Order, { status: 99 }), 'from 200 to 599'],
    [
      () => [Returns(Order), Returns(Order)].reduce((method, one) => one({}, 'm', method) ?? method, { value() {} }),
      'two',
    ],
  ])('a wrong argument is refused (%#)', (call, message) => {
    expect(call).toThrow(message);
  });
});

describe('handlers that are not HTTP', () => {
  @Controller()
  class Hybrid {
    @MessagePattern('echo') @Returns(LineKey) echo(@Payload() key: LineKey) {
      return Object.assign(new LineKey(), { seen: key, isInstance: key instanceof LineKey });
    }
    @Get() get() {
      return anOrder();
    }
  }
  const options = { transport: Transport.TCP, options: { host: '127.0.0.1', port: 0 } };

  async function ask(microservice) {
    const { port } = microservice.unwrap().address();
    const client = ClientProxyFactory.create({ ...options, options: { ...options.options, port } });
    return firstValueFrom(client.send('echo', { line: 'x' })).finally(() => client.close());
  }
  const UNTOUCHED = { seen: { line: 'x' }, isInstance: false };

  test('are left alone in an application that shares its global interceptors with them', async () => {
    const { app } = await createApp(Express, { controllers: [Hybrid] });
    const microservice = app.connectMicroservice(options, { inheritAppConfig: true });
    await app.startAllMicroservices();
    await app.listen(0, '127.0.0.1');
    try {
      expect(await ask(microservice)).toEqual(UNTOUCHED);
      expect((await request(app, '')).text).toBe(WRITTEN);
    } finally {
      await app.close();
    }
  });

  test('are left alone in a microservice, which has no HTTP adapter', async () => {
    class Service {}
    Module({ imports: [WireformModule.forRoot()], controllers: [Hybrid] })(Service);
    const microservice = await NestFactory.createMicroservice(Service, {
      ...options,
      logger: false,
      abortOnError: false,
    });
    await microservice.listen();
    expect(await ask(microservice).finally(() => microservice.close())).toEqual(UNTOUCHED);
  });
});
