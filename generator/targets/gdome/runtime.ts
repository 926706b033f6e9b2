// What index.ts takes from the files under runtime/.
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
