// Ways to spoil a valid value, in memory or on the wire, at one place.
import fc from 'fast-check';
import { RawNumber } from 'wireform';

const isContainer = (value) =>
  Array.isArray(value) ||
  (Object.prototype.toString.call(value) === '[object Object]' && !(value instanceof RawNumber));

const JUNK = [null, true, 0, -1.5, 7, 1e300, 2n ** 64n, '', 'x', '12', [], [null], {}, { a: 1 }, new RawNumber('1.50')];
const NOT_JSON = [undefined, Number.NaN, new Date(Number.NaN), new Date(0), new Map(), () => 1, Symbol('s')];

function put(target, key, value) {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

function spoil(value, [step, ...rest], action, junk) {
  if (step === undefined || !isContainer(value)) return junk;
  const copy = Array.isArray(value)
    ? [...value]
    : Object.create(Object.getPrototypeOf(value), Object.getOwnPropertyDescriptors(value));
  const keys = Object.keys(copy);
  const key = keys[step % keys.length];
  if (key === undefined) return junk;
  if (rest.length > 0 || action === 'replace' || Array.isArray(copy)) {
    put(copy, key, spoil(copy[key], rest, action, junk));
    return copy;
  }
  const held = copy[key];
  if (action === 'remove' || action === 'recase' || action === 'alias') delete copy[key];
  if (action === 'recase' || action === 'twin') put(copy, key.toUpperCase(), held);
  if (action === 'twin') put(copy, key.toLowerCase(), junk);
  if (action === 'alias') put(copy, `old-${key}`, held);
  if (action === 'add') put(copy, 'surplus', junk);
  return copy;
}

function damageWith(junk) {
  const action = fc.constantFrom('replace', 'replace', 'remove', 'recase', 'twin', 'alias', 'add');
  return fc
    .tuple(fc.array(fc.nat(20), { maxLength: 4 }), action, fc.constantFrom(...junk))
    .map((how) => (value) => spoil(value, ...how));
}

/** A function that spoils a copy of a JSON value, which stays JSON. */
export const wireDamage = damageWith(JUNK);

/** A function that spoils a copy of any value, also with what JSON does not have. */
export const valueDamage = damageWith([...JUNK, ...NOT_JSON]);
