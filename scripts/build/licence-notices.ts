import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to carry along`);
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`===== ${name} ${version} (${license}) =====`, ...texts].join('\n\n');
}

/** An esbuild plug-in that writes the licence of every bundled dependency to one file. */
export function licenceNotices(file: string, extension: string): Plugin {
  return {
    name: 'licence-notices',
    setup(build) {
      build.onEnd(({ metafile }) => {
        if (!metafile) return;
        const folders = new Set(Object.keys(metafile.inputs).flatMap((input) => input.match(PACKAGE_FOLDER) ?? []));
        const notices = [...folders].map(noticeOf).sort();
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, `${[`The ${extension} files hold code from these packages.`, ...notices].join('\n\n')}\n`);
      });
    },
  };
}
