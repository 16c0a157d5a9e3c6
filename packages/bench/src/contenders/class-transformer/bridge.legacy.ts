import { createSerializer } from 'wireform';
import { classTransformerModels, transformerPackage } from 'wireform/class-transformer';
import { contender } from '../contender.js';
import { transforming } from './mappers.legacy.js';

/** class-transformer's models, unchanged, on wireform. */
export const prepare = contender(transforming(transformerPackage(createSerializer(classTransformerModels()))));
