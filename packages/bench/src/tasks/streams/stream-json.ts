import { once } from 'node:events';
import { pipeline } from 'node:stream/promises';
import { disassembler } from 'stream-json/disassembler.js';
import { streamArray } from 'stream-json/streamers/stream-array.js';
import { stringer } from 'stream-json/stringer.js';
import { chunksOf, itemsOf, streaming } from './streaming.js';

/** stream-json with packed values alone, and with no Node stream between its stages. */
export const prepare = streaming({
  hasModel: false,
  toValue: (text) => JSON.parse(text),
  async read(input, onItem) {
    const items = streamArray.withParserAsStream({ streamValues: false });
    items.on('data', ({ value }) => onItem(value));
    await Promise.all([pipeline(chunksOf(input), items), once(items, 'end')]);
  },
  write(input, onChunk) {
    const tokensOf = disassembler({ streamValues: false });
    const textOf = stringer({ useValues: true });
    let text = textOf({ name: 'startArray' }) as string;
    for (const item of itemsOf(input)) {
      // Every packed token has a text.
      for (const token of tokensOf(item)) text += textOf(token) as string;
      if (text.length < 65_536) continue;
      onChunk(Buffer.from(text));
      text = '';
    }
    onChunk(Buffer.from(text + (textOf({ name: 'endArray' }) as string)));
  },
});
