// Runs turbo tasks with telemetry off. An npm script cannot set a variable in a way that every shell accepts.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';

const tasks = process.argv.slice(2);

// On a cache hit turbo lays its files over those that are there, which would keep the chunks of another build.
if (tasks.includes('build')) rmSync(new URL('../dist', import.meta.url), { recursive: true, force: true });

const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
const { status } = spawnSync(process.execPath, [turbo, 'run', ...tasks], {
  stdio: 'inherit',
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' },
});
process.exit(status ?? 1);
