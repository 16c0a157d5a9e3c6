import { isIP } from 'node:net';
import { createSerializer, SerializationError } from '@wireform/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ipv4Pattern, ipv6Pattern } from './address-patterns.js';
import { ipAddress, ipEndpoint, ipNetwork } from './index.js';

const { decode, safeDecode, encode } = createSerializer();

describe('ipAddress', () => {
  it.each([
    ['2001:0DB8:0:0:1:0:0:1', '2001:db8::1:0:0:1'],
    ['2001:db8::1:1:1:1:1', '2001:db8:0:1:1:1:1:1'],
    ['::ffff:c000:201', '::ffff:192.0.2.1'],
    ['::192.0.2.1', '::c000:201'],
    ['FE80::1%Eth0.100', 'fe80::1%Eth0.100'],
    ['::ffff:1.2.3.4%5', '::ffff:1.2.3.4%5'],
  ])('reads and writes %s as %s', (text, canonical) => {
    expect([decode(ipAddress(), text), encode(ipAddress(), text)]).toEqual([canonical, canonical]);
  });

  it.each([
    ['127.1', 'dotted quad'],
    ['0x7f.0.0.1', 'dotted quad'],
    ['192.168.001.010', 'octal'],
    ['::ffff:1.2.3.04', 'octal'],
    ['1.2.3.256', 'at most 255'],
  ])('refuses %s with the reason', (text, reason) => {
    expect(() => decode(ipAddress(), text)).toThrow(reason);
    expect(() => encode(ipAddress(), text)).toThrow('expected an IP address');
  });

  it.each(['::1%', '::1%a%b', '::1%a"b', '1.2.3.4\n', '1:'.repeat(100_000)])('refuses malformed text %#', (text) => {
    expect(() => decode(ipAddress(), text)).toThrow('$: expected an IP address, found ');
  });

  it("accepts what Node's isIP does, and so does the pattern for schemas", () => {
    const pattern = new RegExp(`^(?:${ipv4Pattern()}|${ipv6Pattern()})$`);
    const piece = fc.constantFrom('0', '1', '0', 'ab', 'FFFF', '', '', '12345', '1.2.3.4', '1.2.3', '01.2.3.4');
    const property = fc.property(fc.array(piece, { maxLength: 10, size: 'max' }), (pieces) => {
      const text = pieces.join(':');
      const isValid = isIP(text) !== 0;
      expect([safeDecode(ipAddress(), text).ok, pattern.test(text)]).toEqual([isValid, isValid]);
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });

  it('shortens zeros as the URL parser does', () => {
    const groups = fc.array(fc.constantFrom('0', '0', '0000', '10', '0A00'), { minLength: 8, maxLength: 8 });
    const property = fc.property(groups, (parts) => {
      expect(`[${decode(ipAddress(), parts.join(':'))}]`).toBe(new URL(`http://[${parts.join(':')}]`).hostname);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

describe('ipNetwork', () => {
  it.each([
    ['10.0.0.0/8', '10.0.0.0/8'],
    ['0.0.0.0/0', '0.0.0.0/0'],
    ['192.0.2.1/32', '192.0.2.1/32'],
    ['2001:0DB8:8000::/33', '2001:db8:8000::/33'],
    ['::1/128', '::1/128'],
  ])('reads and writes %s as %s', (text, canonical) => {
    expect([decode(ipNetwork(), text), encode(ipNetwork(), text)]).toEqual([canonical, canonical]);
  });

  it.each([
    ['10.0.0.1/8', 'without host bits, found "10.0.0.1/8" (the network is 10.0.0.0/8)'],
    ['2001:db8:8000::/32', 'the network is 2001:db8::/32'],
    ['10.0.0.0/33', 'at most 32'],
    ['::/129', 'at most 128'],
    ['010.0.0.0/8', 'octal'],
    ['10.0.0.0', 'expected a network'],
    ['10.0.0.0/08', 'expected a network'],
    ['fe80::%1/64', 'expected a network'],
  ])('refuses %s', (text, reason) => {
    expect(() => decode(ipNetwork(), text)).toThrow(reason);
    expect(() => encode(ipNetwork(), text)).toThrow(SerializationError);
  });
});

describe('ipEndpoint', () => {
  it.each([
    ['[2001:db8:85a3:8d3:1319:8a2e:370:7348]:65535', '2001:db8:85a3:8d3:1319:8a2e:370:7348', 65535],
    ['[fe80::1%3]:80', 'fe80::1%3', 80],
    ['192.0.2.1:0', '192.0.2.1', 0],
  ])('reads and writes %s', (text, address, port) => {
    expect(decode(ipEndpoint(), text)).toStrictEqual({ address, port });
    expect(encode(ipEndpoint(), { address, port })).toBe(text);
  });

  it.each([
    ['[::1]:65536', 'expected a port from 0 to 65535'],
    ['192.0.2.1', 'the port is missing'],
    ['[::1]', 'the port is missing'],
    ['::1:80', 'goes in brackets'],
    ['[1.2.3.4]:80', 'brackets are for IPv6'],
    ['127.1:80', 'dotted quad'],
  ])('refuses %s with the reason', (text, reason) => {
    expect(() => decode(ipEndpoint(), text)).toThrow(reason);
  });

  it.each([{ address: '::1', port: 65536 }, { address: '::1', port: 1.5 }, { address: 'host', port: 1 }, '[::1]:1'])(
    'refuses to write %j',
    (value) => {
      expect(() => encode(ipEndpoint(), value as never)).toThrow('expected an endpoint');
    },
  );
});
