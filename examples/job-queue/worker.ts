// One worker process. main.ts starts two.
import { UnrecoverableError, Worker } from 'bullmq';
import { SerializationError } from 'wireform';
import './archive-plugin.js';
import { type Job, jobs } from './jobs.js';

const { QUEUE, REDIS_URL } = process.env;
if (!QUEUE || !REDIS_URL) throw new Error('A worker needs QUEUE and REDIS_URL. main.ts sets them.');

const worker = new Worker<string, string>(
  QUEUE,
  async (queued) => {
    let job: Job;
    let stale: boolean;
    try {
      ({ value: job, stale } = jobs.deserialize(queued.data));
    } catch (error) {
      // Trying again would not help this worker. The job stays in the failed set, as it was sent.
      throw error instanceof SerializationError ? new UnrecoverableError(error.message) : error;
    }
    if (stale) await queued.updateData(jobs.serialize(job));
    return `${job.run()} (${stale ? 'migrated, ' : ''}process ${process.pid})`;
  },
  { connection: { url: REDIS_URL } },
);

// The channel to the parent closes when the parent is done, and also when it dies.
process.once('disconnect', () => void worker.close(true).finally(() => process.exit()));
await worker.waitUntilReady();
process.send?.('ready');
