import type { Codec, IssuePath, WriteInput } from '@wireform/core';
import { finishError, inspectCodec } from '@wireform/core/contract';
import { checkOptions, foundPhrase, phrase, withHint } from '@wireform/core/extend';
import { isPlainObject } from '@wireform/core/text';
import { isBlob } from '../body-types.js';
import { checkUnicode, refuseValue, scalarText } from './wire-text.js';

/** The options of `stringifyForm`. */
export interface FormOptions {
  /** How a nested member is named: `a[b]`, the default, or `a.b`, which ASP.NET and Spring expect. */
  readonly nesting?: 'brackets' | 'dots';
}

/** How the fields of one kind of form are written. */
export interface FormStyle extends FormOptions {
  readonly allowsFiles?: boolean;
}

/** The name and the value of one field. */
export type Field = [name: string, value: string | Blob];

function isContainer(wire: unknown): wire is object {
  return Array.isArray(wire) || isPlainObject(wire);
}

function nestedName(parent: string, key: string, path: IssuePath, { nesting }: FormOptions): string {
  if (/^$|[[\]]/.test(key)) refuseValue(path, phrase`expected a nested key that is not empty and has no bracket`);
  return nesting === 'dots' && !key.includes('.') ? `${parent}.${key}` : `${parent}[${key}]`;
}

/** Turns what a codec has encoded into the fields of a form. A form has no null, so a member that is null is left out. */
export function fieldsOf(document: unknown, style: FormStyle): Field[] {
  const fields: Field[] = [];

  function add(name: string, wire: unknown, path: IssuePath): void {
    if (wire === null) return;
    if (Array.isArray(wire)) addItems(name, wire, path);
    else if (isPlainObject(wire)) addMembers(name, wire, path);
    else if (!isBlob(wire)) fields.push([name, scalarText(wire, path)]);
    else if (style.allowsFiles) fields.push([name, wire]);
    else refuseValue(path, withHint(phrase`is a file`, "contentType: 'multipart/form-data' sends files"));
  }

  function addItems(name: string, items: readonly unknown[], path: IssuePath): void {
    const isIndexed = items.some(isContainer);
    for (const [index, item] of items.entries()) {
      const count = fields.length;
      add(isIndexed ? `${name}[${index}]` : name, item, [...path, index]);
      // To leave an item out would move those after it.
      if (fields.length === count) refuseValue([...path, index], phrase`expected an item that is not null or empty`);
    }
  }

  function addMembers(parent: string | undefined, members: object, parentPath: IssuePath): void {
    for (const [key, wire] of Object.entries(members)) {
      const path = [...parentPath, key];
      checkUnicode(key, path);
      add(parent === undefined ? key : nestedName(parent, key, path, style), wire, path);
    }
  }

  if (isPlainObject(document)) addMembers(undefined, document, []);
  else if (document !== undefined && document !== null) {
    refuseValue([], foundPhrase(phrase`expected an object to write as a form`, document));
  }
  return fields;
}

/**
 * Writes a value as the fields of a query or of a form. An array of scalars repeats its name.
 *
 * @example
 * `${stringifyForm(json.codec(t.object({ ids: t.array(t.bigint()) })), { ids: [1n, 2n] })}`; // ids=1&ids=2
 */
export function stringifyForm<T>(codec: Codec<T>, value: WriteInput<T>, options: FormOptions = {}): URLSearchParams {
  const { contract, settings } = inspectCodec(codec, 'stringifyForm()');
  checkOptions('stringifyForm()', options, { nesting: ['brackets', 'dots'] });
  const document = codec.encode(value);
  try {
    // Without `allowsFiles`, every value is a string.
    return new URLSearchParams(fieldsOf(document, options) as string[][]);
  } catch (thrown) {
    throw finishError(thrown, contract(), settings);
  }
}
