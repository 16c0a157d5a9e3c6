import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Queue, QueueEvents } from 'bullmq';
import { expect, onTestFinished, test } from 'vitest';
import { jobs, SendInvoice } from '../../examples/job-queue/jobs.js';
import { startRedis } from '../../examples/job-queue/local-redis.js';
import { startWorker } from '../../examples/job-queue/start-worker.js';

test('workers in other processes take typed, versioned jobs from Redis', async () => {
  const redis = await startRedis();
  onTestFinished(() => redis.stop());
  const connection = { url: redis.url };
  const queue = new Queue<string, string>('jobs', { connection });
  const events = new QueueEvents('jobs', { connection });
  onTestFinished(async () => void (await Promise.all([queue.close(), events.close()])));
  await events.waitUntilReady();

  /** Gives the worker's answer, and the job's data as Redis has it afterwards. */
  async function send(payload: string): Promise<[answer: string, data: string | undefined]> {
    const job = await queue.add('job', payload, { attempts: 3 });
    const answer = await job.waitUntilFinished(events).catch((error: Error) => error.message);
    return [answer, (await queue.getJob(job.id as string))?.data];
  }

  const first = await startWorker(redis.url, 'jobs');
  onTestFinished(() => first.stop());
  const invoice = Object.assign(new SendInvoice(), {
    accountId: 2n ** 63n - 1n,
    dueAt: new Date('2031-01-01'),
    total: '19.90',
  });
  expect(await send(jobs.serialize(invoice))).toEqual([
    `invoiced account 9223372036854775807 for 19.90, due in 2031 (process ${first.pid})`,
    '{"$v":2,"data":{"$type":"invoice","accountId":9223372036854775807,"dueAt":"2031-01-01T00:00:00.000Z","total":19.90}}',
  ]);
  await first.stop();

  const second = await startWorker(redis.url, 'jobs');
  onTestFinished(() => second.stop());
  expect(
    await send('{"$v":1,"data":{"$type":"archive","accountId":9007199254740993,"due":0,"folders":["a"]}}'),
  ).toEqual([
    `archived 1 folders of account 9007199254740993 (migrated, process ${second.pid})`,
    '{"$v":2,"data":{"$type":"archive","accountId":9007199254740993,"dueAt":"1970-01-01T00:00:00.000Z","folders":["a"]}}',
  ]);
  const broken = '{"$v":1,"data":{"$type":"invoice","due":"soon"}}';
  expect(await send(broken)).toEqual(['$: the migration from version 1 to 2 failed: Invalid time value', broken]);
  expect((await queue.getFailed()).map((job) => job.attemptsMade)).toEqual([1]);
});

test('the example runs by itself', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', 'examples/job-queue/main.ts'], {
    cwd: new URL('../..', import.meta.url),
    env: { ...process.env, REDIS_URL: '' },
  });
  expect(stdout.replace(/process \d+/g, 'process').split('\n')).toEqual([
    'invoice: invoiced account 9007199254740993 for 19.90, due in 2031 (process)',
    'plug-in: archived 2 folders of account 9223372036854775807 (process)',
    'older release: invoiced account 9007199254740995 for 5.00, due in 2024 (migrated, process)',
    "newer release: failed: $: the value has version 3, which is newer than this program's version 2",
    '',
  ]);
});
