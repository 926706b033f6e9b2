import type { SourceLocation } from '../model/syntax.js';
import type { Diagnostic, Reporter, ReportOptions } from './diagnostic.js';

interface Entry {
  readonly diagnostic: Diagnostic;
  repeats: number;
}

/** Keeps what the stages report, in order, with repeats folded into their first occurrence. */
export class DiagnosticCollector implements Reporter {
  readonly #strict: boolean;
  readonly #entries = new Map<string, Entry>();
  readonly #seen = new Set<string>();
  #hasErrors = false;

  constructor({ strict = false }: { strict?: boolean } = {}) {
    this.#strict = strict;
  }

  get hasErrors(): boolean {
    return this.#hasErrors;
  }

  get diagnostics(): Diagnostic[] {
    return Array.from(this.#entries.values(), ({ diagnostic, repeats }) =>
      repeats === 0
        ? diagnostic
        : { ...diagnostic, message: `${diagnostic.message} (and ${repeats} more like it)` },
    );
  }

  error(message: string, location?: SourceLocation, options?: ReportOptions): void {
    this.#add('error', message, location, options);
  }

  warning(message: string, location?: SourceLocation, options?: ReportOptions): void {
    this.#add(this.#strict ? 'error' : 'warning', message, location, options);
  }

  notice(message: string, location?: SourceLocation, options?: ReportOptions): void {
    this.#add('warning', message, location, options);
  }

  #add(
    severity: Diagnostic['severity'],
    message: string,
    location?: SourceLocation,
    { hint, repeatKey }: ReportOptions = {},
  ): void {
    if (severity === 'error') this.#hasErrors = true;

    // A mixin's member is met once per interface, and once per target, but it is one problem.
    const identity = JSON.stringify([severity, message, location?.file, location?.line, location?.column]);
    if (this.#seen.has(identity)) return;
    this.#seen.add(identity);

    const key = repeatKey === undefined ? identity : `${severity} ${repeatKey}`;
    const first = this.#entries.get(key);
    if (first) {
      first.repeats++;
      return;
    }
    const diagnostic = { severity, message, ...(location && { location }), ...(hint && { hint }) };
    this.#entries.set(key, { diagnostic, repeats: 0 });
  }
}
