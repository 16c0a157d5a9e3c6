import { JSONParser } from '@streamparser/json';
import { chunksOf, streaming } from './streaming.js';

/** `@streamparser/json`, which only reads. `keepStack: false` lets it drop each item. */
export const prepare = streaming({
  hasModel: false,
  toValue: (text) => JSON.parse(text),
  async read(input, onItem) {
    const parser = new JSONParser({ paths: ['$.*'], keepStack: false });
    parser.onValue = ({ value }) => onItem(value);
    for await (const chunk of chunksOf(input)) parser.write(chunk);
  },
});
