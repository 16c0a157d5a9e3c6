import { contender } from '../contender.js';
import { codecs } from './codecs.js';

/** wireform with its default options. */
export const prepare = contender(codecs({}));
