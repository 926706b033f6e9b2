// Entity references that stay in an attribute's value.
import type { Attr } from '../interfaces/attr.js';
import { EntityReference } from '../interfaces/entity-reference.js';
import type { Node } from '../interfaces/node.js';
import { Text } from '../interfaces/text.js';
import { freeze } from '../mutation/copy.js';

/** Where in a value a reference begins (with its name) or ends (with null). */
export interface ReferenceMark {
  readonly offset: number;
  readonly name: string | null;
}

/** Moves the marks of `value` to where they fall in `collapsed`, which only lacks some spaces. */
export function collapseMarks(
  marks: readonly ReferenceMark[],
  value: string,
  collapsed: string,
): ReferenceMark[] {
  let from = 0;
  let to = 0;
  return marks.map(({ offset, name }) => {
    for (; from < offset; from++) if (value[from] === collapsed[to]) to++;
    return { offset: to, name };
  });
}

/** Turns the plain value of a new attribute into text and references. */
export function restoreReferences(attr: Attr, marks: readonly ReferenceMark[]): void {
  const { document } = attr._state;
  const { value } = attr;
  attr._content = '';
  let parent: Node = attr;
  let done = 0;
  for (const { offset, name } of marks) {
    if (offset > done) parent._append(new Text(document, value.slice(done, offset)));
    done = offset;
    if (name !== null) {
      const reference = new EntityReference(document, name);
      parent._append(reference);
      parent = reference;
    } else {
      if (parent._parent === attr) freeze(parent);
      parent = parent._parent!;
    }
  }
  if (done < value.length) attr._append(new Text(document, value.slice(done)));
}
