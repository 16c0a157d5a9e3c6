const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object): object => ({ description: 'The record.', content: { 'application/json': { schema } } });

function orderSchemas(suffix: string): object {
  const members = {
    Id: { type: 'integer', format: 'int64' },
    Reference: { type: 'string', description: 'What the customer calls the order.' },
    Status: ref(`Status${suffix}`),
    PlacedAt: { type: 'string', format: 'date-time' },
    IsPaid: { type: 'boolean' },
    Lines: { type: 'array', items: ref(`Line${suffix}`) },
  };
  const line = { Sku: { type: 'string' }, Quantity: { type: 'integer' }, Weight: { type: 'number', format: 'double' } };
  return {
    [`Order${suffix}`]: {
      type: 'object',
      required: Object.keys(members),
      properties: { ...members, [`Note${suffix}`]: { type: 'string' } },
    },
    [`Line${suffix}`]: { type: 'object', required: Object.keys(line), properties: line },
    [`Status${suffix}`]: { type: 'string', enum: ['open', 'shipped', `closed${suffix}`] },
  };
}

function orderPath(suffix: string): object {
  const order = json(ref(`Order${suffix}`));
  return {
    [`/orders${suffix}/{id}`]: {
      parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'integer', format: 'int64' } }],
      get: { operationId: `getOrder${suffix}`, responses: { 200: order } },
      put: { operationId: `putOrder${suffix}`, requestBody: order, responses: { 200: order } },
    },
  };
}

/** An OpenAPI description of `Order`, and of further resources like it, which are `Order1`, `Order2` and so on. */
export function shopDescription(resources: number): object {
  const suffixes = Array.from({ length: resources }, (_, index) => (index === 0 ? '' : `${index}`));
  return {
    openapi: '3.0.3',
    info: { title: 'Shop', version: '1' },
    paths: Object.assign({}, ...suffixes.map(orderPath)),
    components: { schemas: Object.assign({}, ...suffixes.map(orderSchemas)) },
  };
}
