import 'reflect-metadata';
import { Exclude, Expose, Type } from 'class-transformer';
import { IsEmail, IsString, Min, ValidateNested } from 'class-validator';
import { epochDate, field, model, numberAsString, t } from 'wireform';

/** Still on class-transformer. */
export class Customer {
  @Expose({ name: 'e_mail' }) @IsEmail() email!: string;
  @Exclude({ toPlainOnly: true }) @IsString() password!: string;
  @Type(() => Date) since?: Date;
}

/** Moved to wireform. class-validator's decorators go on working beside `@field`. */
@model({ naming: 'snake_case' })
export class Order {
  @field(t.bigint().using(numberAsString())) orderId!: bigint;
  @field(t.date().using(epochDate())) placedAt!: Date;
  @field(t.int()) @Min(1) itemCount!: number;
  @field(Customer) @ValidateNested() customer!: Customer;
}
