import { ConfigurationError } from './configuration-error.js';
import { describeChoices, withFound } from './wording.js';

/** What an option accepts: results of `typeof` or `'array'`, each in angle brackets, and literal values. */
export type OptionRule = readonly unknown[];

function accepts(rule: OptionRule, value: unknown): boolean {
  if (value === null) return rule.includes(null);
  return rule.includes(value) || rule.includes(Array.isArray(value) ? '<array>' : `<${typeof value}>`);
}

/** Refuses a misspelt option or a value that the option does not take, so that neither is silently ignored. */
export function checkOptions(owner: string, options: unknown, rules: Readonly<Record<string, OptionRule>>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new ConfigurationError(withFound(`${owner}: expected an object of options`, options));
  }
  for (const name in options) {
    const value: unknown = options[name as keyof typeof options];
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      throw new ConfigurationError(
        withFound(`${owner}: expected the option ${describeChoices(Object.keys(rules))}`, name),
      );
    }
    if (value !== undefined && !accepts(rule, value)) {
      const choices = describeChoices(rule).replace(
        /"<([ao])?(\w+)>"/g,
        (_, vowel = '', rest) => `a${vowel && 'n'} ${vowel}${rest}`,
      );
      throw new ConfigurationError(withFound(`${owner}: expected ${name} to be ${choices}`, value));
    }
  }
}
