import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { ElementSearch } from '../lists/element-search.js';
import { rootOf } from '../tree/traversal.js';
import { htmlTagOf } from './element.js';
import type { HTMLInputElement } from './elements/input.js';

const inputsByRoot = new WeakMap<Node, ElementSearch>();

function inputsUnder(root: Node): ElementSearch {
  if (!inputsByRoot.has(root))
    inputsByRoot.set(root, new ElementSearch(root, (element) => htmlTagOf(element) === 'input'));
  return inputsByRoot.get(root)!;
}

/**
 * The radio buttons of one name in one form, or in one tree and no form, in document order. Any other input
 * is a group by itself.
 */
export function groupOf(input: HTMLInputElement): readonly HTMLInputElement[] {
  const { name, type } = input;
  if (type !== 'radio' || name === '' || input._parent === null) return [input];
  const { form } = input;
  const namesakes: Iterable<Element> =
    form?.elements._named('name', name) ?? inputsUnder(rootOf(input)).named('name', name);
  return ([...namesakes] as HTMLInputElement[]).filter(
    (other) => other.type === 'radio' && other.form === form,
  );
}
