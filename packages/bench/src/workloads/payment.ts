import type { Random } from './random.js';
import { instance, type Sample } from './sample.js';

/** A part of a payment. */
export class Posting {
  id!: bigint;
  amount!: string;
  memo!: string;
}

/** Has 64-bit ids, and decimals that keep their scale. All are bare numbers on the wire. */
export class Payment {
  id!: bigint;
  accountId!: bigint;
  reference!: string;
  currency!: string;
  amount!: string;
  rate!: string;
  settled!: boolean;
  postings!: Posting[];
}

/** Makes the next payment. No double holds its rate, nor most of its ids. */
export function paymentSample(random: Random): Sample<Payment> {
  const id = (): bigint => BigInt(`${random.int(1, 8)}${random.digits(18)}`);
  const amount = (): string => `${random.int(0, 99_999)}.${random.digits(2)}`;
  const value = instance(Payment, {
    id: id(),
    accountId: id(),
    reference: `PAY-${random.digits(10)}`,
    currency: random.pick(['EUR', 'JPY', 'USD']),
    amount: amount(),
    rate: `1.${random.digits(20)}`,
    settled: random.oneIn(2),
    postings: Array.from({ length: 3 }, () => instance(Posting, { id: id(), amount: amount(), memo: random.words(4) })),
  });
  const marked = JSON.stringify(value, (key, member) =>
    ['id', 'accountId', 'amount', 'rate'].includes(key) ? `#${member}` : member,
  );
  return { text: marked.replace(/"#([\d.]+)"/g, '$1'), value };
}
