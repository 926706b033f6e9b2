import type { SourceLocation } from '../model/syntax.js';

/** A problem in the input. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** Absent only when no file is at fault. */
  readonly location?: SourceLocation;
  readonly hint?: string;
}

export interface ReportOptions {
  readonly hint?: string;
  /** Reports with the same key are repeats of one problem: the first is shown, with a count of the rest. */
  readonly repeatKey?: string;
}

/** Where a stage sends its problems. Stages report and go on, so that one run shows many. */
export interface Reporter {
  error(message: string, location?: SourceLocation, options?: ReportOptions): void;
  /** Strict mode makes it an error. */
  warning(message: string, location?: SourceLocation, options?: ReportOptions): void;
  /** A warning about valid input, such as a name that had to change. Strict mode leaves it a warning. */
  notice(message: string, location?: SourceLocation, options?: ReportOptions): void;
}
