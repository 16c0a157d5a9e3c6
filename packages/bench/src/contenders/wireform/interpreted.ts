import { contender } from '../contender.js';
import { codecs } from './codecs.js';

/** wireform where code cannot be generated. */
export const prepare = contender(codecs({ compile: false }));
