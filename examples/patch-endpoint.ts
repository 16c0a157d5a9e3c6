// A PATCH endpoint on node:http. It starts on a free loopback port, calls itself, and stops.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { createSerializer, field, model, t } from 'wireform';

@model({ naming: 'snake_case', unknownMembers: 'error' })
class User {
  @field(t.bigint(), { direction: 'write' }) id = 9007199254740993n;
  @field(t.string({ minLength: 1 })) displayName = 'Ada';
  @field(t.date().nullable()) bornOn: Date | null = new Date('1815-12-10');
  @field(t.record(t.boolean())) alerts: Record<string, boolean> = { mail: true, sms: true };
  @field(t.string(), { groups: ['admin'] }) role = 'member';
  passwordHash = 'never on the wire';
}

const json = createSerializer();
let user = new User();

const server = createServer(async (request, response) => {
  const result = json.safePatch(User, user, await buffer(request));
  if (result.ok) {
    user = result.value;
    response.writeHead(200).end(json.stringify(User, user));
  } else {
    response.writeHead(400).end(JSON.stringify(result.issues.map(({ path, message }) => ({ path, message }))));
  }
}).listen(0, '127.0.0.1');
await once(server, 'listening');

for (const body of [
  '{"display_name":"Countess","born_on":null,"alerts":{"sms":null}}',
  '{"id":1,"role":"admin"}',
  '{"display_name":null,"passwordHash":"x"}',
]) {
  const reply = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, { method: 'PATCH', body });
  console.log(`PATCH ${body}\n  ${reply.status} ${await reply.text()}`);
}
console.log(`role: ${user.role}; passwordHash: ${user.passwordHash}`);
server.close();
