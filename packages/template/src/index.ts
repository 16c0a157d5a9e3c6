export type { RenderOptions, StringifyOptions, Template } from './api.js';
export { jsonText } from './json-text.js';
export { type ParseTemplateOptions, parseTemplate } from './parse-template.js';
export { type Instance, instance } from './spec/instance.js';
export type { Spec } from './spec/spec-types.js';
export { type Variable, variable } from './spec/variable.js';
export { type TemplateOptions, template } from './template.js';
export type { PlaceholderStyle } from './text/style.js';
