export type { ParseStreamOptions, Progress, StringifyStreamOptions, UnreadItem, UnwrittenItem } from './options.js';
export { type JsonSource, parseStream } from './read/parse-stream.js';
export { stringifyStream } from './write/stringify-stream.js';
