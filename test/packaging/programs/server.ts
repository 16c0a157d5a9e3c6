// The entries whose declarations refer to an optional peer.
import fastify from 'fastify';
import { createSerializer, t } from 'wireform';
import { classTransformerModels, TransformWith, transformerPackage } from 'wireform/class-transformer';
import { swaggerTransforms, type WireformTypeProvider, wireform } from 'wireform/fastify';

export const options = classTransformerModels();
export const json = createSerializer(options);
export const transformer = transformerPackage(json);
export const asDate = TransformWith(t.date());
export const plugins = { wireform, swagger: { ...swaggerTransforms } };

export const app = fastify().withTypeProvider<WireformTypeProvider>();
app.register(wireform);
app.post('/', { schema: { body: json.codec(t.object({ id: t.bigint() })) } }, ({ body }) => {
  // @ts-expect-error
  const text: string = body.id;
  return text;
});
// @ts-expect-error
transformer.instanceToPlain({}, { strategy: 'none' });
