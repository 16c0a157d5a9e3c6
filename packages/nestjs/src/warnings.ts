import type { Class } from '@wireform/core';
import { inspectCodec } from '@wireform/core/contract';
import { classChain } from '@wireform/core/extend';
import { isPlainObject } from '@wireform/core/text';
import { type Parameter, parametersOf, serializedTypeOf, swaggerTypeOf, usesPipes } from './nest-internals.js';
import type { ParameterReader } from './parameter-reader.js';
import type { Route } from './route.js';

const DECORATORS = { body: '@Body()', query: '@Query()', param: '@Param()' };

/** What reads the text of a path or a query as each class that the compiler records. */
const TYPES_FOR_TEXT = /* @__PURE__ */ new Map<unknown, string>([
  [Number, 't.number()'],
  [BigInt, 't.bigint()'],
  [Boolean, 't.boolean()'],
  [Date, 't.date()'],
]);

/** Why one key of the path or the query reaches the handler as a string, although it is declared as something else. */
function whyStillText({ part, name, pipes, reflected, hasSchema }: Parameter, hasPipes: boolean): string | undefined {
  const type = TYPES_FOR_TEXT.get(reflected);
  if (!type || part === 'body' || name === undefined || pipes.length > 0 || hasSchema) return undefined;
  // A `ValidationPipe` may convert the others, but never makes a bigint.
  if (hasPipes && reflected !== BigInt) return undefined;
  return `"${name}" reaches the handler as a string: use readAs(${type})`;
}

/** Why a parameter that wireform does not read is probably meant to be read. */
function whyUnchecked({ part, name, pipes, reflected, hasSchema }: Parameter, route: Route): string | undefined {
  const source = route.application.models.lostModelOf(reflected);
  if (source) {
    const remedy = "import PartialType, PickType, OmitType or IntersectionType from 'wireform' instead";
    return `a mapped type of NestJS loses the rules of ${source.name}: ${remedy}`;
  }
  // A pipe of the parameter's own, such as `ParseArrayPipe`, may check it.
  if (name !== undefined || pipes.length > 0 || hasSchema) return undefined;
  if (reflected === Function) return 'its class is imported with "import type", which leaves nothing at run time';
  if (part !== 'body') return undefined;
  if (reflected === Array) return 'the type of its items is not known: name it, as in readAs(t.array(Item))';
  if (reflected === undefined) return 'its class is not known: turn on emitDecoratorMetadata, or use readAs()';
  // Where nothing else on a route has a model, an untyped body may well be meant.
  if (reflected === Object && route.hasModel)
    return 'its type is no class, or is imported with "import type": use readAs()';
  return undefined;
}

/** The classes whose instances a reader makes. A contract is a graph of plain data, in which their nodes name them. */
function classesReadBy({ codec }: ParameterReader): Class[] {
  const parts = new Set<unknown>([inspectCodec(codec, 'WireformModule').contract().node]);
  const classes: Class[] = [];
  for (const part of parts) {
    if (isPlainObject(part) && part.kind === 'object' && part.class) classes.push(part.class as Class);
    if (isPlainObject(part) || Array.isArray(part)) for (const child of Object.values(part)) parts.add(child);
  }
  return [...new Set(classes)];
}

/** class-validator keeps its decorators in a global variable, so it need not be imported. */
function hasClassValidatorRules(target: Class): boolean {
  const rules: unknown = Reflect.get(globalThis, 'classValidatorMetadataStorage')?.validationMetadatas;
  return rules instanceof Map && classChain(target).some((level) => rules.has(level));
}

/** The warnings for the input of a route that looks checked and is not. */
function parameterWarnings(route: Route, hasPipes: boolean): string[] {
  return parametersOf(route.handler).flatMap((parameter) => {
    const where = `${route.name}: the ${DECORATORS[parameter.part]} parameter`;
    const reader = route.readers.find((candidate) => candidate.parameter.index === parameter.index);
    if (!reader) {
      const reason = whyUnchecked(parameter, route) ?? whyStillText(parameter, hasPipes);
      return reason ? `${where} is not checked, because ${reason}` : [];
    }
    const names = classesReadBy(reader)
      .filter(hasClassValidatorRules)
      .map((target) => target.name);
    if (names.length === 0) return [];
    return `${where} is read by wireform, which does not run the class-validator decorators of ${names.join(', ')}: state those rules in the members' types`;
  });
}

/** The warning for a result whose class is named only by a decorator that cannot see the model. */
function resultWarnings(route: Route): string[] {
  const { handler, status, application } = route;
  if (route.resultUse !== 'body' || route.documentedCodecFor(status)) return [];
  const named = { '@SerializeOptions()': serializedTypeOf(handler), '@ApiResponse()': swaggerTypeOf(handler, status) };
  for (const [decorator, type] of Object.entries(named)) {
    if (!application.models.isModel(type)) continue;
    return [
      `${route.name}: ${decorator} does not apply the model of ${type.name}, so a plain object is sent with every property: add @Returns()`,
    ];
  }
  return [];
}

/** The warnings for what looks checked on a route and is not. */
export function warningsFor(route: Route, hasGlobalPipes: boolean): string[] {
  return [...parameterWarnings(route, hasGlobalPipes || usesPipes(route.handler)), ...resultWarnings(route)];
}
