#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import process from 'node:process';
import { runCommand } from './run-command.js';

// A reader such as `head` may close the pipe before the module ends, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`error: cannot print the module: ${error.message}\n`);
  process.exit(2);
});

process.exitCode = await runCommand(process.argv.slice(2), {
  // This file is built into `dist/`, beside which the published manifest lies.
  get version(): string {
    return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
  },
  print: (text) => process.stdout.write(text),
  report: (line) => console.error(line),
});
