// The commands and flags, as one table from which both the parser and the help are made.

export interface FlagSpec {
  /** What its value is called in the help. A switch has none. */
  readonly value?: string;
  readonly short?: string;
  readonly repeatable?: boolean;
  readonly summary: string;
}

export const flags = {
  out: { value: 'DIR', short: 'o', summary: 'write to DIR/<target>/ (default: generated)' },
  target: {
    value: 'a,b',
    short: 't',
    repeatable: true,
    summary: 'typescript, java, gdome, smart, web, c, jvm, emscripten, docs (default: the first three)',
  },
  errata: { value: 'SHEET', repeatable: true, summary: 'apply an errata or annotation sheet; repeatable' },
  core: { value: 'MODULE', summary: 'the path or package that exports a class per interface' },
  name: { value: 'NAME', summary: "the library's name (default: that of the first IDL file)" },
  include: {
    value: 'DIR',
    short: 'I',
    repeatable: true,
    summary: 'search DIR for #include files; repeatable',
  },
  define: {
    value: 'NAME[=VALUE]',
    short: 'D',
    repeatable: true,
    summary: 'define a preprocessor macro; repeatable',
  },
  bigint: { summary: 'make a bigint of each long long, and not a number' },
  'doc-comments-only': { summary: 'take only /** */ and /// for documentation' },
  templates: { value: 'DIR', summary: 'override templates or add targets, from DIR/<target>/' },
  config: { value: 'FILE', short: 'c', summary: 'read settings from FILE; flags override them' },
  strict: { summary: 'make errors of the warnings about faulty input' },
  check: { summary: 'write nothing, and fail if the output is stale' },
  watch: { short: 'w', summary: 'run again whenever an input changes' },
  help: { short: 'h', summary: 'show this help' },
  version: { short: 'v', summary: 'print the version' },
} satisfies Record<string, FlagSpec>;

export type FlagName = keyof typeof flags;

export interface CommandSpec {
  readonly operands: string;
  readonly summary: string;
  readonly flags: readonly FlagName[];
  readonly examples: readonly string[];
}

const INPUTS = '[FILE|DIR...]';
const inputFlags = [
  'errata',
  'include',
  'define',
  'bigint',
  'doc-comments-only',
  'config',
  'strict',
] as const;
const outputFlags = ['out', 'target', 'core', 'name', 'templates', ...inputFlags] as const;

export const commands = {
  generate: {
    operands: INPUTS,
    summary: 'write bindings and reference pages',
    flags: [...outputFlags, 'check', 'watch'],
    examples: [
      'generate shapes.idl --out src/generated',
      'generate idl/ --errata errata.yaml --target typescript,docs',
      'generate url.idl --target java --core node:url',
      'generate --check',
    ],
  },
  build: {
    operands: INPUTS,
    summary: 'generate, and compile the core into a C library or a jar in build/',
    flags: outputFlags,
    examples: ['build shapes.idl --core src/core.ts --target c,jvm'],
  },
  check: {
    operands: INPUTS,
    summary: 'list IDL problems, and each member that the core lacks or mistypes',
    flags: ['core', 'out', 'target', ...inputFlags],
    examples: ['check shapes.idl --core src/core.ts', 'check idl/ --strict'],
  },
  scaffold: {
    operands: INPUTS,
    summary: "write the core's classes, or add the members that they lack",
    flags: ['core', 'out', 'target', ...inputFlags],
    examples: ['scaffold shapes.idl --core src/core.ts', 'scaffold url.idl --core src/core.ts --target web'],
  },
  convert: {
    operands: INPUTS,
    summary: 'print any dialect, patched, as current Web IDL',
    flags: inputFlags,
    examples: ['convert legacy.idl --errata errata.yaml > current.idl'],
  },
  inspect: {
    operands: INPUTS,
    summary: 'print the resolved model as JSON',
    flags: inputFlags,
    examples: ['inspect shapes.idl > model.json'],
  },
  init: {
    operands: '[DIR]',
    summary: 'start a project',
    flags: [],
    examples: ['init my-project'],
  },
} satisfies Record<string, CommandSpec>;

export type CommandName = keyof typeof commands;

export const EXIT = { ok: 0, badInput: 1, badUsage: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];
