import { type ExecutionContext, Logger } from '@nestjs/common';
import {
  type AbstractHttpAdapter,
  type ApplicationConfig,
  type DiscoveryService,
  type HttpAdapterHost,
  MetadataScanner,
} from '@nestjs/core';
import { type Class, ConfigurationError } from '@wireform/core';
import { exchangeOf, requireRoute } from './exchange.js';
import { ENCODING_INTERCEPTOR, isEncodingInterceptor, SENDING_INTERCEPTOR } from './interceptors.js';
import type { Models } from './models.js';
import {
  addSwaggerExtension,
  type Handler,
  interceptorsOf,
  isHttpHandler,
  type Parameter,
  setInterceptors,
  takeOverParameter,
} from './nest-internals.js';
import { typeNamedBy } from './read-as.js';
import { type Application, Route } from './route.js';
import { settleSyntaxError } from './syntax-errors.js';
import { warningsFor } from './warnings.js';

/** The token under which an application has its `Routes`. */
export const ROUTES = /* @__PURE__ */ Symbol.for('wireform.nestjs.routes');

/**
 * The extension by which an operation in Swagger's document leads back to its handler. Its value is a function that
 * gives the handler, because JSON and YAML leave a function out.
 */
export const HANDLER_EXTENSION = 'x-wireform-handler';

function handlersOf(controller: Class): Handler[] {
  return new MetadataScanner()
    .getAllMethodNames(controller.prototype)
    .map((key) => ({ controller, key, method: controller.prototype[key] }))
    .filter(({ method }) => isHttpHandler(method));
}

/** Gives the value of a parameter that has been taken over. */
function readParameter({ index }: Parameter, context: ExecutionContext): unknown {
  const route = requireRoute(context);
  const reader = route.readers.find(({ parameter }) => parameter.index === index);
  if (reader) return reader.read(context.getArgByIndex(0));
  throw new ConfigurationError(`${route.name}: another application has a model for a parameter, and this one has none`);
}

/** The routes of one application. */
export class Routes implements Application {
  readonly logger = new Logger('WireformModule');
  private readonly byController = new Map<object, Map<object, Route>>();

  /** This runs while the application is created, so the guard and the interceptor come before all other global ones. */
  constructor(
    readonly models: Models,
    private readonly host: HttpAdapterHost,
    private readonly config: ApplicationConfig,
    discovery: DiscoveryService,
  ) {
    config.addGlobalGuard({ canActivate: (context) => this.enter(context) });
    config.addGlobalInterceptor(SENDING_INTERCEPTOR);
    for (const { metatype } of discovery.getControllers()) {
      for (const handler of handlersOf(metatype as Class)) {
        if (!this.routeOf(handler).hasModel) continue;
        // Swagger UI's script would otherwise hold the function's source.
        const getHandler = Object.assign(() => handler, { toJSON: () => undefined });
        addSwaggerExtension(handler, HANDLER_EXTENSION, getHandler);
      }
    }
  }

  get adapter(): AbstractHttpAdapter {
    return this.host.httpAdapter;
  }

  /** The route of a handler. */
  routeOf(handler: Handler): Route {
    const routes = this.byController.get(handler.controller) ?? new Map<object, Route>();
    const route = routes.get(handler.method) ?? new Route(handler, this);
    this.byController.set(handler.controller, routes.set(handler.method, route));
    return route;
  }

  /** Prepares the handlers. It must run once the application has its interceptors, and before NestJS binds the routes. */
  install(): void {
    const globals = [...this.config.getGlobalInterceptors(), ...this.config.getGlobalRequestInterceptors()];
    const hasGlobals = globals.some((interceptor) => interceptor !== SENDING_INTERCEPTOR);
    const hasGlobalPipes = this.config.getGlobalPipes().length + this.config.getGlobalRequestPipes().length > 0;
    for (const route of [...this.byController.values()].flatMap((routes) => [...routes.values()])) {
      const { handler } = route;
      for (const warning of warningsFor(route, hasGlobalPipes)) this.logger.warn(warning);
      for (const { parameter } of route.readers) {
        const pipes = parameter.pipes.filter((pipe) => !typeNamedBy(pipe));
        takeOverParameter(handler, parameter, pipes, readParameter);
      }
      const own = interceptorsOf(handler.method).filter((interceptor) => !isEncodingInterceptor(interceptor));
      route.writesDirectly = !hasGlobals && own.length === 0 && interceptorsOf(handler.controller).length === 0;
      if (!route.writesDirectly) setInterceptors(handler.method, [...own, ENCODING_INTERCEPTOR]);
    }
  }

  /** The first step of each request: notes its route, and answers for a body that the platform could not parse. */
  private enter(context: ExecutionContext): true {
    if (context.getType() !== 'http') return true;
    const [controller, method] = [context.getClass(), context.getHandler()];
    const routes = this.byController.get(controller);
    // Instrumentation may have wrapped the method, which then has only its name in common with the declared one.
    const route = routes?.get(method) ?? routes?.get(controller.prototype[method.name]);
    // Some libraries run their own handlers through the global guards, and leave the context's type at 'http'.
    if (!route) return true;
    const exchange = exchangeOf(context.getArgByIndex(0));
    exchange.route = route;
    if (exchange.syntaxError) settleSyntaxError(route, exchange.bytes as Uint8Array, exchange.syntaxError);
    return true;
  }
}
