import type { Diagnostic } from './diagnostic.js';
import { formatDiagnostic } from './format.js';

/** The input has errors. Nothing was written. */
export class IdlsmithError extends Error {
  override readonly name = 'IdlsmithError';
  /** Every error and warning of the run, in the order found. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    super(errors.map((error) => formatDiagnostic(error)).join('\n'));
    this.diagnostics = diagnostics;
  }
}

/** Anything can be thrown, by a user's view module too. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
