import type { Job } from '../harness/job.js';
import type { Direction } from '../workloads/index.js';

/** A row of the throughput table. Its file is loaded only by its own processes. */
export interface Entry extends Pick<Job, 'file' | 'decorators'> {
  readonly title: string;
  /** The letters of its workloads; all by default. */
  readonly workloads?: string;
  readonly only?: Direction;
  readonly isPeer?: boolean;
}

// The peers round the numbers of (f).
const peer = { workloads: 'abcde', isPeer: true };
const jsonc = { workloads: 'f', only: 'read' } as const;

/** The contenders, by their names on the command line. */
export const CONTENDERS: Readonly<Record<string, Entry>> = {
  json: { title: 'bare JSON', file: 'contenders/json.ts' },
  control: { title: 'bare JSON again (control)', file: 'contenders/json.ts' },
  'hand-written': { title: 'hand-written', file: 'contenders/hand-written/index.ts' },
  wireform: { title: 'wireform', file: 'contenders/wireform/compiled.ts' },
  'other-layout': {
    title: 'wireform, text in another layout',
    file: 'contenders/wireform/other-layout.ts',
    only: 'read',
  },
  standard: { title: 'wireform, standard decorators', file: 'contenders/wireform/compiled.ts', decorators: 'standard' },
  interpreter: { title: 'wireform, `compile: false`', file: 'contenders/wireform/interpreted.ts' },
  zod: { title: 'zod, compiled', file: 'contenders/zod.ts', ...peer },
  sury: { title: 'sury', file: 'contenders/sury/validating.ts', ...peer },
  'sury-encode': { title: 'sury, `encodeOrThrow` †', file: 'contenders/sury/trusting.ts', only: 'write', ...peer },
  typebox: { title: 'TypeBox', file: 'contenders/typebox.ts', ...peer },
  'fast-json-stringify': {
    title: 'fast-json-stringify †',
    file: 'contenders/fast-json-stringify.ts',
    only: 'write',
    ...peer,
  },
  'class-transformer': {
    title: 'class-transformer †',
    file: 'contenders/class-transformer/library.legacy.ts',
    ...peer,
  },
  'jsonc-parser': { title: 'jsonc-parser, no model †', file: 'contenders/jsonc/parser.ts', ...jsonc },
  'jsonc-scanner': { title: 'jsonc-parser, scanner alone †', file: 'contenders/jsonc/scanner.ts', ...jsonc },
};
