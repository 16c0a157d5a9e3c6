import type { INestApplicationContext } from '@nestjs/common';
import { ConfigurationError } from '@wireform/core';
import { isPlainObject } from '@wireform/core/text';
import { type DocumentEntry, describeComponents, fullVersion, type JsonSchema } from '@wireform/schema/components';
import { type Operation, OperationDraft } from './document-operation.js';
import type { Handler } from './nest-internals.js';
import { HANDLER_EXTENSION, ROUTES, type Routes } from './routes.js';

const OWNER = 'documentRoutes()';
const SCHEMA_PREFIX = '#/components/schemas/';

interface Document {
  readonly openapi: string;
  readonly paths: Record<string, Record<string, unknown>>;
  components?: { schemas?: Record<string, unknown> };
}

/** The names of the components that a part of a document refers to, also through other components. */
function referencedNames(root: unknown, schemas: Record<string, unknown>): Set<string> {
  const names = new Set<string>();
  const parts = new Set([root]);
  for (const part of parts) {
    if (typeof part === 'string' && part.startsWith(SCHEMA_PREFIX)) {
      const name = part.slice(SCHEMA_PREFIX.length);
      names.add(name);
      parts.add(schemas[name]);
    } else if (typeof part === 'object' && part !== null) {
      for (const child of Object.values(part)) parts.add(child);
    }
  }
  return names;
}

/** Starts on each operation that has a model. The paths are sorted, so that no name depends on the order of the routes. */
function draftOperations({ paths }: Document, routes: Routes): OperationDraft[] {
  return Object.entries(paths)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([path, item]) =>
      Object.values(item)
        .filter(isPlainObject)
        .flatMap((operation) => {
          const getHandler = operation[HANDLER_EXTENSION] as (() => Handler) | undefined;
          if (!getHandler) return [];
          delete operation[HANDLER_EXTENSION];
          return new OperationDraft(path, operation as Operation, routes.routeOf(getHandler()));
        }),
    );
}

/**
 * Describes the parameters, the body and the responses of each route that has a model, in their wire form. It changes
 * and returns the document, which must be the very object that `SwaggerModule.createDocument()` gave.
 *
 * @example
 * SwaggerModule.setup('docs', app, documentRoutes(app, SwaggerModule.createDocument(app, config)));
 */
export function documentRoutes<Given extends { openapi: string; paths: object }>(
  app: Pick<INestApplicationContext, 'get'>,
  document: Given,
): Given {
  if (!isPlainObject(document?.paths)) {
    throw new ConfigurationError(`${OWNER}: expected the document that SwaggerModule.createDocument() gives`);
  }
  const target = document as unknown as Document;
  const version = fullVersion(OWNER, target.openapi);
  const existing = target.components?.schemas ?? {};
  const outsideSchemas = (): unknown => ({ ...target, components: { ...target.components, schemas: undefined } });

  // Swagger has made an empty component for each class that it met. Those that nothing refers to any more give way.
  const usedBefore = referencedNames(outsideSchemas(), existing);
  const drafts = draftOperations(target, app.get<Routes>(ROUTES));
  const unused = Object.entries(existing).filter(([name]) => !usedBefore.has(name));
  const usedAfter = referencedNames([outsideSchemas(), unused], existing);
  const kept = Object.entries(existing).filter(([name]) => usedAfter.has(name) || !usedBefore.has(name));

  const entries = drafts.flatMap((draft) => draft.entries);
  const reserved = kept.map(([name]) => name);
  const { roots, schemas } = describeComponents(OWNER, entries, version, reserved);
  const described = new Map(entries.map((entry, index) => [entry, roots[index] as JsonSchema]));
  for (const draft of drafts) draft.complete((entry: DocumentEntry) => described.get(entry) as JsonSchema, schemas);
  target.components = { ...target.components, schemas: { ...Object.fromEntries(kept), ...schemas } };
  return document;
}
