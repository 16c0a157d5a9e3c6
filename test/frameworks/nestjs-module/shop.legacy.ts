import { Body, Controller, Delete, Get, HttpCode, NotFoundException, Param, Post, Query } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOkResponse, ApiProperty, ApiQuery } from '@nestjs/swagger';
import { t } from 'wireform';
import { Returns, readAs } from 'wireform/nestjs';
import { anOrder, LineKey, Order, ROW, Search } from './models.legacy.js';

export class OldDto {
  @ApiProperty() count!: number;
}

const Problem = t.object({ errorCode: t.int() }, { name: 'Problem' });
const FILE = { type: 'string', format: 'binary' };

/** The application whose OpenAPI document is tested, and which a generated client calls. */
@Controller('orders')
export class Shop {
  @Post()
  create(@Body() order: Order): Order {
    return order;
  }

  @Post('batch')
  @Returns(t.array(Order), { status: 200 })
  createMany(@Body(readAs(t.array(Order))) orders: Order[]) {
    return orders;
  }

  @Get()
  @ApiQuery({ name: 'is_open', description: 'Only open orders', required: false })
  @Returns(t.array(Order))
  list(@Query() search: Search) {
    return (search.ids ?? [])
      .slice(0, search.pageSize)
      .map((orderId) => ({ ...ROW, orderId, placedAt: search.placed?.from }));
  }

  @Get(':id')
  @ApiOkResponse({ description: 'The order', type: Order })
  @Returns(Order)
  @Returns(Problem, { status: 404 })
  async find(@Param('id', readAs(t.bigint())) id: bigint) {
    if (id !== ROW.orderId) throw new NotFoundException({ error_code: 7 });
    return anOrder();
  }

  @Delete(':order_id/lines/:line')
  @HttpCode(204)
  remove(@Param() _key: LineKey): void {}

  @Post('upload')
  @ApiConsumes('multipart/form-data')
  @ApiBody({ schema: { type: 'object', properties: { file: FILE }, required: ['file'] } })
  upload(@Body() _key: LineKey): void {}

  @Post('old')
  old(@Body() dto: OldDto): OldDto {
    return dto;
  }
}
