// Nothing here imports the main entry, yet the declarations must name `Type`, `Converter` and others that it exports.
import { aspNetCore } from 'wireform/dotnet';
import { temporal, timeSpan } from 'wireform/temporal';
import * as t from 'wireform/types';

export const Line = t.object({ sku: t.string(), version: t.version(), at: temporal.instant(), rest: t.json() });
export const preset = aspNetCore();
export const span = timeSpan();
