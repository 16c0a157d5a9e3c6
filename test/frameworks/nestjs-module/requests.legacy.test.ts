import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import {
  BadRequestException,
  Body,
  Catch,
  Controller,
  Get,
  HttpException,
  Param,
  ParseIntPipe,
  Post,
  Query,
  RawBody,
  Scope,
  UploadedFile,
  UseFilters,
  UseGuards,
  UseInterceptors,
  ValidationPipe,
} from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { IsInt, Min } from 'class-validator';
import { describe, expect, test } from 'vitest';
import { stringConverter, t } from 'wireform';
import { readAs } from 'wireform/nestjs';
import { LineKey, Order, SENT, Search, WRITTEN } from './models.legacy.js';
import { PLATFORMS, serve } from './serve.js';

/** What a handler was given, in a form that shows its classes and types. */
const show = (...values) => inspect(values, { depth: 5, breakLength: Number.POSITIVE_INFINITY, compact: true });
const ORDER =
  "Order { orderId: 9007199254740993n, total: '19.90', placedAt: 2026-01-05T10:00:00.000Z, cardNumber: '4242' }";

class OldDto {
  @IsInt() @Min(1) count: number;
}

@Catch(BadRequestException)
class UnprocessableFilter {
  catch(error, host) {
    const body = { fields: error.getResponse().issues.map(({ path }) => path), cause: error.cause.name };
    host.switchToHttp().getResponse().status(422).send(body);
  }
}

const failing = stringConverter(t.string(), {
  parse() {
    throw Object.assign(new Error('is unknown'), { connection: 'private' });
  },
});

const Login = t.object({ password: t.string() }, { members: { password: { secret: true } } });

@Controller()
class Requests {
  @Post('login') login(@Body('count', readAs(t.int())) _count, @Body(readAs(Login)) _login) {}
  @Post('one') one(@Body() order: Order) {
    return show(order);
  }
  @Post('many') many(@Body(readAs(t.array(Order))) orders: Order[]) {
    return show(...orders);
  }
  @Post('outranked') outranked(@Body(readAs(t.pick(Order, ['total']))) order: Order) {
    return show(order);
  }
  @Post('optional') optional(@Body(readAs(t.class(Order).optional())) order?: Order) {
    return show(order);
  }
  @Post('scalar') scalar(@Body(readAs(t.bigint().nullable())) id: bigint) {
    return show(id);
  }
  @Post('named') named(@Body('theOrder') order: Order, @Body('count', readAs(t.int().default(1))) count: number) {
    return show(order, count);
  }
  @Post('piped') piped(@Body({ transform: (order) => order.orderId + 1n }) order: Order) {
    return show(order);
  }
  @Post('converted') converted(@Body(readAs(t.object({ key: t.string().using(failing) }))) _body) {}
  @Get('search') search(@Query() search: Search) {
    return show({ ...search });
  }
  @Get('lines/:order_id/:line') line(@Param() key: LineKey) {
    return show(key);
  }
  @Get('orders/:orderId') byId(
    @Param('orderId', readAs(t.bigint())) id: bigint,
    @Query('maxCount', readAs(t.int().optional())) count: number,
    @Query('old', new ParseIntPipe({ optional: true })) old: number,
  ) {
    return show(id, count, old);
  }
  @Post('old') old(@Body() dto: OldDto) {
    return show(dto);
  }
  @Post('filtered') @UseFilters(new UnprocessableFilter()) filtered(@Body() _order: Order) {}
  @Post('guarded')
  @UseGuards({ canActivate: (context) => context.switchToHttp().getRequest().body.total < 100 })
  guarded(@Body() order: Order) {
    return order;
  }
  @Post('signed') signed(@Body() order: Order, @RawBody() bytes: Buffer) {
    return show(order.orderId, bytes?.toString());
  }
  @Post('upload') @UseInterceptors(FileInterceptor('file')) upload(@Body() key: LineKey, @UploadedFile() file) {
    return show(key, file.buffer.toString());
  }
}

class Base {
  @Post() create(@Body() order: Order) {
    return order;
  }
}
@Controller('inherited')
class Inherited extends Base {}
@Controller({ path: 'scoped', scope: Scope.REQUEST })
class Scoped extends Base {}

const strictest = () =>
  new ValidationPipe({
    transform: true,
    whitelist: true,
    forbidNonWhitelisted: true,
    forbidUnknownValues: true,
    validateCustomDecorators: true,
  });

describe.each(PLATFORMS)('requests on $platform, beside a ValidationPipe', ({ platform, Adapter }) => {
  const server = serve(Adapter, {
    controllers: [Requests, Inherited, Scoped],
    options: { bodyLimit: 1000, rawBody: true },
    main: (app) => app.useGlobalPipes(strictest()),
  });
  const { call, issues } = server;

  test('a body is read from its bytes into an instance', async () => {
    expect(await call('one', SENT)).toEqual([201, `[ ${ORDER} ]`]);
    expect(server.warnings).toEqual([]);
  });

  test('readAs names what reflection cannot see, and outranks it', async () => {
    expect(await call('many', `[${SENT},${SENT}]`)).toEqual([201, `[ ${ORDER}, ${ORDER} ]`]);
    expect(await call('outranked', '{"total":1.50}')).toEqual([201, "[ { total: '1.50' } ]"]);
    expect(await issues('many', SENT)).toEqual([400, ['type']]);
    expect(await issues('one', `[${SENT}]`)).toEqual([400, ['type']]);
  });

  test('bad input is a 400 with the body of a ValidationPipe, and issues', async () => {
    const [status, text] = await call('one', '{"order_id":1,"total":2}');
    const message = '$.placed_at: is required but missing';
    expect([status, JSON.parse(text)]).toEqual([
      400,
      {
        statusCode: 400,
        error: 'Bad Request',
        message: [message],
        part: 'body',
        issues: [{ code: 'missing', path: ['placed_at'], message }],
      },
    ]);
  });

  test('what a converter threw is not sent', async () => {
    const [status, text] = await call('converted', '{"key":"a"}');
    expect([status, text.includes('is unknown'), text.includes('private')]).toEqual([400, true, false]);
  });

  test('a syntax error is an issue with its place, and comes before the guards', async () => {
    const [status, text] = await call('guarded', '{\n"total":}');
    expect(status).toBe(400);
    expect(JSON.parse(text).issues).toMatchObject([{ code: 'syntax', line: 2, column: 9 }]);
  });

  test('a syntax error does not quote a secret', async () => {
    const [status, text] = await call('login', '{"password":hunter2}');
    expect([status, JSON.parse(text).issues]).toMatchObject([400, [{ code: 'syntax', line: 1, column: 13 }]]);
    expect(text).not.toContain('hunter2');
  });

  test('a guard sees the parsed body', async () => {
    expect(await call('guarded', SENT)).toEqual([201, WRITTEN]);
    expect((await call('guarded', SENT.replace('19.90', '200')))[0]).toBe(403);
  });

  test('a body that Fastify refuses for its keys stays refused', async () => {
    const [status] = await call('one', SENT.replace('{', '{"__proto__":{},'));
    expect(status).toBe(platform === 'Fastify' ? 400 : 201);
  });

  test.each([
    ['no body', undefined],
    ['an empty body', ''],
  ])('%s is absent', async (_, body) => {
    expect(await call('optional', body, { method: 'POST' })).toEqual([201, '[ undefined ]']);
    expect(await issues('one', body, { method: 'POST' })).toEqual([400, ['missing']]);
    expect(await issues('named', body, { method: 'POST' })).toEqual([400, ['missing', 'theOrder']]);
  });

  test('a lone scalar is a body', async () => {
    expect(await call('scalar', '9007199254740993')).toEqual([201, '[ 9007199254740993n ]']);
    expect(await call('scalar', 'null')).toEqual([201, '[ null ]']);
    expect(await issues('optional', 'null')).toEqual([400, ['type']]);
  });

  test('a body that is neither JSON nor a form is a 415', async () => {
    for (const type of ['text/plain', 'application/xml']) {
      expect((await call('optional', SENT, { headers: { 'content-type': type } }))[0]).toBe(415);
    }
  });

  test('a parameter with a name reads that key, whatever the naming', async () => {
    expect(await call('named', `{"theOrder":${SENT}}`)).toEqual([201, `[ ${ORDER}, 1 ]`]);
    expect(await issues('named', `{"theOrder":${SENT},"count":"2"}`)).toEqual([400, ['type', 'count']]);
    expect(await call('orders/9007199254740993?maxCount=2&old=3')).toEqual([200, '[ 9007199254740993n, 2, 3 ]']);
    expect(await call('orders/1')).toEqual([200, '[ 1n, undefined, undefined ]']);
    expect(await issues('orders/x')).toEqual([400, ['type', 'orderId']]);
  });

  test("a parameter's own pipe gets the value that was read", async () => {
    expect(await call('piped', SENT)).toEqual([201, '[ 9007199254740994n ]']);
  });

  test('a query and a path are read as form text', async () => {
    expect(
      await call('search?page_size=5&is_open=false&ids=9007199254740993&placed[from]=2026-01-05T10:00:00Z'),
    ).toEqual([
      200,
      '[ { pageSize: 5, isOpen: false, ids: [ 9007199254740993n ], placed: { from: 2026-01-05T10:00:00.000Z } } ]',
    ]);
    expect((await call('search'))[1]).toContain('pageSize: 20');
    expect(await call('lines/9007199254740993/2')).toEqual([
      200,
      '[ LineKey { orderId: 9007199254740993n, line: 2 } ]',
    ]);
    expect(await issues('search?page_size=0&ids=1&ids=x')).toEqual([
      400,
      ['constraint', 'page_size'],
      ['type', 'ids', 1],
    ]);
    expect(JSON.parse((await call('search?page_size=0'))[1]).part).toBe('query');
    expect(JSON.parse((await call('lines/1/x'))[1]).part).toBe('param');
  });

  test('a form body is read as form text', async () => {
    const form = { headers: { 'content-type': 'application/x-www-form-urlencoded' } };
    const body = 'order_id=9007199254740993&total=19.90&placed_at=2026-01-05T10:00:00Z&card_number=4242';
    expect(await call('one', body, form)).toEqual([201, `[ ${ORDER} ]`]);
    expect((await call('one', `${body}&x=${'a'.repeat(1000)}`, form))[0]).toBe(413);
  });

  test('a class with no model still goes to the ValidationPipe', async () => {
    expect(await call('old', '{"count":1}')).toEqual([201, '[ OldDto { count: 1 } ]']);
    const [status, text] = await call('old', '{"count":0,"extra":1}');
    expect([status, JSON.parse(text).message]).toEqual([
      400,
      ['property extra should not exist', 'count must not be less than 1'],
    ]);
  });

  test('an exception filter gets a BadRequestException, with the error as its cause', async () => {
    const answer = [422, '{"fields":[["total"],["placed_at"]],"cause":"SerializationError"}'];
    expect(await call('filtered', '{"order_id":1}')).toEqual(answer);
    expect(await call('filtered', '{')).toEqual([422, expect.stringContaining('SerializationError')]);
  });

  test('rawBody has the bytes as they were sent', async () => {
    expect(await call('signed', ` ${SENT}`)).toEqual([201, `[ 9007199254740993n, ' ${SENT}' ]`]);
  });

  test('a body beyond bodyLimit is a 413', async () => {
    expect((await call('one', SENT.padEnd(1000)))[0]).toBe(201);
    expect((await call('one', SENT.padEnd(1001)))[0]).toBe(413);
  });

  test.each(['inherited', 'scoped'])('the handler of the %s controller is read and written', async (path) => {
    expect(await call(path, SENT)).toEqual([201, WRITTEN]);
    expect((await call(path, '{}'))[0]).toBe(400);
  });

  if (platform === 'Express') {
    test('the fields beside an uploaded file are read as form text', async () => {
      const form = new FormData();
      form.set('order_id', '9007199254740993');
      form.set('file', new Blob(['invoice']), 'a.txt');
      expect(await issues('upload', form)).toEqual([400, ['missing', 'line']]);
      form.set('line', '2');
      expect(await call('upload', form)).toEqual([
        201,
        "[ LineKey { orderId: 9007199254740993n, line: 2 }, 'invoice' ]",
      ]);
    });

    test('a compressed body and one in UTF-16 keep their digits', async () => {
      const answer = [201, `[ ${ORDER} ]`];
      expect(await call('one', gzipSync(SENT), { headers: { 'content-encoding': 'gzip' } })).toEqual(answer);
      const headers = { 'content-type': 'application/json; charset=utf-16le' };
      expect(await call('one', Buffer.from(SENT, 'utf16le'), { headers })).toEqual(answer);
    });
  }
});

@Catch()
class DescribingFilter {
  catch(error, host) {
    const status = error instanceof HttpException ? error.getStatus() : 500;
    const body = { name: error.constructor.name, message: error.message, body: error.getResponse?.() };
    host.switchToHttp().getResponse().status(status).send(body);
  }
}

@Controller()
class Untouched {
  @Post('echo') echo(@Body() body, @Query() query, @RawBody() bytes) {
    return { body, query, bytes, at: new Date(0), skipped: undefined };
  }
  @Get('text') text() {
    return 'plain';
  }
  @Get('nothing') nothing() {
    return null;
  }
  @Get('bigint') bigint() {
    return { id: 1n };
  }
  @Get('cycle') cycle() {
    const value = {};
    return Object.assign(value, { value });
  }
}

describe.each(PLATFORMS)('routes with no model on $platform', ({ Adapter }) => {
  const setup = { controllers: [Untouched], main: (app) => app.useGlobalFilters(new DescribingFilter()) };
  const [withModule, without] = [serve(Adapter, setup), serve(Adapter, { ...setup, options: null })];
  const typed = (type) => ({ headers: { 'content-type': type } });

  test.each(
    [
      ['a long number', 'echo?a=1&a=2&b[c]=3', '{"id":9007199254740993}'],
      ['a syntax error', 'echo', '{"id":'],
      ['an empty body', 'echo', ''],
      ['a scalar', 'echo', '1'],
      ['a __proto__ key', 'echo', '{"__proto__":{"a":1}}'],
      ['a large body', 'echo', `"${'a'.repeat(110_000)}`],
      ['a form', 'echo', 'a[b]=1', typed('application/x-www-form-urlencoded')],
      ['text', 'echo', 'a', typed('text/plain')],
      ['another JSON type', 'echo', '{}', typed('application/merge-patch+json')],
      ['a string', 'text'],
      ['null', 'nothing'],
      ['a bigint', 'bigint'],
      ['a cycle', 'cycle'],
    ].map(([name, ...given]) => ({ name, given })),
  )('answer as without the module: $name', async ({ given }) => {
    const answerOf = async ({ send }) => {
      const { status, text, headers } = await send(...given);
      return [status, text, headers.get('content-type')];
    };
    expect(await answerOf(withModule)).toEqual(await answerOf(without));
  });
});
