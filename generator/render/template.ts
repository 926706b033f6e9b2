import Handlebars from 'handlebars/runtime';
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

/** What templates may call, besides `if`, `unless`, `each`, `with` and `lookup`. Views decide the rest. */
export const helpers = {
  eq: (left: unknown, right: unknown) => left === right,
  // Handlebars adds an argument of its own, which stands in the separator's place if that is left out.
  join: (list: unknown, separator: unknown) =>
    Array.isArray(list) ? list.join(typeof separator === 'string' ? separator : ', ') : '',
};

const environment = Handlebars.create();
// Handlebars' own `lookup` needs the wrapper that `linkProgram` leaves out.
const lookup = (object: object | undefined, key: string) =>
  object != null && Object.hasOwn(object, key) ? object[key as keyof object] : undefined;
environment.registerHelper({ ...helpers, lookup });
// Partials come with each call. Were there a table here too, each call would merge the two.
Object.assign(environment, { partials: undefined });

/** What Handlebars' precompiler makes of a template. */
export interface Program {
  main(container: object, context: unknown, helpers: object, ...rest: unknown[]): string;
}

/** Handlebars keeps a template's escaping and helpers in a container, which it first shows to `main`. */
export function linkProgram(program: Program, { escape }: Linkage): Print {
  const spec: Program = {
    ...program,
    main(container, context, _, ...rest) {
      // Its wrapper around each helper takes longer than most helpers do.
      Object.assign(container, { escapeExpression: escape, helpers: environment.helpers });
      if (!('main_d' in program)) spec.main = program.main;
      return program.main(container, context, environment.helpers, ...rest);
    },
  };
  return environment.template(spec);
}

export const precompiled = (file: string, program: Program): Template => ({
  file,
  link: (linkage) => linkProgram(program, linkage),
});
