import { contender } from '../contender.js';
import { codecs } from './codecs.js';

/** wireform on text that is not in its model's layout. A space in front is the least change that makes it so. */
export const prepare = contender({ ...codecs({}), respell: (text) => Buffer.from(` ${text}`).toString() });
