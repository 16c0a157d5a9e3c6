// From the root of the repository, after `npm run build`:
//   npx tsc -p examples/nestjs && node examples/nestjs/dist/main.legacy.js
import { Body, Controller, Get, Module, NotFoundException, Param, Post, Query } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { createSerializer, t } from 'wireform';
import { documentRoutes, Returns, readAs, WireformModule } from 'wireform/nestjs';
import { Order, OrderSummary, Search } from './models.legacy.js';

@Controller('orders')
class OrdersController {
  private readonly orders = new Map<bigint, Order>();

  @Post()
  place(@Body() order: Order): Order {
    console.log(`the handler got order ${order.orderId}, placed ${order.placedAt.toISOString()}`);
    this.orders.set(order.orderId, order);
    return order;
  }

  @Get()
  @Returns(t.array(OrderSummary))
  list(@Query() search: Search): OrderSummary[] {
    return [...this.orders.values()].filter((order) => order.itemCount >= search.minItems);
  }

  @Get(':id')
  find(@Param('id', readAs(t.bigint())) id: bigint): Order {
    const order = this.orders.get(id);
    if (!order) throw new NotFoundException();
    return order;
  }
}

@Module({
  imports: [WireformModule.forRoot({ serializer: createSerializer({ naming: 'snake_case' }) })],
  controllers: [OrdersController],
})
class ShopModule {}

const app = await NestFactory.create(ShopModule, { logger: ['warn', 'error'] });
const document = documentRoutes(app, SwaggerModule.createDocument(app, new DocumentBuilder().setTitle('Shop').build()));
console.log('Swagger shows', Object.keys(Object(document.components?.schemas?.Order).properties).join(', '));
await app.listen(0, '127.0.0.1');

async function call(path: string, body?: string): Promise<void> {
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body };
  const response = await fetch(`${await app.getUrl()}${path}`, body ? post : {});
  console.log(response.status, await response.text());
}

const customer = '{"email":"ada@example.com","password":"secret"}';
await call('/orders', `{"order_id":9007199254740993,"placed_at":1700000000,"item_count":2,"customer":${customer}}`);
await call('/orders', `{"order_id":1,"placed_at":"today","item_count":0,"customer":${customer}}`);
await call('/orders?min_items=2');
await call('/orders/9007199254740993');
await app.close();
