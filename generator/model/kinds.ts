import type { Definition, Member } from './syntax.js';

const phrases: Record<Definition['kind'] | Member['kind'], string> = {
  interface: 'an interface',
  callbackInterface: 'a callback interface',
  mixin: 'a mixin',
  namespace: 'a namespace',
  dictionary: 'a dictionary',
  exception: 'an exception',
  enum: 'an enum',
  typedef: 'a typedef',
  callback: 'a callback',
  constant: 'a constant',
  attribute: 'an attribute',
  operation: 'an operation',
  constructor: 'a constructor',
  iterable: 'an iterable',
  asyncIterable: 'an async iterable',
  maplike: 'a maplike',
  setlike: 'a setlike',
  field: 'a dictionary member',
};

/** A kind as a message says it, with its article. */
export function kindPhrase({ kind }: Pick<Definition | Member, 'kind'>): string {
  return phrases[kind];
}
