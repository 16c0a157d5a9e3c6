import { type Codec, checkOptions, type WriteInput } from '@wireform/core';
import type { FastifyPluginAsync, FastifyTypeProvider } from 'fastify';
import { answerBadRequest } from './bad-request.js';
import { addBodyParser } from './body-parser.js';
import { compileSerializer, compileValidator } from './compilers.js';

/** The options of the plugin. */
export interface WireformPluginOptions {
  /** `false` sets no error handler, for an application that has its own. */
  readonly errorHandler?: boolean;
}

type ValueOf<Schema> = Schema extends Pick<Codec<infer T>, 'decode'> ? T : unknown;

/** Types requests and replies by the codecs in a route's schema: `app.withTypeProvider<WireformTypeProvider>()`. */
export interface WireformTypeProvider extends FastifyTypeProvider {
  readonly validator: ValueOf<this['schema']>;
  readonly serializer: WriteInput<ValueOf<this['schema']>>;
}

const register: FastifyPluginAsync<WireformPluginOptions> = async (app, options) => {
  checkOptions('wireform', options, { errorHandler: ['<boolean>'] });
  addBodyParser(app);
  app.setValidatorCompiler(compileValidator);
  app.setSerializerCompiler(compileSerializer);
  if (options.errorHandler !== false) app.setErrorHandler(answerBadRequest);
};

/**
 * The Fastify plugin. In the scope where it is registered, a route's schema holds codecs.
 *
 * @example
 * await app.register(wireform);
 * app.post('/orders', { schema: { body: orders, response: { 201: orders } } }, handler);
 */
export const wireform: FastifyPluginAsync<WireformPluginOptions> = /* @__PURE__ */ Object.assign(register, {
  // These are what fastify-plugin would set: the plugin acts on its caller's scope, and needs Fastify 5.
  [/* @__PURE__ */ Symbol.for('skip-override')]: true,
  [/* @__PURE__ */ Symbol.for('plugin-meta')]: { name: 'wireform', fastify: '5.x' },
});
