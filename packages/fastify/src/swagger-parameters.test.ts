import swagger from '@fastify/swagger';
import { Validator } from '@seriousme/openapi-schema-validator';
import Fastify from 'fastify';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createSerializer, field, model, subtype, t } from 'wireform';
import { swaggerTransforms, wireform } from 'wireform/fastify';

const ById = t.object({ by: t.literal('id'), id: t.int().describe('The id') }, { name: 'ById' });
const ByName = t.object({ by: t.literal('name'), name: t.string() });

@model({ discriminator: 'kind' })
class Shape {
  @field(t.boolean()) filled!: boolean;
}
@subtype('circle')
class _Circle extends Shape {
  @field(t.number()) radius!: number;
}
@subtype('dot')
class _Dot extends Shape {}

describe.each([
  ['3.0.3', true],
  ['3.1.0', false],
])('parameters in OpenAPI %s (compile: %s)', (openapi, compile) => {
  async function parametersOf(type, part = 'querystring') {
    const app = Fastify();
    onTestFinished(() => app.close());
    await app.register(wireform).register(swagger, { openapi: { openapi }, ...swaggerTransforms });
    app.get('/', { schema: { [part]: createSerializer({ compile }).codec(type) } }, async () => null);
    await app.ready();
    const document = JSON.parse(JSON.stringify(app.swagger()));
    expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
    return document.paths['/'].get.parameters;
  }

  test.each([
    ['a union', t.union([ById, ByName]), { by: true, id: false, name: false }],
    ['a nullable union', t.union([ById, ByName]).nullable(), { by: true, id: false, name: false }],
    ['a nullable object', ById.nullable(), { by: true, id: true }],
    ['a union by key', t.unionByKey({ id: ById, name: ByName }), { by: true, id: false, name: false }],
    ['subtypes', Shape, { kind: true, filled: true, radius: false }],
  ])('those of %s are required only if every branch requires them', async (_, type, expected) => {
    for (const part of ['querystring', 'query', 'headers']) {
      const parameters = await parametersOf(type, part);
      expect(parameters.map(({ name, required }) => [name, required])).toEqual(Object.entries(expected));
    }
  });

  test('an object in a query has the style in which it is read', async () => {
    const type = t.object({ a: ById, b: t.record(t.int()).optional(), c: t.array(t.int()), d: t.int() });
    const styles = (await parametersOf(type)).map(({ style, explode }) => explode && style);
    expect(styles).toEqual(['deepObject', 'deepObject', undefined, undefined]);
  });

  test('one that several branches have allows the values of each', async () => {
    const literal = (value) => ({ type: 'string', ...(openapi === '3.1.0' ? { const: value } : { enum: [value] }) });
    expect(await parametersOf(t.union([ById, ByName]))).toMatchObject([
      { schema: { anyOf: [literal('id'), literal('name')] } },
      { description: 'The id', schema: { type: 'integer' } },
      { schema: { type: 'string' } },
    ]);
  });
});
