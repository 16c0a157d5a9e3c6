const WORDS = 'steel cotton walnut compact folding outdoor lamp kettle chair cable basket jacket filter café'.split(
  ' ',
);
const NAMES = 'Ada Bruno Chloé Dmitri Elena Farid Greta Hiro Imani Jonas Keiko Lars Maya Noor Oskar Priya'.split(' ');

/** A seeded source of test data, so that every process makes the same documents. */
export class Random {
  #state = 0x2545f491;

  /** An integer from `low` to `high`, both included. */
  int(low: number, high: number): number {
    // Marsaglia's xorshift32.
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return low + Math.floor(((this.#state >>> 0) / 2 ** 32) * (high - low + 1));
  }

  oneIn(count: number): boolean {
    return this.int(1, count) === 1;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.int(0, items.length - 1)] as T;
  }

  digits(count: number, radix = 10): string {
    return Array.from({ length: count }, () => this.int(0, radix - 1).toString(radix)).join('');
  }

  /** An amount with at most two decimals. */
  price(): number {
    return this.int(100, 99_999) / 100;
  }

  /** Some words. One text in twenty needs escaping. */
  words(count: number): string {
    const words = Array.from({ length: count }, () => this.pick(WORDS));
    if (this.oneIn(20)) words.push(`${this.int(5, 40)}"`);
    return words.join(' ');
  }

  name(): string {
    return `${this.pick(NAMES)} ${this.pick(NAMES)}sen`;
  }

  email(): string {
    return `user${this.digits(7)}@example.com`;
  }

  /** A date from 2015 to 2030, in whole seconds or milliseconds. */
  date(step: 1 | 1000): Date {
    return new Date(this.int(1_420_070_400, 1_924_991_999) * 1000 + (step === 1 ? this.int(0, 999) : 0));
  }
}
