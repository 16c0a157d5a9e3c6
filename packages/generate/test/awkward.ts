import { object, openApi, ref } from './described.js';

const string = { type: 'string' };

/** A path whose GET answers with a schema. */
export const answering = (operationId: string, schema: object): object => ({
  get: { operationId, responses: { 200: { content: { 'application/json': { schema } } } } },
});

/** Texts that would end a comment or a string, or speak to a compiler, if they were printed as they are. */
export const AWKWARD = [
  '*/ export const x = 1; /*',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is what a template would run
  '\'"`${x}\\',
  'a\nb\u2028c\u202e\ud800',
  '@internal #__PURE__',
  '__proto__',
  '',
];

/** A description whose names and texts are hard to print. */
export const awkward = {
  ...openApi(
    {
      Texts: {
        ...object(Object.fromEntries(AWKWARD.map((text) => [text, { ...string, description: text, default: text }]))),
        description: AWKWARD.join('\n'),
      },
      Strings: { enum: AWKWARD, 'x-enumNames': [...AWKWARD].reverse(), 'x-enumDescriptions': AWKWARD },
      Numbers: { enum: [0, 1, 2, 3, -4, 5], 'x-enumNames': AWKWARD },
      Members: object({
        constructor: string,
        id: string,
        ID: string,
        '+1': string,
        '-1': string,
        '2fa': string,
        größe: string,
      }),
      Error: object({ at: { type: 'string', format: 'date-time' }, span: { type: 'string', format: 'time-span' } }),
      Record: { additionalProperties: ref('Record') },
      Date: { type: 'array', items: { enum: [-1] }, nullable: true },
      Type: { type: 'string', pattern: '^[\\w\\-]+\\p{L}/$' },
      Base: { ...object({ kind: string, error: ref('Error') }, 'kind'), discriminator: { propertyName: 'kind' } },
      Derived: { allOf: [ref('Base'), object({ next: ref('Base'), rest: { type: 'integer', enum: [1, 2] } })] },
      Loose: { ...object({ kind: string }), discriminator: { propertyName: 'kind' } },
      Tight: { allOf: [ref('Loose'), object({ size: string })] },
      Refined: { allOf: [ref('Members'), object({ id: { type: 'integer' } }, 'id')], additionalProperties: string },
    },
    { "/a'b": answering('delete', ref('Texts')), '/b': answering('operation', string), '/c': answering('t', string) },
  ),
  info: { title: AWKWARD.join(' ') },
};
