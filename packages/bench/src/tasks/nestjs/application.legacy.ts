import assert from 'node:assert/strict';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Body, ClassSerializerInterceptor, Controller, Module, Post, ValidationPipe } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { WireformModule } from 'wireform/nestjs';
import type { Task } from '../../harness/job.js';
import { repeatedPost } from './connection.js';
import { ORDER_TEXT, Order, OrderDto } from './models.legacy.js';

/** One application, and how many requests a pass sends to it. */
export interface ApplicationCase {
  readonly platform: 'Express' | 'Fastify';
  /** Which library has the order's model. With none, the body is not checked. */
  readonly library: 'class-validator' | 'wireform' | 'none';
  /** Whether it has a global `ValidationPipe` and `ClassSerializerInterceptor`. */
  readonly hasGlobals: boolean;
  readonly requests: number;
}

const BODY_CLASSES = { 'class-validator': OrderDto, wireform: Order, none: Object };

/** Starts an application that echoes an order, and gives its port. */
async function start({ platform, library, hasGlobals }: ApplicationCase): Promise<number> {
  @Controller()
  class Orders {
    @Post()
    echo(@Body() order: unknown): unknown {
      return order;
    }
  }
  // esbuild, which bundles the benchmark, does not record the types of parameters as tsc does.
  Reflect.defineMetadata('design:paramtypes', [BODY_CLASSES[library]], Orders.prototype, 'echo');

  @Module({ imports: library === 'wireform' ? [WireformModule.forRoot()] : [], controllers: [Orders] })
  class Shop {}

  const adapter = platform === 'Express' ? new ExpressAdapter() : new FastifyAdapter();
  const app = await NestFactory.create(Shop, adapter, { logger: ['error'] });
  if (hasGlobals) {
    app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true }));
    app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
  }
  await app.listen(0, '127.0.0.1');
  const server: Server = app.getHttpServer();
  // The connection is idle while the other contenders have their turns.
  server.keepAliveTimeout = 0;
  server.on('connection', (socket) => socket.unref()).unref();
  return (server.address() as AddressInfo).port;
}

/** Sends orders to a NestJS application over a socket, one after the other. */
export function prepare(parameters: ApplicationCase): Task {
  const started = start(parameters);
  let post: (() => Promise<void>) | undefined;

  async function run(): Promise<void> {
    post ??= repeatedPost(await started, ORDER_TEXT);
    for (let sent = 0; sent < parameters.requests; sent++) await post();
  }

  async function verify(): Promise<void> {
    const url = `http://127.0.0.1:${await started}`;
    const send = (body: string) =>
      fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
    assert.equal(await (await send(ORDER_TEXT)).text(), ORDER_TEXT);
    const { status } = await send(ORDER_TEXT.replace('"quantity":9', '"quantity":0'));
    assert.equal(status, parameters.library === 'none' ? 201 : 400);
    await run();
  }

  return { verify, run };
}
