import { Expose } from 'class-transformer';
import { ConfigurationError, createSerializer, RawNumber, SerializationError, stringifyJson, t } from 'wireform';
import { classTransformerModels, transformerPackage } from 'wireform/class-transformer';
import { dataContract } from 'wireform/dotnet';
import { isValidationError, wireform } from 'wireform/fastify';
import { createClient, operation, parseForm } from 'wireform/http';
import * as mini from 'wireform/mini';
import { JsonDocument, PathError, set } from 'wireform/paths';
import { fromTypeBox, toTypeBox } from 'wireform/schema';
import { versioned } from 'wireform/store';
import { parseStream, stringifyStream } from 'wireform/stream';
import { parseTemplate } from 'wireform/template';
import { temporal } from 'wireform/temporal';
import * as types from 'wireform/types';

const json = createSerializer();
const again = <T>(codec: { parse(text: string): T; stringify(value: T): string }, text: string): string =>
  codec.stringify(codec.parse(text));

async function streamed(): Promise<string> {
  const ids = json.codec(t.bigint());
  const read: bigint[] = [];
  for await (const id of parseStream(ids, stringifyStream(ids, [1n, 9007199254740993n]))) read.push(id);
  return read.join(' ');
}

function throughTypeBox(): string {
  const schema = toTypeBox(json.codec(t.int({ minimum: 1 })));
  const count = json.codec(fromTypeBox(schema));
  return `${Reflect.get(schema, 'type')} ${count.safeParse('1').ok} ${count.safeParse('0').ok}`;
}

async function called(): Promise<string> {
  const query = t.object({ tags: t.array(t.string()) });
  const params = t.object({ id: t.bigint() });
  const getOrder = operation({ method: 'GET', path: '/orders/{id}', params, query, responses: { 200: t.bigint() } });
  let sent = '';
  async function answer(url: string): Promise<Response> {
    sent = url;
    return new Response('9007199254740993');
  }
  const api = createClient({ baseUrl: 'https://shop.example', fetch: answer });
  const id = await api.call(getOrder, { params: { id: 9007199254740993n }, query: { tags: ['a&b'] } });
  return `${sent} ${id} ${parseForm(json.codec(query), new URL(sent).search).tags}`;
}

function bridged(): string {
  class User {
    name = 'Ada';
  }
  Expose({ name: 'full_name' })(User.prototype, 'name');
  return JSON.stringify(transformerPackage(createSerializer(classTransformerModels())).instanceToPlain(new User()));
}

async function main(): Promise<void> {
  const Link = t.object({ id: t.bigint(), peer: t.ipAddress() });
  const Message = t.object({ sentAt: t.date() });
  const results = {
    '': again(json.codec(Link), '{"id":9007199254740993,"peer":"2001:0DB8:0:0:0:0:0:1"}'),
    '/mini': `${again(mini.createSerializer().codec(types.bigint()), '9007199254740993')} ${'patch' in mini.createSerializer()}`,
    '/types': json.stringify(types.array(types.decimal()), ['1.50']),
    '/temporal': again(json.codec(temporal.instant()), '"2024-06-15T14:30:45.1234567+02:00"'),
    '/dotnet': createSerializer(dataContract()).stringify(Message, { sentAt: new Date(1000) }),
    '/stream': await streamed(),
    '/store': versioned(json.codec(t.int()), { version: 2 }).serialize(7),
    '/paths': stringifyJson(set({ a: { b: [1] } }, 'a.b[1]', 2)),
    // biome-ignore lint/suspicious/noTemplateCurlyInString: a placeholder of a payload template
    '/template': parseTemplate('{"greeting":"Hi ${name}!"}').render({ name: 'Ada' }),
    '/schema': throughTypeBox(),
    '/http': await called(),
    '/fastify': `${typeof wireform} ${isValidationError(new Error())}`,
    '/class-transformer': bridged(),
  };
  for (const [subpath, result] of Object.entries(results)) console.log(`wireform${subpath}: ${result}`);

  const classes = [ConfigurationError, JsonDocument, PathError, RawNumber, SerializationError];
  console.log(`classes: ${classes.map(({ name }) => name).join(' ')}`);
}

/** Settles when everything is printed. CJS has no top-level await. */
export const finished: Promise<void> = main();
