import type { Model, Operation } from '../model/model.js';
import type { EnumSchema } from '../model/schema.js';
import type { GenerateOptions } from '../options.js';
import { classCode, inDependencyOrder } from './classes.js';
import { type Code, list, render, WIDTH } from './code.js';
import { type Declaration, hasConstants } from './declarations.js';
import { constantsCode, describeValues } from './enums.js';
import { callT, enumExpression, expressionOf, PURE } from './expressions.js';
import { Module } from './module.js';
import { interfaceCode, objectExpression, remarksOf, SHARED_OPTIONS } from './objects.js';
import { operationCode } from './operations.js';
import { comment, type Documentation } from './text.js';
import { enumTypes, typesOf } from './types.js';

/** A module's source, and the names of its exports. */
export interface Printed {
  readonly code: string;
  /** By the id of each named schema. */
  readonly schemaNames: ReadonlyMap<string, string>;
  readonly operationNames: ReadonlyMap<Operation, string>;
}

/** Lines of code under their comment. */
function documented(documentation: Documentation, ...lines: Code[]): string {
  return [...(comment(documentation)?.(WIDTH) ?? []), ...lines.map(render)].join('\n');
}

/** The constant of a type. `t.lazy` lets types refer to each other in any order, and a bundler drop the unused ones. */
function typeConstant(module: Module, name: string, expression: Code): Code {
  const type = module.hasTypes ? `: ${module.imports.type('Type')}<${name}>` : '';
  return [`export const ${name}${type} = ${PURE}`, callT(module, 'lazy', ['() => ', expression]), ';'];
}

function typeAlias(name: string, types: readonly string[]): Code {
  return [`export type ${name} = `, list('union', types), ';'];
}

function printEnum(module: Module, { name, description, deprecated }: Declaration, schema: EnumSchema): string {
  const constants = hasConstants(schema) ? module.names.scope.claim(`${name}Values`) : undefined;
  const paragraphs = [
    description,
    ...(schema.remarks ?? []),
    constants ? schema.flags && `Any combination of the flags in ${constants}.` : describeValues(schema),
  ];
  const types = enumTypes(schema, constants ? [`(typeof ${constants})[keyof typeof ${constants}]`] : undefined);
  const constant = typeConstant(module, name, enumExpression(module, schema, constants));
  const alias = module.hasTypes ? [typeAlias(name, types)] : [];
  const declaration = documented({ paragraphs, deprecated }, ...alias, constant);
  return constants
    ? `${render([`export const ${constants} = `, module.asConst(constantsCode(schema)), ';'])}\n${declaration}`
    : declaration;
}

function printDeclaration(module: Module, declaration: Declaration, initialised: ReadonlySet<Declaration>): string {
  const { name, form, schema, description, deprecated } = declaration;
  if (schema.kind === 'enum') return printEnum(module, declaration, schema);
  if (form === 'alias' || schema.kind !== 'object') {
    const expression = expressionOf(module, schema, { addsTolerance: true });
    const documentation = { paragraphs: [description, ...remarksOf(module, schema)], deprecated };
    const alias = module.hasTypes ? [typeAlias(name, typesOf(module, schema, true))] : [];
    return documented(documentation, ...alias, typeConstant(module, name, expression));
  }
  const documentation = { paragraphs: [description, ...(schema.remarks ?? [])], deprecated };
  if (!module.hasClasses) {
    const expression = objectExpression(module, module.layoutOf(schema), !module.hasTypes);
    const type = module.hasTypes ? [interfaceCode(module, name, schema)] : [];
    return documented(documentation, ...type, typeConstant(module, name, expression));
  }
  module.initialised = initialised;
  const lines = classCode(module, name, schema);
  module.initialised = undefined;
  return documented(documentation, ...lines);
}

function printConstants({ constants, model }: Module): string[] {
  const tolerance =
    model.tolerant && ' They read what servers send in place of the described form, and write that form.';
  const shared = [`The options of every model.${tolerance || ''}`];
  return [...constants.values()].map(({ name, code }) =>
    documented({ paragraphs: name === SHARED_OPTIONS ? shared : [] }, [`const ${name} = `, code, ';']),
  );
}

/** Prints a model as one TypeScript module. The same model and options give the same text. */
export function print(model: Model, options: GenerateOptions): Printed {
  const module = new Module(model, options);
  const { ofSchemas, ofOperations } = module.declarations;
  const initialised = new Set<Declaration>();
  const printAll = (declarations: readonly Declaration[]): string[] =>
    (module.hasClasses ? inDependencyOrder(module, declarations) : declarations).flatMap((declaration) => {
      if (initialised.has(declaration) || module.replacedAliases.has(declaration)) return [];
      const text = printDeclaration(module, declaration, initialised);
      initialised.add(declaration);
      return [text];
    });

  const body = [
    ...printAll(ofSchemas),
    ...model.operations.flatMap((operation) => [
      ...printAll(ofOperations.get(operation) ?? []),
      documented(
        { paragraphs: [operation.description], deprecated: operation.deprecated },
        operationCode(module, operation),
      ),
    ]),
  ];
  const title = comment({ paragraphs: [model.title] })?.(WIDTH) ?? [];
  const sections = [title.join('\n'), module.imports.lines().join('\n'), ...printConstants(module), ...body];
  const code = `${[...sections, body.length === 0 ? 'export {};' : ''].filter((section) => section !== '').join('\n\n')}\n`;
  return { code, schemaNames: module.names.schemas, operationNames: module.names.operations };
}
