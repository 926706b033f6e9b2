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

export function kindName(item: Definition | Member): string {
  if ('discriminator' in item && item.discriminator) return 'union';
  if (item.kind === 'field') return item.cases ? 'union member' : 'dictionary member';
  const mark = item.extendedAttributes.find(({ name }) => /^(?:Bitmask|Bitset|Annotation)$/.test(name));
  return (mark?.name ?? item.kind.replace(/[A-Z]/, ' $&')).toLowerCase();
}

/** The id of a heading, which no member can have. */
export const headingId = (title: string) => `section:${title.toLowerCase().replaceAll(' ', '-')}`;
