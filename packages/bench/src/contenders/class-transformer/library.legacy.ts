import { instanceToPlain, plainToInstance } from 'class-transformer';
import { contender } from '../contender.js';
import { transforming } from './mappers.legacy.js';

/** class-transformer itself. */
export const prepare = contender(transforming({ plainToInstance, instanceToPlain }));
