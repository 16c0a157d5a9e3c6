// Converts a large OData export from a .NET service into NDJSON, one order at a time, and shows progress.
//   npx tsx examples/convert-large-file.ts [input.json output.ndjson]
// Without arguments it makes an export of its own in a temporary folder.
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createSerializer, msDate, t } from 'wireform';
import { parseStream, stringifyStream } from 'wireform/stream';

const Order = t.object({
  orderId: t.bigint(),
  placedAt: t.date(),
  lines: t.array(t.object({ sku: t.string(), quantity: t.int({ minimum: 1 }), unitPrice: t.decimal() })),
});

const legacy = createSerializer({ naming: 'PascalCase', converters: [msDate()] }).codec(Order);
const modern = createSerializer({ naming: 'snake_case' }).codec(Order);

async function convert(input: string, output: string): Promise<void> {
  const { size } = await stat(input);
  let shown = 0;
  let converted = 0;
  let skipped = 0;
  const orders = parseStream(legacy, createReadStream(input), {
    path: ['value'],
    onError(error) {
      skipped++;
      console.log(`  skipped ${error.message}`);
    },
    onProgress({ items, bytes }) {
      converted = items;
      const percent = Math.floor((bytes / size) * 5) * 20;
      if (percent > shown) console.log(`${`${percent}%`.padStart(4)}  ${items} orders`);
      shown = percent;
    },
  });
  await pipeline(stringifyStream(modern, orders, { format: 'ndjson' }), createWriteStream(output));
  console.log(`Converted ${converted} orders and skipped ${skipped}, from ${(size / 1e6).toFixed(1)} MB.`);
}

/** An export as the service writes it. One order has a quantity of 0. */
function* sampleExport(count: number): Generator<string> {
  yield '{"@odata.context":"$metadata#Orders","value":[\n';
  for (let index = 0; index < count; index++) {
    const line = `{"Sku":"TEA-${index % 900}","Quantity":${index === 31_415 ? 0 : 2},"UnitPrice":4.50}`;
    const placedAt = `"\\/Date(${1709627289000 + index * 1000})\\/"`;
    yield `${index > 0 ? ',\n' : ''}{"OrderId":${9007199254740993n + BigInt(index)},"PlacedAt":${placedAt},"Lines":[${line}]}`;
  }
  yield '\n]}';
}

async function convertSample(): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'orders-'));
  const [input, output] = [join(folder, 'orders.json'), join(folder, 'orders.ndjson')];
  try {
    await pipeline(sampleExport(50_000), createWriteStream(input));
    await convert(input, output);
    // Leaving the loop closes the file, so only its start is read.
    for await (const order of parseStream(modern, createReadStream(output), { format: 'ndjson' })) {
      console.log(`The first: ${modern.stringify(order)}`);
      break;
    }
  } finally {
    await rm(folder, { recursive: true });
  }
}

const [input, output] = process.argv.slice(2);
if (input && output) await convert(input, output);
else if (!input) await convertSample();
else throw new Error('Give an input file and an output file, or neither.');
