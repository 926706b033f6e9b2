// The ways in which xmldom 0.9 and 0.8 tell a program of faults.
import type { Place } from '../tree/places.js';
import { ParseError } from './errors.js';

export type Level = 'warning' | 'error' | 'fatalError';

type Handler = (level: Level, message: string, context: object) => void;
type MessageHandler = (message: string) => void;

export interface ReportOptions {
  readonly onError?: Handler;
  readonly errorHandler?: Handler | MessageHandler | Partial<Record<Level, MessageHandler>>;
  /** 0.8 takes an object, and keeps the place in it. */
  readonly locator?: boolean | object;
}

export class Reporter {
  readonly locator: (Partial<Place> & { systemId?: string }) | undefined;

  constructor(private readonly options: ReportOptions) {
    const { locator = true } = options;
    this.locator = locator ? (typeof locator === 'object' ? locator : {}) : undefined;
  }

  report(level: Level, message: string, place?: Place): void {
    const { locator } = this;
    const { onError, errorHandler } = this.options;
    if (locator) Object.assign(locator, place);
    const where =
      place && locator
        ? `\n@${locator.systemId ?? ''}#[line:${place.lineNumber},col:${place.columnNumber}]`
        : '';
    const line = `[xmldom ${level}]\t${message}${where}`;
    if (onError) {
      try {
        onError(level, message, { locator });
      } catch (cause) {
        throw new ParseError(`Reporting ${level} "${message}" caused ${String(cause)}`, locator, cause);
      }
    } else if (typeof errorHandler === 'function') {
      // 0.8 gives a function of one parameter only the message.
      if (errorHandler.length === 1) (errorHandler as MessageHandler)(line);
      else errorHandler(level, line, { locator });
    } else if (errorHandler) {
      // 0.8 goes on after most faults, so a program may have no handler for fatal ones.
      (errorHandler[level] ?? (level === 'fatalError' ? errorHandler.error : undefined))?.(line);
    } else {
      console.error(line);
    }
  }

  /** Reports a fault that ends the parse, and returns the error to throw. */
  fatal(message: string, place?: Place, cause?: unknown): ParseError {
    this.report('fatalError', message, place);
    return new ParseError(message, this.locator, cause);
  }
}
