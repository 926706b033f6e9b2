import type { SourceLocation } from '../model/syntax.js';

/** The functions of Handlebars' runtime, as it hands them to a program. */
export interface Container {
  escapeExpression(value: unknown): string;
  invokePartial(partial: unknown, context: unknown, options: { indent?: string }): string;
}

/** What Handlebars' precompiler makes of a template. */
export interface Program {
  main(container: Container, ...rest: unknown[]): string;
}

export interface Template {
  /** Where its errors are reported. */
  readonly file: string;
  readonly program: Program;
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
