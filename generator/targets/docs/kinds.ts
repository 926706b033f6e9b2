import type { Definition, Member } from '../../target.js';

/** The heading of each kind of definition, in the order of the overview. */
export const definitionHeadings: Record<Definition['kind'], string> = {
  interface: 'Interfaces',
  namespace: 'Namespaces',
  mixin: 'Mixins',
  callbackInterface: 'Callback interfaces',
  callback: 'Callbacks',
  dictionary: 'Dictionaries',
  enum: 'Enums',
  exception: 'Exceptions',
  typedef: 'Typedefs',
  constant: 'Constants',
};

/** The heading of each kind of member, in the order of a page. */
export const memberHeadings: Record<Member['kind'], string> = {
  constructor: 'Constructors',
  field: 'Members',
  attribute: 'Attributes',
  operation: 'Operations',
  iterable: 'Iteration',
  asyncIterable: 'Iteration',
  maplike: 'Iteration',
  setlike: 'Iteration',
  constant: 'Constants',
};

export const kindName = ({ kind }: Definition | Member) =>
  kind === 'field' ? 'dictionary member' : kind.replace(/[A-Z]/, ' $&').toLowerCase();

/** The id of a heading, which no member can have. */
export const headingId = (title: string) => `section:${title.toLowerCase().replaceAll(' ', '-')}`;
