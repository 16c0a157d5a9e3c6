// From the root of the repository, after `npm run build`:
//   npx tsc -p examples/nestjs && node examples/nestjs/dist/main.legacy.js
import { Body, ClassSerializerInterceptor, Controller, Module, Post, ValidationPipe } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { ApiBody, ApiCreatedResponse, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { createSerializer } from 'wireform';
import { classTransformerModels, transformerPackage } from 'wireform/class-transformer';
import { toOpenApi } from 'wireform/schema';
import { Order } from './models.legacy.js';

const json = createSerializer(classTransformerModels());

@Controller('orders')
class OrdersController {
  @Post()
  @ApiBody({ schema: { $ref: '#/components/schemas/NewOrder' } })
  @ApiCreatedResponse({ schema: { $ref: '#/components/schemas/Order' } })
  place(@Body() order: Order): Order {
    console.log(`the handler got order ${order.orderId}, placed ${order.placedAt.toISOString()}`);
    return order;
  }
}

@Module({ controllers: [OrdersController] })
class ShopModule {}

const app = await NestFactory.create(ShopModule, { logger: false });
const transformer = transformerPackage(json);
app.useGlobalPipes(new ValidationPipe({ transform: true, transformerPackage: transformer }));
app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector), { transformerPackage: transformer }));

const orders = json.codec(Order);
const { components } = toOpenApi({ Order: orders, NewOrder: { codec: orders, direction: 'read' } }, { version: '3.0' });
const document = SwaggerModule.createDocument(app, new DocumentBuilder().setTitle('Shop').build());
// NestJS has put an empty schema under the name of each body class, which these replace.
Object.assign(document.components?.schemas ?? {}, components.schemas);
console.log('Swagger shows', Object.keys(Object(document.components?.schemas?.Order).properties).join(', '));

await app.listen(0, '127.0.0.1');
const url = `${await app.getUrl()}/orders`;

const customer = { e_mail: 'ada@example.com', password: 'secret' };
const order = { order_id: '9007199254740993', placed_at: 1_700_000_000, item_count: 2, customer };
for (const body of [order, { ...order, placed_at: 'today' }, { ...order, item_count: 0 }]) {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) });
  console.log(response.status, await response.text());
}
await app.close();
