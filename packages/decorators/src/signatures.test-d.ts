import { lazy, string } from '@wireform/core';
import { createField } from './index.js';

const field = createField([]);

class Sealed {
  private constructor(readonly code: string) {}
}

declare const Callable: { (): Sealed; new (): Sealed; readonly prototype: Sealed };

export class FunctionsAsTypes {
  // @ts-expect-error the function was not called
  @field(string) name!: string;
  // @ts-expect-error a class defined later needs lazy()
  @field(() => Sealed) bare!: Sealed;
  @field(lazy(() => Sealed)) deferred!: Sealed;
  @field(Sealed) sealed!: Sealed;
  @field(Callable) callable!: Sealed;
}
