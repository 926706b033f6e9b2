import type { SourceLocation } from '../model/syntax.js';

/** What `@index`, `@root` and their kin read. */
export type Frame = Record<string, unknown>;

/** The part of Handlebars' runtime options that every template hands on. */
export interface PrintOptions {
  readonly data: Frame;
  readonly partials: Readonly<Record<string, Print | undefined>>;
}

/** A template that is ready to run. Handlebars takes such a function as a partial. */
export type Print = (context: unknown, options: PrintOptions) => string;

/** What `{{value}}` prints. */
export type Escape = (value: unknown) => string;

export interface Template {
  /** Where its errors are reported. */
  readonly file: string;
  /** Escaping is chosen here and not at compile time, so that one shared partial serves every target. */
  link(escape: Escape): Print;
}

/** Templates by their file name, without `.hbs`. */
export type Templates = ReadonlyMap<string, Template>;

/** The folder whose templates every target can use. */
export const SHARED_FOLDER = 'shared';

export class TemplateError extends Error {
  constructor(
    message: string,
    readonly location: SourceLocation,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export const startOf = (file: string): SourceLocation => ({ file, line: 1, column: 1 });
