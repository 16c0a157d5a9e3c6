import type { PipeTransform } from '@nestjs/common';
import { ConfigurationError, type Type, type TypeLike } from '@wireform/core';
import { toType } from '@wireform/core/extend';

const TYPE = /* @__PURE__ */ Symbol.for('wireform.nestjs.readAs');

/**
 * Names the type of a `@Body()`, `@Query()` or `@Param()` parameter. It outranks the class that reflection shows, as in
 * `@Body(readAs(t.array(Order)))` or `@Param('id', readAs(t.bigint()))`.
 */
export function readAs(type: TypeLike): PipeTransform {
  // The module takes this pipe off the parameter. If it is ever run, nothing has checked the value.
  const pipe = {
    [TYPE]: toType(type, 'readAs()'),
    transform(): never {
      throw new ConfigurationError(
        'readAs(): works only in the @Body(), @Query() or @Param() of an application that imports WireformModule.forRoot()',
      );
    },
  };
  return pipe;
}

/** The type that a pipe names, if `readAs` made it. */
export function typeNamedBy(pipe: unknown): Type | undefined {
  return Object(pipe)[TYPE];
}
