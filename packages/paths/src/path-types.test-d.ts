import { int, type JsonValue, string } from '@wireform/core';
import { expectTypeOf } from 'vitest';
import { exclude, flatten, get, JsonDocument, merge, select, set, tryGet } from './index.js';

interface Config {
  name: string;
  mode: 'on' | 'off';
  servers: { Host: string; ports: readonly number[] }[];
  pair: [string, Date];
  proxy?: { url: string; user?: string } | null;
  limits: Record<string, bigint>;
  byId: Map<number, { ok: boolean }>;
  tags: Set<string>;
  codes: { 404: string };
  'a.b': boolean;
  next?: Config;
}
declare const config: Config;
declare const anyPath: string;

expectTypeOf(get(config, 'name')).toEqualTypeOf<string>();
expectTypeOf(get(config, 'servers[0].Host')).toEqualTypeOf<string>();
expectTypeOf(get(config, 'servers.[0].ports.1')).toEqualTypeOf<number>();
expectTypeOf(get(config, 'SERVERS.0.host')).toEqualTypeOf<string>();
expectTypeOf(get(config, 'pair[1]')).toEqualTypeOf<Date>();
expectTypeOf(get(config, 'proxy.url')).toEqualTypeOf<string>();
expectTypeOf(get(config, 'proxy.user')).toEqualTypeOf<string | undefined>();
expectTypeOf(get(config, 'limits.any')).toEqualTypeOf<bigint>();
expectTypeOf(get(config, 'byId[3].ok')).toEqualTypeOf<boolean>();
expectTypeOf(get(config, 'codes.404')).toEqualTypeOf<string>();
expectTypeOf(get(config, '["a.b"]')).toEqualTypeOf<boolean>();
expectTypeOf(get(config, 'next.next.next.next.mode')).toEqualTypeOf<'on' | 'off'>();
expectTypeOf(get(config, ['servers', 0, 'ports'])).toEqualTypeOf<readonly number[]>();
expectTypeOf(get(config, 'servers[0]:Host', { separator: ':' })).toEqualTypeOf<string>();
expectTypeOf(get(config, 'a.b', { separator: ':' })).toEqualTypeOf<boolean>();
expectTypeOf(get(config, 'name', { ignoreCase: false })).toEqualTypeOf<string>();
expectTypeOf(tryGet(config, 'name')).toEqualTypeOf<string | undefined>();

declare const index: number;
expectTypeOf(get(config, `servers[${index}].Host`)).toEqualTypeOf<string>();
expectTypeOf(get(config, ['servers', index, 'Host'])).toEqualTypeOf<string>();

expectTypeOf(get(config, anyPath)).toBeUnknown();
expectTypeOf(get(config, [anyPath])).toBeUnknown();
expectTypeOf(get(config, 'tags.size')).toBeUnknown();
expectTypeOf(get(config, 'nope')).toBeUnknown();
expectTypeOf(get(config, 'name.length')).toBeUnknown();
expectTypeOf(get(config as unknown, 'name')).toBeUnknown();
expectTypeOf(get({} as JsonValue, 'a[0].b')).toEqualTypeOf<JsonValue>();

expectTypeOf(get(config, 'name', { as: int() })).toEqualTypeOf<number>();
expectTypeOf(tryGet(config, anyPath, { as: string(), separator: ':' })).toEqualTypeOf<string | undefined>();
expectTypeOf(new JsonDocument().get('a', { as: int() })).toEqualTypeOf<number>();
expectTypeOf(new JsonDocument().get('a')).toEqualTypeOf<JsonValue>();

expectTypeOf(select(config, 'servers[].ports.*')).toEqualTypeOf<Iterable<number>>();
expectTypeOf(set(config, 'mode', 'off')).toEqualTypeOf<Config>();
expectTypeOf(set(config, 'mode', 1)).toBeUnknown();
expectTypeOf(exclude(config, 'name').name).toEqualTypeOf<string | undefined>();
expectTypeOf(flatten(config, { strings: true })).toEqualTypeOf<Record<string, string>>();
expectTypeOf(merge([{ a: { b: 1, c: 1 } }, { a: { c: '' } }]).a.b).toEqualTypeOf<number>();
expectTypeOf(merge([{ a: { b: 1, c: 1 } }, { a: { c: '' } }]).a.c).toEqualTypeOf<string>();
expectTypeOf(merge([config, {} as Partial<Config>]).name).toEqualTypeOf<string>();

// @ts-expect-error the member is a string
get(config, 'name') satisfies number;
// @ts-expect-error no such option
get(config, 'name', { seperator: ':' });
// @ts-expect-error a visitor answers with an action
select(config, () => true);
// @ts-expect-error exclude takes no visitor
exclude(config, () => 'pick');
