import { stringifyJson, t } from 'wireform';
import { exclude, flatten, get, JsonDocument, merge, PathError, select } from 'wireform/paths';

const settings = `{
  // The tenant's id does not fit a double.
  "TenantId": 9223372036854775807,
  "Database": { "Host": "db.internal", "Port": "5432", "Password": "secret" },
  "Queues": [{ "Name": "orders", "Workers": 4 }, { "Name": "mail", "Workers": 1 }],
}`;

const document = new JsonDocument(settings, { syntax: 'relaxed' }).set('queues[1].workers', 2);
console.log('edited:  ', document.stringify());

const config = merge([document.toJSON(), { Database: { Host: 'localhost' }, Queues: [{ Name: 'debug' }] }]);
console.log('port:    ', get(config, 'database.port', { as: t.int() }));
console.log('queues:  ', [...select(config, 'queues[].name')].join(', '));

const loggable = exclude(config, ['database.password', 'queues']);
console.log('loggable:', stringifyJson(loggable));
console.log('as env:  ', flatten(loggable, { separator: '__', arrays: 'index', strings: true }));

try {
  get(config, 'queues[2].workers');
} catch (error) {
  if (!(error instanceof PathError)) throw error;
  console.log('error:   ', error.message);
}
