import { Payment, Posting } from '../../workloads/payment.js';
import { array, boolean, escaped, fail, object, string } from './checks.js';

// The number is optional, so that any other value ends up after an empty string, which is a syntax error.
const EXACT_MEMBER = /("(?:id|accountId|amount|rate)"\s*:)\s*(-?(?:0|[1-9]\d*)(?:\.\d+)?)?/g;
const DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;

const bigint = (value: unknown): bigint => (typeof value === 'bigint' ? value : fail('a bigint'));
const decimal = (value: unknown): string => (DECIMAL.test(string(value)) ? (value as string) : fail('a decimal'));

function readPosting(input: unknown): Posting {
  const wire = object(input);
  const posting = new Posting();
  posting.id = BigInt(string(wire.id));
  posting.amount = string(wire.amount);
  posting.memo = string(wire.memo);
  return posting;
}

/** Reads a payment's text. It quotes the exact members first, so that `JSON.parse` keeps their digits. */
export function parsePayment(text: string): Payment {
  const wire = object(JSON.parse(text.replace(EXACT_MEMBER, '$1"$2"')));
  const payment = new Payment();
  payment.id = BigInt(string(wire.id));
  payment.accountId = BigInt(string(wire.accountId));
  payment.reference = string(wire.reference);
  payment.currency = string(wire.currency);
  payment.amount = string(wire.amount);
  payment.rate = string(wire.rate);
  payment.settled = boolean(wire.settled);
  payment.postings = array(wire.postings).map(readPosting);
  return payment;
}

/** Checks a payment and writes its text. */
export function writePayment(value: unknown): string {
  const payment = object(value);
  const postings = array(payment.postings);
  let text = `{"id":${bigint(payment.id)},"accountId":${bigint(payment.accountId)}`;
  text += `,"reference":"${escaped(payment.reference)}","currency":"${escaped(payment.currency)}`;
  text += `","amount":${decimal(payment.amount)},"rate":${decimal(payment.rate)}`;
  text += boolean(payment.settled) ? ',"settled":true,"postings":[' : ',"settled":false,"postings":[';
  for (let index = 0; index < postings.length; index++) {
    const posting = object(postings[index]);
    text += index === 0 ? '{"id":' : '"},{"id":';
    text += `${bigint(posting.id)},"amount":${decimal(posting.amount)},"memo":"${escaped(posting.memo)}`;
  }
  return text + (postings.length === 0 ? ']}' : '"}]}');
}
