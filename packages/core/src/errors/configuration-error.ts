import { brandClass } from './brand.js';

/** A model, type, converter or option is wrong, whatever the input. */
export class ConfigurationError extends Error {
  override readonly name: string = 'ConfigurationError';
}

brandClass(ConfigurationError, Symbol.for('wireform.ConfigurationError'));
