// The files under runtime/, and what index.ts takes from them.
import type { FileView } from '../../view/target.js';
import { objectLiteral } from '../../view/typescript/layout.js';
import { runtimeFile } from '../../view/typescript/runtime.js';
import type { Names } from './names.js';

const OWN_FILES = ['callback-handles', 'counts', 'errors', 'handles', 'kinds', 'objects', 'strings', 'types'];

export function runtimeFiles(): FileView[] {
  return OWN_FILES.map((name) => runtimeFile(name));
}

const from = (module: string, names: string) =>
  Object.fromEntries(names.split(' ').map((name) => [name, `./runtime/${module}.js`]));

/** The module of each value that index.ts may import. */
export const HELPERS: Readonly<Record<string, string>> = {
  fromCore: './core.js',
  ...from('access', 'deleteProperty getItem getProperty invoke itemsOf setProperty'),
  ...from('callback-handles', 'callBack defineCallbackInterface makeCallback privateData relinquish retain'),
  ...from('convert', 'unwrapArguments unwrapValue wrapValue'),
  ...from('counts', 'handles'),
  ...from('errors', 'clear defineErrorBases fail refuseNulls required'),
  ...from('handles', 'castTo enter query_interface ref unref wrapOrNull'),
  ...from('identity', 'CORE'),
  ...from('kinds', 'Kind'),
  ...from('objects', 'handleOf objectOf'),
  ...from('shapes', 'defineShapes'),
  ...from('strings', 'STRING_SHAPE stringOf textOf'),
};

export const TYPE_HELPERS = { ...from('objects', 'CountedHandle'), ...from('types', 'Input Is Or') };

/** The runtime's types that get a public name. */
export interface RuntimeTypes {
  readonly handle: string;
  readonly vtab: string;
  readonly string: string;
  readonly exception: string;
}

export function runtimeTypes(names: Names): RuntimeTypes {
  return {
    handle: names.type('Handle'),
    vtab: names.type('Vtab'),
    string: names.type('DOMString'),
    exception: names.type('Exception'),
  };
}

const statement = (keyword: string, entries: readonly string[], module: string) => {
  const tail = ` from './runtime/${module}.js';`;
  return `${keyword} ${objectLiteral(entries, keyword.length + 1 + tail.length)}${tail}`;
};

const STRING_FUNCTIONS = [
  ['makeString', 'mkref'],
  ['makeString', 'mkref_dup'],
  ['makeString', 'mkref_own'],
  ['refString', 'ref'],
  ['unrefString', 'unref'],
  ['lengthOf', 'length'],
  ...'charAt concat endsWith equal equalIgnoreCase isEmpty startsWith'.split(' ').map((name) => [name, name]),
];

const ERROR_CODES = ['NOEXCEPTION_ERR', 'NULL_POINTER_ERR', 'BAD_ARGUMENT_ERR', 'UNEXPECTED_ERR'];

/** The statements that give the runtime's public part its prefixed names. */
export function reexports(names: Names): string[] {
  const { handle, vtab, string, exception } = runtimeTypes(names);
  const renamed = (original: string, name: string) => `${original} as ${names.function(name)}`;
  const codes = ERROR_CODES.map((code) => `${code} as ${names.constant(code, `runtime ${code}`)}`);
  return [
    statement('import type', [`Exception as ${exception}`], 'errors'),
    statement('import type', [`DOMString as ${string}`], 'strings'),
    statement('import type', [`Handle as ${handle}`, `Vtab as ${vtab}`], 'types'),
    '',
    `export type { ${[string, exception, handle, vtab].join(', ')} };`,
    statement(
      'export',
      [renamed('liveHandles', 'live_handles'), renamed('liveStrings', 'live_strings')],
      'counts',
    ),
    statement('export', [...codes, renamed('errorOf', 'exc_error')], 'errors'),
    statement('export', ['unwrap'], 'handles'),
    statement(
      'export',
      STRING_FUNCTIONS.map(([original, name]) => renamed(original, `str_${name}`)),
      'strings',
    ),
  ];
}
