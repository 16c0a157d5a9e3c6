import { createSerializer, t } from 'wireform';
import { Order, orderConverters } from '../../contenders/wireform/models.js';
import { streaming } from './streaming.js';

const json = createSerializer({ converters: orderConverters() });
const codec = json.codec(t.array(Order));

/** `parse` and `stringify` on one whole document after another, from and to bytes like a stream. */
export const prepare = streaming({
  hasModel: true,
  toValue: (text) => json.parse(Order, text),
  read({ block, times }, onItem) {
    const document = Buffer.concat([Buffer.from('['), block, Buffer.from(']')]);
    for (let time = 0; time < times; time++) for (const order of codec.parse(document)) onItem(order);
  },
  write({ block, times }, onChunk) {
    for (let time = 0; time < times; time++) onChunk(Buffer.from(codec.stringify(block)));
  },
});
