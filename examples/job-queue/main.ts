// Sends typed, versioned jobs through BullMQ to two worker processes.
//   npx tsx examples/job-queue/main.ts
// It uses the Redis at REDIS_URL, or else starts the redis-server on the PATH.
import { randomUUID } from 'node:crypto';
import { Queue, QueueEvents } from 'bullmq';
import { ArchiveAccount } from './archive-plugin.js';
import { jobs, SendInvoice } from './jobs.js';
import { startRedis } from './local-redis.js';
import { startWorker } from './start-worker.js';

const dueAt = new Date('2031-03-05T08:00:00Z');

// BullMQ passes job data through JSON.stringify and JSON.parse, so the envelope travels as a string.
const payloads = {
  invoice: jobs.serialize(Object.assign(new SendInvoice(), { accountId: 9007199254740993n, dueAt, total: '19.90' })),
  'plug-in': jobs.serialize(
    Object.assign(new ArchiveAccount(), { accountId: 2n ** 63n - 1n, dueAt, folders: new Set(['mail', 'files']) }),
  ),
  'older release': '{"$v":1,"data":{"$type":"invoice","accountId":9007199254740995,"due":1709627289,"total":5.00}}',
  'newer release': '{"$v":3,"data":{"$type":"invoice"}}',
};

const redis = process.env.REDIS_URL ? { url: process.env.REDIS_URL, stop: async () => {} } : await startRedis();
const name = `wireform-example-${randomUUID()}`;
const connection = { url: redis.url };
const workers = await Promise.all([startWorker(redis.url, name), startWorker(redis.url, name)]);
const queue = new Queue<string, string>(name, { connection });
const events = new QueueEvents(name, { connection });

try {
  await events.waitUntilReady();
  for (const [label, payload] of Object.entries(payloads)) {
    const job = await queue.add(label, payload);
    const outcome = await job.waitUntilFinished(events, 60_000).catch((error: Error) => `failed: ${error.message}`);
    console.log(`${label}: ${outcome}`);
  }
} finally {
  await Promise.all(workers.map((worker) => worker.stop()));
  await queue.obliterate({ force: true });
  await Promise.all([queue.close(), events.close()]);
  await redis.stop();
}
