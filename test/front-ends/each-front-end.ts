import { test } from 'vitest';
import * as wireform from 'wireform';
import {
  type Class,
  configure,
  createSerializer,
  type ModelBuilder,
  type Serializer,
  type SerializerOptions,
} from 'wireform';

type Decorators = Pick<typeof wireform, 'field' | 'model' | 'subtype' | 'ignore' | 'extensionData'>;

/** The means to declare models in one front end, and to get a serializer that knows them. */
export interface FrontEnd extends Decorators {
  serializer(options?: SerializerOptions): Serializer;
}

function detectLegacy(): boolean {
  let isLegacy = false;
  const probe = (...given: unknown[]): void => {
    isLegacy = given.length === 1;
  };
  @probe
  class Probe {}
  return Probe && isLegacy;
}

/** Whether this run compiles with experimentalDecorators. */
export const IS_LEGACY = detectLegacy();

function decorators(compile: boolean): FrontEnd {
  const { field, model, subtype, ignore, extensionData } = wireform;
  const serializer = (options?: SerializerOptions): Serializer => createSerializer({ compile, ...options });
  return { field, model, subtype, ignore, extensionData, serializer };
}

/** Look-alike decorators that leave the class untouched, and make the matching call on a builder. */
function builder(compile: boolean): FrontEnd {
  type AnyModel = ModelBuilder<Record<string, wireform.JsonObject>>;
  let chain = configure({ compile });
  const add = (target: Class, describe: (m: AnyModel) => AnyModel): void => {
    chain = chain.model(target as Class<never>, describe as never);
  };
  const onMember = (describe: (m: AnyModel, key: string) => AnyModel) => (prototype: object, key: string) =>
    add(prototype.constructor, (m) => describe(m, key));
  return {
    field: (type: never, options: never) => onMember((m, key) => m.field(key, type, options)),
    ignore: () => onMember((m, key) => m.ignore(key)),
    extensionData: () => onMember((m, key) => m.extensionData(key)),
    model: (options: object) => (target: Class) => add(target, (m) => m.options(options)),
    subtype: (tag: string) => (target: Class) => {
      const parent = Object.getPrototypeOf(target);
      add(parent.prototype ? parent : target, (m) => m.subtype(target as Class<never>, tag));
    },
    serializer: (options = {}) => chain.options(options).build(),
  } as FrontEnd;
}

function run(frontEnds: Record<string, typeof decorators>, title: string, body: (frontEnd: FrontEnd) => void): void {
  for (const [name, make] of Object.entries(frontEnds)) {
    for (const compile of [true, false]) test(`${title} (${name}, compile: ${compile})`, () => body(make(compile)));
  }
}

/** Runs a test on both engines with this run's decorators. The legacy run also puts it through the builder. */
export function testFrontEnds(title: string, body: (frontEnd: FrontEnd) => void): void {
  run(IS_LEGACY ? { legacy: decorators, builder } : { standard: decorators }, title, body);
}

/** Runs a test on both engines with this run's decorators alone. */
export function testDecorators(title: string, body: (frontEnd: FrontEnd) => void): void {
  run({ [IS_LEGACY ? 'legacy' : 'standard']: decorators }, title, body);
}

function messageOf(
  kind: typeof wireform.ConfigurationError | typeof wireform.SerializationError,
  act: () => unknown,
): string {
  try {
    act();
  } catch (error) {
    if (error instanceof kind) return error.message;
    throw error;
  }
  throw new Error(`expected a ${kind.name}`);
}

/** The lines of the `SerializationError` that `act` must throw. */
export const issuesOf = (act: () => unknown): string[] => messageOf(wireform.SerializationError, act).split('\n');

/** The message of the `ConfigurationError` that `act` must throw. */
export const mistakeOf = (act: () => unknown): string => messageOf(wireform.ConfigurationError, act);
