// This test has a file of its own because the validator is ESM only, which Jest in CommonJS cannot load.
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, test } from 'vitest';
import { documentRoutes } from 'wireform/nestjs';
import { createApp, PLATFORMS } from './serve.js';
import { Shop } from './shop.legacy.js';

test.each(['3.0.0', '3.1.0'])('the document is valid OpenAPI %s', async (version) => {
  const { app } = await createApp(PLATFORMS[0].Adapter, { controllers: [Shop] });
  const config = new DocumentBuilder().setOpenAPIVersion(version).build();
  const document = documentRoutes(app, SwaggerModule.createDocument(app, config));
  expect(await new Validator().validate(JSON.parse(JSON.stringify(document)))).toEqual({ valid: true });
});
