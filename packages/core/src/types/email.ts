import { type StringConstraints, stringChecks, withMessage } from './constraints.js';
import { type Check, createType, type Type } from './type.js';

// RFC 5321 limits a path to 256 characters, two of which are its angle brackets, and a local part to 64.
const MAX_LENGTH = 254;
const MAX_LOCAL_LENGTH = 64;

const ATOM = /^[\w!#$%&'*+/=?^`{|}~-]+$/;
const LABEL = /^(?!-)[A-Za-z\d-]{1,63}(?<!-)$/;

function isEmail(text: string): boolean {
  if (text.length > MAX_LENGTH) return false;
  const at = text.indexOf('@');
  if (at < 1 || at > MAX_LOCAL_LENGTH) return false;
  const atoms = text.slice(0, at).split('.');
  const labels = text.slice(at + 1).split('.');
  return labels.length > 1 && atoms.every((atom) => ATOM.test(atom)) && labels.every((label) => LABEL.test(label));
}

const FORMAT = ['format', 'email'] as const;
const EMAIL: Check = { test: isEmail, message: 'expected an e-mail address', keyword: FORMAT, key: FORMAT };

/**
 * A string that is an e-mail address, such as `ada@example.com`. The text is kept exactly as it is.
 *
 * It accepts the usual form of RFC 5321: up to 64 ASCII characters before the `@`, a domain name with at least one dot,
 * and 254 characters in all. It refuses a quoted local part, an IP address in brackets and characters beyond ASCII.
 */
export function email(constraints: StringConstraints = {}): Type<string> {
  const others = stringChecks(constraints);
  const checks = [...withMessage([EMAIL], constraints.message), ...others];
  return createType('string', { form: 'primitive', kind: 'string' }, { checks });
}
