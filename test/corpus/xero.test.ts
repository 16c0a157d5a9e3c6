import { describe, expect, test } from 'vitest';
import { createSerializer, dateFormat, extensionData, field, type JsonValue, model, msDate, t } from 'wireform';
import { payloadsOf } from './payloads.js';

enum InvoiceStatus {
  Draft = 'DRAFT',
  Submitted = 'SUBMITTED',
  Authorised = 'AUTHORISED',
  Paid = 'PAID',
  Voided = 'VOIDED',
}

enum InvoiceType {
  Payable,
  Receivable,
}

abstract class Resource {
  @extensionData() rest: Record<string, JsonValue> = {};
}

class Phone {
  @field(t.literal('DEFAULT', 'DDI', 'FAX', 'MOBILE')) phoneType!: 'DEFAULT' | 'DDI' | 'FAX' | 'MOBILE';
  @field(t.string()) phoneNumber!: string;
  @field(t.string()) phoneAreaCode!: string;
  @field(t.string()) phoneCountryCode!: string;
}

class Contact extends Resource {
  @field(t.guid(), { name: 'ContactID' }) id!: string;
  @field(t.string()) name!: string;
  @field(t.array(Phone)) phones!: Phone[];
  @field(t.date().optional(), { name: 'UpdatedDateUTC' }) updatedAt?: Date;
}

class LineItem extends Resource {
  @field(t.guid(), { name: 'LineItemID' }) id!: string;
  @field(t.decimal()) quantity!: string;
  @field(t.decimal()) unitAmount!: string;
}

class Payment extends Resource {
  @field(t.guid(), { name: 'PaymentID' }) id!: string;
  @field(t.date()) date!: Date;
  @field(t.decimal()) amount!: string;
}

class Invoice extends Resource {
  @field(t.guid(), { name: 'InvoiceID' }) id!: string;
  @field(t.enum(InvoiceType, { names: { Payable: 'ACCPAY', Receivable: 'ACCREC' } })) type!: InvoiceType;
  @field(t.enum(InvoiceStatus)) status!: InvoiceStatus;
  @field(Contact) contact!: Contact;
  @field(t.date()) date!: Date;
  @field(t.date().using(dateFormat('s')), { name: 'DateString' }) dateFromText!: Date;
  @field(t.date(), { name: 'UpdatedDateUTC' }) updatedAt!: Date;
  @field(t.date().optional()) fullyPaidOnDate?: Date;
  @field(t.array(LineItem)) lineItems!: LineItem[];
  @field(t.array(Payment).optional()) payments?: Payment[];
  @field(t.decimal()) total!: string;
}

@model({ unknownMembers: 'error' })
class Envelope {
  @field(t.guid()) id!: string;
  @field(t.literal('OK')) status!: 'OK';
  @field(t.string()) providerName!: string;
  @field(t.date(), { name: 'DateTimeUTC' }) sentAt!: Date;
  @field(t.record(t.int()).optional(), { name: 'pagination' }) pagination?: Record<string, number>;
  @field(t.array(Invoice)) invoices!: Invoice[];
}

const payloads = payloadsOf('xero');
const instantOf = (text: string): Date => new Date(Number.parseInt(text.slice('/Date('.length), 10));

describe.each([true, false])('compile: %s', (compile) => {
  const xero = createSerializer({ naming: 'PascalCase', converters: [msDate()], compile }).codec(Envelope);

  test.each(Object.entries(payloads))('%s reads into typed values', (_, text) => {
    const raw = JSON.parse(text);
    const { sentAt, invoices } = xero.parse(text);
    expect(sentAt).toEqual(instantOf(raw.DateTimeUTC));
    expect(invoices.map(({ total }) => total)).toEqual(text.match(/(?<="Total": )[\d.]+/g));
    for (const [index, invoice] of invoices.entries()) {
      const sent = raw.Invoices[index];
      expect(invoice).toBeInstanceOf(Invoice);
      expect(invoice.contact).toBeInstanceOf(Contact);
      expect(invoice).toMatchObject({
        id: sent.InvoiceID,
        type: InvoiceType.Receivable,
        status: sent.Status,
        date: instantOf(sent.Date),
        dateFromText: instantOf(sent.Date),
        updatedAt: instantOf(sent.UpdatedDateUTC),
        rest: { CurrencyCode: sent.CurrencyCode },
      });
      expect(invoice.fullyPaidOnDate instanceof Date).toBe(invoice.status === InvoiceStatus.Paid);
      expect(invoice.lineItems.map((line) => line.constructor)).toEqual(sent.LineItems.map(() => LineItem));
    }
  });

  test.each(Object.entries(payloads))('%s is written with nothing lost, and reads back equal', (_, text) => {
    const value = xero.parse(text);
    const written = xero.stringify(value);
    expect(xero.parse(written)).toStrictEqual(value);
    // A Date has no offset, so a declared date is written without one.
    const parse = (json: string): unknown => JSON.parse(json.replaceAll('+0000)', ')'));
    expect(parse(written)).toEqual(parse(text));
  });
});
