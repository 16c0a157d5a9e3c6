import { fail } from './checks.js';

const DAY = 86_400_000;
const FIRST = -62_135_596_800_000;
const END = 253_402_300_800_000;
const MONTH_LENGTHS = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Two digits as a number. Anything else gives a number that is too large for every field. */
function pair(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : 10_000;
}

function dateAt(time: number): Date {
  return time >= FIRST && time < END ? new Date(time) : fail('a date in the years 1 to 9999');
}

function timeOf(value: unknown): number {
  const time = value instanceof Date ? value.getTime() : Number.NaN;
  return time >= FIRST && time < END ? time : fail('a Date in the years 1 to 9999');
}

function zoneMinutes(text: string, at: number): number {
  const sign = text.charCodeAt(at);
  if (sign === 90 && at + 1 === text.length) return 0;
  const hours = pair(text, at + 1);
  const minutes = pair(text, at + 4);
  const isOffset = (sign === 43 || sign === 45) && text.charCodeAt(at + 3) === 58 && at + 6 === text.length;
  if (!isOffset || hours > 23 || minutes > 59) fail('a time zone');
  return (44 - sign) * (hours * 60 + minutes);
}

/** Reads an ISO 8601 date and time with its zone, and checks the calendar. */
export function readIso(text: string): Date {
  const year = pair(text, 0) * 100 + pair(text, 2);
  const month = pair(text, 5);
  const day = pair(text, 8);
  const hour = pair(text, 11);
  const minute = pair(text, 14);
  const second = pair(text, 17);
  const isLeapFebruary = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (year > 9999 || day < 1 || day > (isLeapFebruary ? 29 : (MONTH_LENGTHS[month] ?? 0))) fail('a date');
  if (text.charCodeAt(4) !== 45 || text.charCodeAt(7) !== 45 || text.charCodeAt(10) !== 84) fail('a date');
  if (hour > 23 || minute > 59 || second > 59) fail('a time');
  if (text.charCodeAt(13) !== 58 || text.charCodeAt(16) !== 58) fail('a time');
  let at = 19;
  let milliseconds = 0;
  if (text.charCodeAt(at) === 46) {
    for (let scale = 100; ++at < text.length; scale = (scale / 10) | 0) {
      const digit = text.charCodeAt(at) - 48;
      if (digit < 0 || digit > 9) break;
      milliseconds += digit * scale;
    }
    if (at === 20) fail('a fraction');
  }
  // Counted from March, a year has its leap day last.
  const years = month > 2 ? year : year - 1;
  const dayOfYear = (((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0) + day - 1;
  const days = years * 365 + (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0) + dayOfYear - 719_468;
  return dateAt(days * DAY + ((hour * 60 + minute - zoneMinutes(text, at)) * 60 + second) * 1000 + milliseconds);
}

const tens = (value: number): number => 48 + (((value / 10) | 0) % 10);
const ones = (value: number): number => 48 + (value % 10);

/** Writes what `toISOString` does, by arithmetic. */
export function writeIso(value: unknown): string {
  const time = timeOf(value);
  const days = Math.floor(time / DAY) | 0;
  const rest = (time - days * DAY) | 0;
  const era = ((days + 719_468) / 146_097) | 0;
  const ofEra = days + 719_468 - era * 146_097;
  const years = ((ofEra - ((ofEra / 1460) | 0) + ((ofEra / 36_524) | 0) - ((ofEra / 146_096) | 0)) / 365) | 0;
  const ofYear = ofEra - (365 * years + (years >> 2) - ((years / 100) | 0));
  const fromMarch = ((5 * ofYear + 2) / 153) | 0;
  const day = ofYear - (((153 * fromMarch + 2) / 5) | 0) + 1;
  const month = fromMarch < 10 ? fromMarch + 3 : fromMarch - 9;
  const year = era * 400 + years + (month > 2 ? 0 : 1);
  const century = (year / 100) | 0;
  const hour = (rest / 3_600_000) | 0;
  const minute = ((rest / 60_000) | 0) % 60;
  const second = ((rest / 1000) | 0) % 60;
  // biome-ignore format: the date, the time and the fraction have a line each
  return String.fromCharCode(
    tens(century), ones(century), tens(year), ones(year), 45, tens(month), ones(month), 45, tens(day), ones(day),
    84, tens(hour), ones(hour), 58, tens(minute), ones(minute), 58, tens(second), ones(second),
    46, ones((rest / 100) | 0), tens(rest), ones(rest), 90,
  );
}

/** Reads Unix seconds. */
export function readEpoch(seconds: number): Date {
  return dateAt(seconds * 1000);
}

/** Writes Unix seconds. */
export function writeEpoch(value: unknown): number {
  return Math.floor(timeOf(value) / 1000);
}

/** Reads `/Date(ms)/`. */
export function readMsDate(text: string): Date {
  const first = text.charCodeAt(6) === 45 ? 7 : 6;
  const end = text.length - 2;
  if (end <= first || !text.startsWith('/Date(') || text.charCodeAt(end) !== 41 || text.charCodeAt(end + 1) !== 47) {
    fail('/Date(ms)/');
  }
  let time = 0;
  for (let at = first; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) fail('/Date(ms)/');
    time = time * 10 + digit;
  }
  return dateAt(first === 7 ? -time : time);
}

const THREE_DIGITS = Array.from({ length: 1000 }, (_, value) => String(value).padStart(3, '0'));

/** The digits of a date's milliseconds. V8 prints small integers much faster than it does doubles. */
export function millisecondsText(value: unknown): string {
  const time = timeOf(value);
  if (time < 1e6) return `${time}`;
  const high = (time / 1e6) | 0;
  const low = (time - high * 1e6) | 0;
  return `${high}${THREE_DIGITS[(low / 1000) | 0]}${THREE_DIGITS[low % 1000]}`;
}

/** Writes `/Date(ms)/`. */
export function writeMsDate(value: unknown): string {
  return `/Date(${millisecondsText(value)})/`;
}
