// What index.ts takes from the files under runtime/.
import type { Names } from './names.js';

export const RUNTIME = {
  'callback-handles': [
    'callBack',
    'defineCallbackInterface',
    'makeCallback',
    'privateData',
    'relinquish',
    'retain',
  ],
  counts: ['handles'],
  errors: ['clear', 'defineErrorBases', 'fail', 'refuseNulls', 'required'],
  handles: ['castTo', 'enter', 'query_interface', 'ref', 'unref', 'wrapOrNull'],
  kinds: ['Kind'],
  objects: ['type CountedHandle', 'handleOf', 'objectOf'],
  strings: ['STRING_SHAPE', 'stringOf', 'textOf'],
  types: ['type Input', 'type Is', 'type Or'],
};

/** The runtime's public part. `index-exports.hbs` spells its functions and constants with the prefix. */
export function claimRuntimeNames(names: Names) {
  const functions =
    'mkref mkref_dup mkref_own ref unref length charAt concat endsWith equal equalIgnoreCase isEmpty startsWith';
  for (const name of functions.split(' ')) names.function(`str_${name}`);
  for (const name of ['live_handles', 'live_strings', 'exc_error']) names.function(name);
  for (const code of ['NOEXCEPTION_ERR', 'NULL_POINTER_ERR', 'BAD_ARGUMENT_ERR', 'UNEXPECTED_ERR'])
    names.constant(code, `runtime ${code}`);
  return {
    handle: names.type('Handle'),
    vtab: names.type('Vtab'),
    string: names.type('DOMString'),
    exception: names.type('Exception'),
  };
}
