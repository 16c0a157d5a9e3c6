import { clockOf, fractionOf, type Moment, offsetText, pad } from './moment.js';
import { namesOf, type Token } from './pattern-syntax.js';

/** Adds one token to the text so far. `clock` shows the moment's wall clock in its UTC fields. */
type Step = (text: string, clock: Date, moment: Moment) => string;

const NUMBERS: Readonly<Record<string, (clock: Date) => number>> = {
  M: (clock) => clock.getUTCMonth() + 1,
  d: (clock) => clock.getUTCDate(),
  H: (clock) => clock.getUTCHours(),
  h: (clock) => clock.getUTCHours() % 12 || 12,
  m: (clock) => clock.getUTCMinutes(),
  s: (clock) => clock.getUTCSeconds(),
};

function stepFor(token: Token, keepsOffset: boolean): Step {
  const { letter } = token;
  const { length } = token.text;
  const names = namesOf(token);
  if (names) return (text, clock) => text + names[letter === 'M' ? clock.getUTCMonth() : clock.getUTCDay()];
  const number = NUMBERS[letter];
  if (number) return (text, clock) => text + pad(number(clock), Math.min(length, 2));
  switch (letter) {
    case 'y':
      return (text, clock) => text + pad(clock.getUTCFullYear() % (length > 2 ? 10_000 : 100), length);
    case 'f':
      return (text, _, moment) => text + fractionOf(moment).slice(0, length);
    case 'F':
      return (text, _, moment) => {
        const digits = fractionOf(moment).slice(0, length).replace(/0+$/, '');
        return digits || !text.endsWith('.') ? text + digits : text.slice(0, -1);
      };
    case 't':
      return (text, clock) => text + (clock.getUTCHours() < 12 ? 'AM' : 'PM').slice(0, length);
    case 'g':
      return (text) => `${text}A.D.`;
    case 'z':
      return (text, _, { offset = 0 }) => {
        const whole = offsetText(offset);
        return text + (length > 2 ? whole : whole.charAt(0) + pad(Number(whole.slice(1, 3)), length));
      };
    case 'K':
      return (text, _, { offset }) => (offset === undefined ? text : text + (keepsOffset ? offsetText(offset) : 'Z'));
    default:
      return (text) => text + token.text;
  }
}

/** Makes a function that writes as .NET's `ToString(pattern)` does. With `keepsOffset`, `K` is never `Z`. */
export function patternWriter(tokens: readonly Token[], keepsOffset: boolean): (moment: Moment) => string {
  const steps = tokens.map((token) => stepFor(token, keepsOffset));
  return (moment) => {
    const clock = new Date(clockOf(moment));
    let text = '';
    for (const step of steps) text = step(text, clock, moment);
    return text;
  };
}
