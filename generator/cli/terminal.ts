import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { formatDiagnostic } from '../diagnostics/format.js';

/** What a command knows of its process. */
export interface Terminal {
  readonly cwd: string;
  out(text: string): void;
  err(text: string): void;
  /** From now on Ctrl+C aborts the signal, and no longer ends the process. */
  catchInterrupt(): AbortSignal;
}

const MAX_SHOWN = 100;

export const count = (amount: number, noun: string) => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

export function printError(terminal: Terminal, message: string, hint?: string): void {
  terminal.err(`${formatDiagnostic({ severity: 'error', message, hint })}\n`);
}

/** Of too many diagnostics it shows the first of each severity, so that warnings never hide an error. */
export function printDiagnostics(
  terminal: Terminal,
  diagnostics: readonly Diagnostic[],
  sourceOf: (file: string) => string | undefined,
): void {
  const totals = { error: 0, warning: 0 };
  const lines = diagnostics
    .filter(({ severity }) => ++totals[severity] <= MAX_SHOWN)
    .map((diagnostic) =>
      formatDiagnostic(diagnostic, diagnostic.location && sourceOf(diagnostic.location.file)),
    );
  if (diagnostics.length > 1) {
    const hidden = diagnostics.length - lines.length;
    const tally = Object.entries(totals).flatMap(([severity, total]) =>
      total > 0 ? count(total, severity) : [],
    );
    lines.push(`${tally.join(' and ')}${hidden > 0 ? ` (${hidden} not shown)` : ''}`);
  }
  if (lines.length > 0) terminal.err(`${lines.join('\n')}\n`);
}
