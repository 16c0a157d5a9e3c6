// What producers and workers share: the job types, and how they are stored.
import { createSerializer, field, subtype, t } from 'wireform';
import { versioned } from 'wireform/store';

/** Any job. Each subtype knows how to run itself. */
export abstract class Job {
  @field(t.bigint()) accountId!: bigint;
  @field(t.date()) dueAt!: Date;

  /** Does the work, and says what was done. */
  abstract run(): string;
}

/** A job that the application has built in. */
@subtype('invoice')
export class SendInvoice extends Job {
  @field(t.decimal()) total!: string;

  run(): string {
    return `invoiced account ${this.accountId} for ${this.total}, due in ${this.dueAt.getUTCFullYear()}`;
  }
}

/** Version 1 held the due date as Unix seconds, under `due`. */
export const jobs = versioned(createSerializer().codec(Job), {
  version: 2,
  migrations: { 1: ({ due, ...rest }: { due: number }) => ({ ...rest, dueAt: new Date(due * 1000).toISOString() }) },
});
