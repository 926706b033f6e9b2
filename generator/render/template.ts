import type { SourceLocation } from '../model/syntax.js';

/** A template that is ready to run. Handlebars takes such a function as a partial. */
export type Print = (context: unknown, options?: object) => string;

/** What a template runs with. It comes this late so that one shared partial serves every target. */
export interface Linkage {
  /** What `{{value}}` prints. */
  escape(value: unknown): string;
  /** Prints another template of the target. */
  print(name: string, context: unknown): string;
}

export interface Template {
  /** Where its errors are reported. */
  readonly file: string;
  /** Whether it is a user's. */
  readonly own?: boolean;
  link(linkage: Linkage): Print;
}

/** Templates by their path in a target's folder, without `.hbs`. */
export type Templates = ReadonlyMap<string, Template>;

/** The folder whose templates every target can use. */
export const SHARED_FOLDER = 'shared';
/** The one subfolder of a target's that is read. */
export const RUNTIME_FOLDER = 'runtime';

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

export const withUnixLines = (text: string) => text.replace(/\r\n?/g, '\n');

/** A file that is no template prints itself. One of the runtime is a whole file, so it gets the banner. */
export function plainFile(file: string, name: string, read: () => string): Template {
  const hasBanner = name.startsWith(`${RUNTIME_FOLDER}/`);
  return {
    file,
    link:
      ({ print }) =>
      (context) =>
        (hasBanner ? print('banner', context) : '') + withUnixLines(read()),
  };
}
