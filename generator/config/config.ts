/** Each target's own settings, by the target's name. */
export type TargetOptions = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

/** What the config, the flags and the library's options all can say. */
export interface Settings {
  /** IDL files, and folders of `.idl` and `.webidl` files. */
  readonly idl?: readonly string[];
  /** Errata and annotation sheets, in the order in which they apply. */
  readonly errata?: readonly string[];
  /** Folders to search for `#include` files. */
  readonly include?: readonly string[];
  /** Preprocessor macros: a list of `NAME` or `NAME=VALUE`, or each name's value. */
  readonly define?: readonly string[] | Readonly<Record<string, string | number | boolean>>;
  /** Makes a `bigint` of each `long long`, which is otherwise a `number`. */
  readonly bigint?: boolean;
  /** Lets only doc comments, and no plain ones, document the IDL. */
  readonly docCommentsOnly?: boolean;
  /** By default `typescript`, `java` and `gdome`. */
  readonly targets?: readonly string[];
  /** The folder that gets one folder per target. By default `generated`. */
  readonly out?: string;
  /** The module that exports a class per interface name: a path or a package. */
  readonly core?: string;
  /** The name of the library that `c` makes. By default that of the first IDL file. */
  readonly name?: string;
  /** A folder of templates that override the built-in ones or add targets. */
  readonly templates?: string;
  /** Makes errors of the warnings about faulty input. */
  readonly strict?: boolean;
  readonly options?: TargetOptions;
}

/** The content of `idlsmith.config.json`. Its paths start at its own folder. */
export interface Config extends Settings {
  readonly $schema?: string;
  readonly version: 1;
}

/** The `define` setting as a list. `false` leaves a macro undefined. */
export function macrosOf(define: NonNullable<Settings['define']>): readonly string[] {
  if (Array.isArray(define)) return define;
  return Object.entries(define).flatMap(([name, value]) =>
    value === false ? [] : `${name}=${value === true ? 1 : value}`,
  );
}

/** The default of the `name` setting, from the path of the first IDL file or folder. */
export function libraryNameOf(path: string): string {
  const base = path.replace(/^.*[\\/]|\.(?:web)?idl$/gi, '');
  return base.replace(/[^\w.+-]+/g, '_').replace(/^[\W_]+|\.+$/g, '') || 'api';
}

export const CONFIG_FILE = 'idlsmith.config.json';
export const DEFAULT_OUT = 'generated';
