import type { SourceLocation } from '../model/syntax.js';
import type { Reporter, ReportOptions } from './diagnostic.js';

type Report = (
  kind: keyof Reporter,
  message: string,
  location?: SourceLocation,
  options?: ReportOptions,
) => void;

/** A reporter that sends all three kinds of report to one function. */
export function reporterOf(report: Report): Reporter {
  return {
    error: (...details) => report('error', ...details),
    warning: (...details) => report('warning', ...details),
    notice: (...details) => report('notice', ...details),
  };
}

/** Gives `fallback` to the reports that have no location. */
export function reportingAt(fallback: SourceLocation | undefined, reporter: Reporter): Reporter {
  return reporterOf((kind, message, location, options) =>
    reporter[kind](message, location ?? fallback, options),
  );
}
