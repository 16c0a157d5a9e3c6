import { withFound } from '@wireform/core';
import { type Container, emptyLike, isContainer, isKeyed, keysOf, readChild, writeChild } from './container.js';
import { ABSENT, searchFor } from './find-key.js';
import { type PathOptions, type PathSettings, settingsOf } from './options.js';
import { errorAt, PathError } from './path-error.js';
import type { PathValue, Subset } from './path-types.js';
import { type Path, toPattern } from './segments.js';
import { PathSelection, type Selection, type Visitor, VisitorSelection } from './selection.js';

/** One path as text, or a list of paths. An array of keys goes inside the list: `[['a', 0]]`. */
type Paths = string | readonly Path[];

function selectionOf(chooser: Paths | Visitor, { separator, ignoreCase }: PathSettings): Selection {
  if (typeof chooser === 'function') return new VisitorSelection(chooser);
  const paths: readonly Path[] = Array.isArray(chooser) ? chooser : [chooser];
  if (paths.some((path) => typeof path === 'number')) {
    throw new PathError('syntax', [], "expected paths, found a number (an array of keys goes in a list: [['a', 0]])");
  }
  const patterns = paths.map((path) => toPattern(path, separator));
  return new PathSelection(patterns, searchFor(ignoreCase));
}

function* pickedValues(root: unknown, selection: Selection): Generator<unknown, undefined, undefined> {
  if (isContainer(root)) selection.enter(root);
  while (selection.cursor.depth > 0) {
    const action = selection.next();
    if (action === 'pick') yield selection.value;
    else if (action === 'descend') selection.enter(selection.value as Container);
  }
}

/**
 * The values that a path or a visitor picks, found one at a time as they are asked for.
 *
 * @example
 * [...select(order, 'lines[].sku')];
 */
export function select<T, const P extends Path, Separator extends string = '.'>(
  value: T,
  path: P,
  options?: PathOptions<Separator>,
): Iterable<PathValue<T, P, Separator>>;
export function select(value: unknown, pathOrVisitor: Path | Visitor, options?: PathOptions): Iterable<unknown>;
export function select(value: unknown, pathOrVisitor: Path | Visitor, options?: PathOptions): Iterable<unknown> {
  const settings = settingsOf('select()', options);
  const chooser = typeof pathOrVisitor === 'function' ? pathOrVisitor : [pathOrVisitor];
  // A malformed path is refused now, not at the first value.
  selectionOf(chooser, settings);
  return { [Symbol.iterator]: () => pickedValues(value, selectionOf(chooser, settings)) };
}

function isEmptyItem(container: Container, child: unknown): boolean {
  return Array.isArray(container) && isKeyed(child) && keysOf(child).length === 0;
}

function keepPicked(container: Container, selection: Selection): Container {
  const kept = emptyLike(container);
  selection.enter(container);
  for (let action = selection.next(); action; action = selection.next()) {
    const child = action === 'pick' ? selection.value : keepPicked(selection.value as Container, selection);
    if (action === 'descend' && isEmptyItem(container, child)) continue;
    writeChild(kept, Array.isArray(kept) ? kept.length : selection.cursor.key(), child);
  }
  return kept;
}

/**
 * Keeps only what paths or a visitor pick, in its place in the structure. An object that is emptied inside an array is
 * dropped; an emptied array stays.
 */
export function filter<T>(value: T, pathsOrVisitor: Paths | Visitor, options?: PathOptions): Subset<T> {
  const selection = selectionOf(pathsOrVisitor, settingsOf('filter()', options));
  if (!isContainer(value)) throw errorAt('type', [], withFound('expected an object or an array to filter', value));
  return keepPicked(value, selection) as Subset<T>;
}

function dropPicked(container: Container, selection: Selection): Container {
  const changes = new Map<unknown, unknown>();
  selection.enter(container);
  for (let action = selection.next(); action; action = selection.next()) {
    const { value } = selection;
    const child = action === 'pick' ? ABSENT : dropPicked(value as Container, selection);
    if (child !== value) changes.set(selection.cursor.key(), isEmptyItem(container, child) ? ABSENT : child);
  }
  if (changes.size === 0) return container;
  const rest = emptyLike(container);
  for (const key of Array.isArray(container) ? container.keys() : keysOf(container)) {
    const child = changes.get(key) ?? readChild(container, key);
    if (child !== ABSENT) writeChild(rest, Array.isArray(rest) ? rest.length : key, child);
  }
  return rest;
}

/**
 * Leaves out what paths name; their indices are those of the input. An object that is emptied inside an array is
 * dropped; an emptied array stays.
 */
export function exclude<T>(value: T, paths: Paths, options?: PathOptions): Subset<T> {
  const selection = selectionOf(paths, settingsOf('exclude()', options));
  return (isContainer(value) ? dropPicked(value, selection) : value) as Subset<T>;
}
