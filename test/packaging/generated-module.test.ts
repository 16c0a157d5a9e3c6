import { build, transform } from 'esbuild';
import { expect, test } from 'vitest';
import { generate } from '../../packages/generate/src/generate.js';
import { answering, awkward } from '../../packages/generate/test/awkward.js';
import { described, object, openApi, ref } from '../../packages/generate/test/described.js';
import { compileErrors } from '../../packages/generate/test/generated-module.js';
import { sampleOf } from '../../packages/generate/test/payloads.js';

const string = { type: 'string' };

test('the module compiles under the settings of tsc --init, and without classes has only syntax that Node can strip', () => {
  const codeOf = (options) => described(awkward, options).code;
  // A union from samples takes unknown tags too, and must still narrow by the known ones.
  const samples = ['{"$type":"Card","last4":"1"}', '{"$type":"Cash","till":1}'].map((text) => sampleOf(text));
  const narrowing = "export const show = (p: Root) => p.type === 'Card' ? p.last4 : p.type ? p.till : p.rest?.$type;";
  const modules = {
    sampled: generate({ samples }).code + narrowing,
    sampledClasses: generate({ samples }, { classes: true }).code + narrowing,
    plain: codeOf({}),
    strict: codeOf({ strict: true, keepUnknown: true }),
    classes: codeOf({ classes: true, keepUnknown: true }),
    empty: described(openApi({})).code,
  };
  expect(compileErrors(modules, { erasableSyntaxOnly: true })).toEqual([]);
});

test('the module in JavaScript is the one in TypeScript without its types', async () => {
  const compiled = async (javascript) => {
    const options = { loader: javascript ? 'js' : 'ts', minifyWhitespace: true };
    return (await transform(described(awkward, { javascript }).code, options)).code;
  };
  expect(await compiled(true)).toBe(await compiled(false));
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
