export type { Description, Input, Sample } from './load/input.js';
export type { GenerateOptions } from './options.js';
export { type Generated, GenerateError, type Note } from './report.js';
