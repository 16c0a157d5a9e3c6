import { classOf, hasWireformModel, lostModelOf } from '@wireform/class-transformer/detect';
import { type Class, type Codec, json, type MiniSerializer, type TypeLike } from '@wireform/core';
import { inspectCodec } from '@wireform/core/contract';
import { optionsOf } from '@wireform/core/extend';
import { formatText, type TextSettings } from '@wireform/core/text';

function isClass(value: unknown): value is Class {
  return typeof value === 'function' && value.prototype !== undefined;
}

/** The classes that a serializer has models for, and the codecs by which responses are written. */
export class Models {
  private readonly writer: MiniSerializer;
  private readonly textSettings: TextSettings;
  private readonly instanceCodecs = new WeakMap<Class, Codec | null>();

  constructor(readonly serializer: MiniSerializer) {
    // A response may hold what no log should. It is written in compact pieces, which are formatted as a whole.
    this.writer = serializer.with({ quoteValues: false, indent: 0 });
    this.textSettings = inspectCodec(serializer.codec(json()), 'WireformModule').settings;
  }

  /** Whether a value is a class with a model. One that only has class-transformer's decorators is left to NestJS. */
  isModel(value: unknown): value is Class {
    return isClass(value) && hasWireformModel(value, optionsOf(this.serializer));
  }

  /** The class with a model, if any, whose rules a mapped type of NestJS has lost. */
  lostModelOf(value: unknown): Class | undefined {
    return isClass(value) && !this.isModel(value) ? lostModelOf(value, optionsOf(this.serializer)) : undefined;
  }

  /** The codec that writes responses of a type. */
  responseCodec(type: TypeLike): Codec {
    return this.writer.codec(type);
  }

  /** The codec that writes an object, if it is an instance of a class with a model. */
  codecOfInstance(value: object): Codec | undefined {
    const target = classOf(value);
    if (!target) return undefined;
    let codec = this.instanceCodecs.get(target);
    if (codec === undefined) {
      codec = this.isModel(target) ? this.responseCodec(target) : null;
      this.instanceCodecs.set(target, codec);
    }
    return codec ?? undefined;
  }

  /** Applies the serializer's `indent` and `escape` to the text of a response. */
  format(text: string): string {
    return formatText(text, this.textSettings);
  }
}
