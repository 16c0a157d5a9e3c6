// The tests in this folder run on NestJS 11 and 12. `test/integration/nestjs.test.ts` also runs them under Jest, on the
// packed package, so they use only what Vitest and Jest have in common.
import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { afterAll, beforeAll } from 'vitest';
import { createSerializer } from 'wireform';
import { WireformModule } from 'wireform/nestjs';

export const PLATFORMS = [
  { platform: 'Express', Adapter: ExpressAdapter },
  { platform: 'Fastify', Adapter: FastifyAdapter },
];

export const serializer = createSerializer({ naming: 'snake_case' });

/** Sends a request to an application that is listening. A body is JSON text unless `headers` say otherwise. */
export async function request(app, path, body?, { headers = {}, ...init } = {}) {
  const type = typeof body === 'string' || ArrayBuffer.isView(body) ? { 'content-type': 'application/json' } : {};
  const response = await fetch(`${await app.getUrl()}/${path}`, {
    method: body === undefined ? 'GET' : 'POST',
    body,
    headers: { ...type, ...headers },
    redirect: 'manual',
    ...init,
  });
  return { status: response.status, text: await response.text(), headers: response.headers };
}

/** Creates an application, and collects what it logs. `options` are the module's; null leaves the module out. */
export async function createApp(Adapter, { controllers, providers, imports = [], options = {}, appOptions = {} }) {
  class AppModule {}
  const module = options ? [WireformModule.forRoot({ serializer, ...options })] : [];
  Module({ imports: [...module, ...imports], controllers, providers })(AppModule);
  const logged = { warnings: [], errors: [] };
  const logger = {
    log() {},
    warn: (message, context) => context === 'WireformModule' && logged.warnings.push(message),
    error: (error) => logged.errors.push(`${error}`),
  };
  const app = await NestFactory.create(AppModule, new Adapter(), {
    logger,
    abortOnError: false,
    forceCloseConnections: true,
    ...appOptions,
  });
  return { app, ...logged };
}

/** Serves an application for the length of the current suite. `main` does what an application's `main.ts` would. */
export function serve(Adapter, { main = (_app) => {}, ...setup }) {
  const server = {
    send: (...given) => request(server.app, ...given),
    /** The status and the text of the response. */
    async call(...given) {
      const { status, text } = await server.send(...given);
      return [status, text];
    },
    /** The status, and the code and path of each issue. */
    async issues(...given) {
      const { status, text } = await server.send(...given);
      return [status, ...JSON.parse(text).issues.map(({ code, path }) => [code, ...path])];
    },
  };
  beforeAll(async () => {
    Object.assign(server, await createApp(Adapter, setup));
    await main(server.app);
    await server.app.listen(0, '127.0.0.1');
  });
  afterAll(() => server.app?.close());
  return server;
}
