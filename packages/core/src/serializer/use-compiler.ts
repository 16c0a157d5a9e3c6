import { compileContract } from '../compile/compiler.js';
import { FAIL, type Outcome } from '../interpret/run.js';
import type { Settings } from './context.js';
import type { PreparedContract } from './prepared-contract.js';
import { tryFirst } from './try-first.js';

/** Generates a contract's code for its second call, as a single call would not repay that. `compile: true` does not wait. */
export function beginCall(prepared: PreparedContract): void {
  if (prepared.calls > 1) return;
  const { contract, interpreter } = prepared;
  if (prepared.calls++ === (contract.options.compile ? 0 : 1))
    prepared.compiled = compileContract(contract, interpreter);
}

/** Reads or writes with a contract's generated code, if it has any. */
export function tryCompiled(
  prepared: PreparedContract,
  step: 'read' | 'stringify',
  value: unknown,
  settings: Settings,
): Outcome {
  const { compiled } = prepared;
  return compiled
    ? tryFirst(step === 'read' ? compiled.read : compiled.stringify, value, prepared.startRun(settings))
    : FAIL;
}
