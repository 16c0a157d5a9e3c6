// One order, with the same rules in both libraries.
import 'reflect-metadata';
import { Type } from 'class-transformer';
import {
  IsArray,
  IsBoolean,
  IsDate,
  IsEmail,
  IsIn,
  IsInt,
  IsNumber,
  IsString,
  Min,
  MinLength,
  ValidateNested,
} from 'class-validator';
import { field, t } from 'wireform';

const STATUSES = ['open', 'paid', 'shipped'] as const;

class AddressDto {
  @IsString() street!: string;
  @IsString() city!: string;
  @IsString() postalCode!: string;
}

class LineDto {
  @IsString() @MinLength(1) sku!: string;
  @IsString() title!: string;
  @IsInt() @Min(1) quantity!: number;
  @IsNumber() @Min(0) unitPrice!: number;
}

export class OrderDto {
  @IsInt() id!: number;
  @IsIn(STATUSES) status!: string;
  @IsEmail() email!: string;
  @IsBoolean() isGift!: boolean;
  @IsDate() @Type(() => Date) placedAt!: Date;
  @ValidateNested() @Type(() => AddressDto) shipTo!: AddressDto;
  @IsArray() @ValidateNested({ each: true }) @Type(() => LineDto) lines!: LineDto[];
}

class Address {
  @field(t.string()) street!: string;
  @field(t.string()) city!: string;
  @field(t.string()) postalCode!: string;
}

class Line {
  @field(t.string({ minLength: 1 })) sku!: string;
  @field(t.string()) title!: string;
  @field(t.int({ minimum: 1 })) quantity!: number;
  @field(t.number({ minimum: 0 })) unitPrice!: number;
}

export class Order {
  @field(t.int()) id!: number;
  @field(t.enum(STATUSES)) status!: (typeof STATUSES)[number];
  @field(t.email()) email!: string;
  @field(t.boolean()) isGift!: boolean;
  @field(t.date()) placedAt!: Date;
  @field(Address) shipTo!: Address;
  @field(t.array(Line)) lines!: Line[];
}

/** An order of about 1 KB. */
export const ORDER_TEXT = JSON.stringify({
  id: 1_048_576,
  status: 'paid',
  email: 'orders@example.com',
  isGift: false,
  placedAt: '2026-01-05T10:00:00.000Z',
  shipTo: { street: '12 High Street', city: 'Cambridge', postalCode: 'CB2 1TN' },
  lines: Array.from({ length: 9 }, (_, index) => ({
    sku: `SKU-${10_000 + index}`,
    title: `Ruled notebook, A5, colour ${index}`,
    quantity: index + 1,
    unitPrice: 4.25 + index,
  })),
});
