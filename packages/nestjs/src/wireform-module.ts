import { Dependencies, type DynamicModule, type FactoryProvider, type ModuleMetadata } from '@nestjs/common';
import {
  ApplicationConfig,
  DiscoveryModule,
  DiscoveryService,
  ExternalContextCreator,
  HttpAdapterHost,
} from '@nestjs/core';
import { ConfigurationError, createSerializer, type MiniSerializer } from '@wireform/core';
import { checkOptions, isSerializer, withFound } from '@wireform/core/extend';
import { exchangeOf } from './exchange.js';
import { SENDING_INTERCEPTOR, sendDirectly } from './interceptors.js';
import { Models } from './models.js';
import { observeBodyParsers, offerShortcut, type ParserObserver } from './nest-internals.js';
import { ROUTES, Routes } from './routes.js';

/** The options of {@link WireformModule.forRoot}. */
export interface WireformModuleOptions {
  /** Reads and writes every route. By default it is `createSerializer()`. */
  readonly serializer?: MiniSerializer;
  /** The largest body in bytes, beyond which the answer is 413. By default the platform's limit holds. */
  readonly bodyLimit?: number;
  /** Keeps the bytes of each body as `request.rawBody`, as NestJS's option of this name does. */
  readonly rawBody?: boolean;
}

/** The options of {@link WireformModule.forRootAsync}. */
export interface WireformModuleAsyncOptions {
  /** The modules that export what is injected. */
  readonly imports?: ModuleMetadata['imports'];
  /** The providers that `useFactory` is given. */
  readonly inject?: FactoryProvider['inject'];
  readonly useFactory: FactoryProvider<WireformModuleOptions>['useFactory'];
}

const OPTIONS = /* @__PURE__ */ Symbol('wireform.nestjs.options');

const BODY_OBSERVER: ParserObserver = {
  onBytes(request, bytes) {
    exchangeOf(request).bytes = bytes;
  },
  onSyntaxError(request, error) {
    exchangeOf(request).syntaxError = error;
  },
};

function checkModuleOptions(options: WireformModuleOptions): void {
  if (isSerializer(options)) {
    throw new ConfigurationError('WireformModule: expected options, found a serializer (pass { serializer })');
  }
  checkOptions('WireformModule', options, {
    serializer: ['<object>'],
    bodyLimit: ['<number>'],
    rawBody: ['<boolean>'],
  });
  const { serializer, bodyLimit } = options;
  if (serializer !== undefined && !isSerializer(serializer)) {
    throw new ConfigurationError(withFound('WireformModule: expected serializer to be a serializer', serializer));
  }
  if (bodyLimit !== undefined && !(Number.isSafeInteger(bodyLimit) && bodyLimit > 0)) {
    throw new ConfigurationError(withFound('WireformModule: expected bodyLimit to be a number of bytes', bodyLimit));
  }
}

function createRoutes(
  options: WireformModuleOptions,
  host: HttpAdapterHost,
  config: ApplicationConfig,
  discovery: DiscoveryService,
  contextCreator: ExternalContextCreator,
): Routes {
  checkModuleOptions(options);
  if (config.getGlobalInterceptors().includes(SENDING_INTERCEPTOR)) {
    throw new ConfigurationError('WireformModule: is imported twice: call forRoot() only in the root module');
  }
  // A testing module gets its adapter later, in `createNestApplication()`, and a microservice never gets one.
  host.init$.subscribe(() => host.httpAdapter && observeBodyParsers(host.httpAdapter, options, BODY_OBSERVER));
  offerShortcut(contextCreator, sendDirectly);
  return new Routes(new Models(options.serializer ?? createSerializer()), host, config, discovery);
}

/**
 * Reads the parameters and writes the results of every route that has a wireform model. Import it once, in the root module.
 *
 * @example
 * const imports = [WireformModule.forRoot({ serializer: createSerializer({ naming: 'snake_case' }) })];
 */
export class WireformModule {
  static {
    Dependencies(ROUTES)(WireformModule);
  }

  readonly #routes: Routes;

  /** @internal */
  constructor(routes: Routes) {
    this.#routes = routes;
  }

  /** Sets the module up. */
  static forRoot(options: WireformModuleOptions = {}): DynamicModule {
    checkModuleOptions(options);
    return WireformModule.forRootAsync({ useFactory: () => options });
  }

  /** Sets the module up with options that come from other providers, such as a `ConfigService`. */
  static forRootAsync(options: WireformModuleAsyncOptions): DynamicModule {
    const rules = { imports: ['<array>'], inject: ['<array>'], useFactory: ['<function>'] };
    checkOptions('WireformModule.forRootAsync()', options, rules);
    const { imports = [], inject, useFactory } = options;
    if (!useFactory) throw new ConfigurationError('WireformModule.forRootAsync(): expected the option useFactory');
    return {
      module: WireformModule,
      imports: [DiscoveryModule, ...imports],
      providers: [
        { provide: OPTIONS, useFactory, inject },
        {
          provide: ROUTES,
          useFactory: createRoutes,
          inject: [OPTIONS, HttpAdapterHost, ApplicationConfig, DiscoveryService, ExternalContextCreator],
        },
      ],
    };
  }

  /**
   * NestJS calls this hook for middleware. It is the only one between the set-up in `main.ts` and the binding of routes.
   *
   * @internal
   */
  configure(): void {
    this.#routes.install();
  }
}
