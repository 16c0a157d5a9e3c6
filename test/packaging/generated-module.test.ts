import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { answering, awkward } from '../../packages/generate/test/awkward.js';
import { described, object, openApi, ref } from '../../packages/generate/test/described.js';
import { compileErrors } from '../../packages/generate/test/generated-module.js';

const string = { type: 'string' };

test('the module compiles under the settings of tsc --init, and without classes has only syntax that Node can strip', () => {
  const codeOf = (options) => described(awkward, options).code;
  const modules = {
    plain: codeOf({}),
    strict: codeOf({ strict: true, keepUnknown: true }),
    classes: codeOf({ classes: true, keepUnknown: true }),
    empty: described(openApi({})).code,
  };
  expect(compileErrors(modules, { erasableSyntaxOnly: true })).toEqual([]);
});

test('a bundle with one operation holds only the schemas that it needs', async () => {
  const { code } = described(
    openApi(
      {
        Kept: object({ keptMember: string }),
        Lost: object({
          lostMember: { type: 'string', format: 'date' },
          level: { enum: [1], 'x-enumNames': ['LostName'] },
        }),
      },
      {
        '/kept': answering('getKept', ref('Kept')),
        '/lost': answering('getLost', { type: 'array', items: ref('Lost') }),
      },
    ),
  );
  const { outputFiles } = await build({
    stdin: { contents: `${code.replaceAll(/^export /gm, '')}\nconsole.log(getKept);`, loader: 'ts' },
    bundle: true,
    format: 'esm',
    external: ['wireform'],
    write: false,
  });
  const body = outputFiles[0].text.replace(/^import .*?;$/gms, '');
  expect(body).toContain('keptMember');
  expect(body).not.toMatch(/lost|dateFormat/i);
});
