import { fork } from 'node:child_process';

/** A worker that runs in a process of its own. */
export interface WorkerProcess {
  readonly pid: number | undefined;
  stop(): Promise<void>;
}

/** Starts worker.ts, and waits until it takes jobs. */
export async function startWorker(url: string, queue: string): Promise<WorkerProcess> {
  const child = fork(new URL('./worker.ts', import.meta.url), {
    cwd: new URL('../..', import.meta.url),
    execArgv: ['--import', 'tsx'],
    env: { ...process.env, REDIS_URL: url, QUEUE: queue },
  });
  const exited = new Promise((resolve) => child.once('exit', resolve));
  await new Promise((resolve, reject) => {
    child.once('message', resolve).once('error', reject);
    void exited.then((code) => reject(new Error(`a worker ended with code ${code} before it was ready`)));
  });
  return {
    pid: child.pid,
    async stop() {
      if (child.connected) child.disconnect();
      await exited;
    },
  };
}
