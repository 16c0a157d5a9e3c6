import { Controller, VersioningType } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { beforeAll, describe, expect, test } from 'vitest';
import { documentRoutes } from 'wireform/nestjs';
import { createApp, PLATFORMS, serve } from './serve.js';
import { Shop } from './shop.legacy.js';

const [{ Adapter }] = PLATFORMS;

@Controller({ path: ['a', 'b'], version: '2' })
class Aliased extends Shop {}

// Swagger sees other metadata once an application has started, so the case before `init()` comes first.
describe.each([
  { when: 'before init()', version: '3.0.0' },
  { when: 'after init()', version: '3.1.0' },
])('a document of OpenAPI $version that is made $when', ({ when, version }) => {
  let document = {};
  let plain = {};
  const resolve = ({ $ref }) => document.components.schemas[$ref.split('/').at(-1)];
  const schemaOf = ({ content }) => content['application/json'].schema;

  beforeAll(async () => {
    const { app } = await createApp(Adapter, { controllers: [Shop, Aliased] });
    app.setGlobalPrefix('api').enableVersioning({ type: VersioningType.URI });
    if (when === 'after init()') await app.init();
    const config = new DocumentBuilder().setOpenAPIVersion(version).build();
    const create = () => SwaggerModule.createDocument(app, config);
    plain = JSON.parse(JSON.stringify(create()));
    document = documentRoutes(app, create());
    await app.close();
  });

  test('holds nothing but JSON', () => {
    expect(JSON.parse(JSON.stringify(document))).toEqual(document);
  });

  test('has a body as it is read, and a response as it is written', () => {
    const { requestBody, responses } = document.paths['/api/orders'].post;
    expect(requestBody.required).toBe(true);
    expect(Object.keys(resolve(schemaOf(requestBody)).properties)).toEqual([
      'order_id',
      'total',
      'placed_at',
      'card_number',
    ]);
    expect(Object.keys(resolve(schemaOf(responses[201])).properties)).toEqual(['order_id', 'total', 'placed_at']);
    expect(schemaOf(responses[201])).toEqual({ $ref: '#/components/schemas/Order' });
    expect(resolve(schemaOf(responses[201])).properties.order_id).toMatchObject({ type: 'integer' });
  });

  test('has the types and statuses that readAs and @Returns name', () => {
    const { requestBody, responses } = document.paths['/api/orders/batch'].post;
    expect(schemaOf(requestBody)).toEqual({
      type: 'array',
      items: schemaOf(document.paths['/api/orders'].post.requestBody),
    });
    expect(Object.keys(responses)).toEqual(['200']);
    const found = document.paths['/api/orders/{id}'].get.responses;
    expect(found[200].description).toBe('The order');
    expect(resolve(schemaOf(found[404])).required).toEqual(['error_code']);
    expect(document.paths['/api/orders/{order_id}/lines/{line}'].delete.responses).toEqual({
      204: { description: '' },
    });
  });

  test('has each parameter once, under its wire name', () => {
    expect(document.paths['/api/orders'].get.parameters).toMatchObject([
      {
        name: 'page_size',
        in: 'query',
        required: false,
        description: 'Orders on a page',
        schema: { minimum: 1, default: 20 },
      },
      { name: 'is_open', description: 'Only open orders', schema: { type: 'boolean' } },
      { name: 'ids', schema: { type: 'array' } },
      { name: 'placed', style: 'deepObject', explode: true },
    ]);
    const inPath = (name) => ({ name, in: 'path', required: true, schema: { type: 'integer' } });
    expect(document.paths['/api/orders/{id}'].get.parameters).toMatchObject([inPath('id')]);
    expect(document.paths['/api/orders/{order_id}/lines/{line}'].delete.parameters).toMatchObject([
      inPath('order_id'),
      inPath('line'),
    ]);
  });

  test('keeps the file of a multipart form beside its fields', () => {
    const { content } = document.paths['/api/orders/upload'].post.requestBody;
    expect(Object.keys(content)).toEqual(['multipart/form-data']);
    const [fields, file] = content['multipart/form-data'].schema.allOf;
    expect([resolve(fields).required, file.required]).toEqual([['order_id', 'line'], ['file']]);
  });

  test('describes a handler under each of its paths', () => {
    const { requestBody } = document.paths['/api/orders'].post;
    expect(['/api/v2/a', '/api/v2/b'].map((path) => document.paths[path].post.requestBody)).toEqual([
      requestBody,
      requestBody,
    ]);
  });

  test('leaves a route with no model as Swagger made it, and keeps no empty component', () => {
    expect(document.paths['/api/orders/old']).toEqual(plain.paths['/api/orders/old']);
    expect(document.components.schemas.OldDto).toEqual(plain.components.schemas.OldDto);
    const empty = Object.entries(document.components.schemas).filter(
      ([, { properties }]) => Object.keys(properties).length === 0,
    );
    expect(empty).toEqual([]);
  });
});

describe('without documentRoutes', () => {
  const main = (app) =>
    SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, new DocumentBuilder().build()));
  const { call } = serve(Adapter, { controllers: [Shop], main });

  test.each(['docs-json', 'docs-yaml', 'docs/swagger-ui-init.js'])('/%s shows no trace of the module', async (path) => {
    const [, text] = await call(path);
    expect(text).toContain('Shop_create');
    expect(text).not.toContain('x-wireform');
  });
});
