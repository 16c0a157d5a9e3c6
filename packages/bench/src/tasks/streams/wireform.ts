import { createSerializer } from 'wireform';
import { parseStream, stringifyStream } from 'wireform/stream';
import { Order, orderConverters } from '../../contenders/wireform/models.js';
import { chunksOf, itemsOf, streaming } from './streaming.js';

const codec = createSerializer({ converters: orderConverters() }).codec(Order);

/** `parseStream` and `stringifyStream`. */
export const prepare = streaming({
  hasModel: true,
  toValue: (text) => codec.parse(text),
  async read(input, onItem) {
    for await (const order of parseStream(codec, chunksOf(input))) onItem(order);
  },
  async write(input, onChunk) {
    for await (const chunk of stringifyStream(codec, itemsOf<Order>(input))) onChunk(chunk);
  },
});
