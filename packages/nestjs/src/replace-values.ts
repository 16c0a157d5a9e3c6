import { StreamableFile } from '@nestjs/common';
import { setOwn } from '@wireform/core/text';

/** Gives what stands in for an object, or `KEEP` to look inside it. */
type Replacer = (value: object) => unknown;

/** A replacer's answer for an object that it does not replace. */
export const KEEP = /* @__PURE__ */ Symbol('keep');

/** Whether NestJS sends a value as bytes or as a stream, and not as JSON. */
export function isStreamOrBytes(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return (
    value instanceof StreamableFile ||
    ArrayBuffer.isView(value) ||
    Symbol.asyncIterator in value ||
    Object.prototype.toString.call(value) === '[object Response]'
  );
}

/**
 * Replaces objects at any depth of a value, which is not changed. Only the containers on the way to a replaced object
 * are copied, so the result is the value itself if nothing was replaced. A copy keeps its class.
 */
export function replaceValues(root: unknown, replace: Replacer): unknown {
  const results = new Map<object, unknown>();

  function visit(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (results.has(value)) return results.get(value);
    // A cycle ends here. It is for the platform or an interceptor to cut or to refuse.
    results.set(value, value);
    const replaced = replace(value);
    const result = replaced === KEEP ? visitContents(value) : replaced;
    if (result !== value) results.set(value, result);
    return result;
  }

  function visitItems(items: readonly unknown[]): readonly unknown[] {
    const visited = items.map(visit);
    return visited.every((item, index) => Object.is(item, items[index])) ? items : visited;
  }

  function visitContents(value: object): unknown {
    if (Array.isArray(value)) return visitItems(value);
    // `ClassSerializerInterceptor` writes what a Set or a Map holds.
    if (value instanceof Set || value instanceof Map) {
      const items = [...value];
      const visited = visitItems(items);
      if (visited === items) return value;
      return value instanceof Set ? new Set(visited) : new Map(visited as [unknown, unknown][]);
    }
    if (typeof (value as { toJSON?: unknown }).toJSON === 'function' || isStreamOrBytes(value)) return value;
    let copy: object | undefined;
    for (const [key, child] of Object.entries(value)) {
      const result = visit(child);
      if (Object.is(result, child)) continue;
      copy ??= Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value)) as object;
      setOwn(copy, key, result);
    }
    return copy ?? value;
  }

  return visit(root);
}
