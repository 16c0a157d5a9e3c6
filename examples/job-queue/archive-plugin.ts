import { field, subtype, t } from 'wireform';
import { Job } from './jobs.js';

/** A job that a plug-in adds. Importing this file registers it, although the store has been made already. */
@subtype('archive')
export class ArchiveAccount extends Job {
  @field(t.set(t.string())) folders!: Set<string>;

  run(): string {
    return `archived ${this.folders.size} folders of account ${this.accountId}`;
  }
}
