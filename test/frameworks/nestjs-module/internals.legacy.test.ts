// Each test states one thing that `packages/nestjs/src/nest-internals.ts` assumes of NestJS. If one fails on a new version
// of NestJS, that file is the one to change.
import 'reflect-metadata';
import * as nest from '@nestjs/common';
import { ExternalContextCreator } from '@nestjs/core';
import { ApiConsumes, ApiExtension, ApiOkResponse } from '@nestjs/swagger';
import { describe, expect, test } from 'vitest';
import { createApp, PLATFORMS } from './serve.js';

const { Body, Controller, createParamDecorator, Next, Param, Post, Query, Res } = nest;
const pipe = { transform: (value) => value };
const interceptor = { intercept: (_, next) => next.handle() };
const factory = () => 1;
const Custom = createParamDecorator(factory);

class Sample {
  parts(
    @Body(pipe) _body: Date,
    @Query('q') _query,
    @Param() _param,
    @Res({ passthrough: true }) _res,
    @Next() _next,
  ) {}
  custom(@Custom('data', pipe) _value) {}
}

describe('nest-internals.ts assumes that', () => {
  test('parameter decorators record their number, index, key and pipes on the class', () => {
    const entries = Reflect.getMetadata('__routeArguments__', Sample, 'parts');
    expect(Object.keys(entries).sort()).toEqual(['1:3', '2:4', '3:0', '4:1', '5:2']);
    expect([entries['3:0'], entries['4:1']]).toEqual([
      { index: 0, pipes: [pipe] },
      { index: 1, data: 'q', pipes: [] },
    ]);
    expect(Reflect.getMetadata('__responsePassthrough__', Sample, 'parts')).toBe(true);
  });

  test('a custom parameter has a factory, under a key that ends in __customRouteArgs__', () => {
    expect(Object.entries(Reflect.getMetadata('__routeArguments__', Sample, 'custom'))).toEqual([
      [expect.stringMatching(/^\w+__customRouteArgs__:0$/), { index: 0, factory, data: 'data', pipes: [pipe] }],
    ]);
  });

  test.each([
    ['method', Post(), nest.RequestMethod.POST],
    ['path', Post('a'), 'a'],
    ['__httpCode__', nest.HttpCode(202), 202],
    ['__sse__', nest.Sse(), true],
    ['__redirect__', nest.Redirect('/a', 301), { url: '/a', statusCode: 301 }],
    ['__renderTemplate__', nest.Render('view'), 'view'],
    ['__interceptors__', nest.UseInterceptors(interceptor), [interceptor]],
    ['class_serializer:options', nest.SerializeOptions({ version: 1 }), { version: 1 }],
    ['__pipes__', nest.UsePipes(pipe), [pipe]],
    ['swagger/apiResponse', ApiOkResponse({ type: [Sample] }), { 200: expect.objectContaining({ type: Sample }) }],
    ['swagger/apiConsumes', ApiConsumes('text/csv'), ['text/csv']],
    ['swagger/apiExtension', ApiExtension('x-a', 1), { 'x-a': 1 }],
  ])('a decorator records %s on the method', (key, decorator, expected) => {
    const target = { value() {} };
    decorator(target, 'value', target);
    expect(Reflect.getMetadata(key, target.value)).toEqual(expected);
  });

  test('with no interceptor, the InterceptorsConsumer gives what the function in its fifth argument gives', async () => {
    const { app } = await createApp(PLATFORMS[0].Adapter, { options: null });
    const { interceptorsConsumer } = app.get(ExternalContextCreator);
    expect(await interceptorsConsumer.intercept([], [], {}, factory, async () => 'result', 'http')).toBe('result');
    await app.close();
  });

  test.each(PLATFORMS)(
    'on $platform, init() adds the parsers, then calls configure(), then binds the routes',
    async ({ platform, Adapter }) => {
      const calls = [];
      class Spied extends Adapter {}
      for (const name of ['registerParserMiddleware', 'useBodyParser', 'post']) {
        Spied.prototype[name] = function (...given) {
          calls.push(name === 'useBodyParser' ? given[0] : name);
          return Adapter.prototype[name].apply(this, given);
        };
      }
      @Controller()
      class Routes {
        @Post() create() {}
      }
      @nest.Module({})
      class Configured {
        configure() {
          calls.push('configure');
        }
      }
      const { app } = await createApp(Spied, { controllers: [Routes], imports: [Configured], options: null });
      await app.init();
      await app.close();
      const defaults = platform === 'Fastify' ? ['application/x-www-form-urlencoded', 'application/json'] : [];
      expect(calls).toEqual(['registerParserMiddleware', ...defaults, 'configure', 'post']);
      expect(app.getHttpAdapter().getType()).toBe(platform.toLowerCase());
    },
  );
});
