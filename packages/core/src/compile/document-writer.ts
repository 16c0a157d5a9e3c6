import type { Node } from '../contract/node.js';
import { TEXT } from '../interpret/output.js';
import { FAIL, type GeneratedFunction, type Outcome, type Run, type Step } from '../interpret/run.js';
import { RawTexts } from '../text/raw-texts.js';
import { TextBuffer } from '../text/text-buffer.js';
import type { Compiler } from './compiler.js';

/**
 * Whether `JSON.stringify` outruns generated code on ordinary text, as it does from V8 13.8 on and in JavaScriptCore. No
 * API tells that, so a method that came at about the same time stands for it. A wrong guess costs only speed.
 */
const HAS_FAST_STRINGIFY = 'fromBase64' in Uint8Array;

/** The way of writing is chosen anew after this many characters, so that one odd value does not decide it. */
const SAMPLE = 20_000;

/** When the buffer is slow for a sample, this many samples are copied before it is tried again, and the other way round. */
const PAUSE = 64;

/** To put one raw text into the result of `JSON.stringify` takes as long as about this many slow characters. */
const COST_OF_RAW = 60;

/** Writes a contract's text in one of two ways that give the same text: into a buffer, or through `JSON.stringify`. */
export function documentWriter(compiler: Compiler, node: Node, prefersCopy = HAS_FAST_STRINGIFY): Step {
  /** For how many more samples the preferred way is not used. */
  let pause = 0;
  let written = 0;
  let slow = 0;
  let append: GeneratedFunction | undefined;
  let copier: GeneratedFunction | undefined;

  /** Notes a text, and how many of its characters did not suit the way in which it was written. */
  function note(length: number, slowLength: number): void {
    written += length;
    slow += slowLength;
    if (written < SAMPLE) return;
    if (pause > 0) pause--;
    else if (slow > written / 6) pause = PAUSE;
    written = slow = 0;
  }

  function writeIntoBuffer(value: unknown, run: Run): Outcome {
    append ??= compiler.bufferWriter(node);
    if (!append) return compiler.writer(node, TEXT)(value, run, 0);
    const buffer = TextBuffer.start();
    if (append(value, run, 0, buffer) === FAIL) return FAIL;
    const text = buffer.finish();
    note(text.length, buffer.slow);
    return text;
  }

  function writeCopy(value: unknown, run: Run): Outcome {
    copier ??= compiler.copier(node);
    // Some old libraries give every array or object a `toJSON`, which `JSON.stringify` would call.
    if (!copier || 'toJSON' in Array.prototype) return writeIntoBuffer(value, run);
    const texts = new RawTexts();
    const copy = copier(value, run, 0, texts);
    if (copy === FAIL) return FAIL;
    const text = texts.stringify(copy);
    if (text === undefined) return writeIntoBuffer(value, run);
    note(text.length, COST_OF_RAW * texts.list.length);
    return text;
  }

  return (value, run) => (prefersCopy === (pause === 0) ? writeCopy(value, run) : writeIntoBuffer(value, run));
}
