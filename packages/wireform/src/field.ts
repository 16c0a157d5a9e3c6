import { date } from '@wireform/converters';
import { createField, type FieldDecoratorFactory } from '@wireform/decorators';

/**
 * Declares a member of a class model. Under `experimentalDecorators` the type may be left to reflect-metadata.
 *
 * @example
 * class Order {
 *   @field(t.date().optional(), { name: 'Shipped' }) shippedAt?: Date;
 * }
 */
export const field: FieldDecoratorFactory = /* @__PURE__ */ createField([[Date, date]]);
