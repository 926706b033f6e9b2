import type { Node } from '../tree/node.js';
import { following } from '../tree/traversal.js';
import type { HTMLDocument } from './document.js';
import { HTMLInputElement } from './elements/input.js';
import { rootOf } from './relatives.js';

type GroupsByName = Map<string, HTMLInputElement[]>;

const isGrouped = (input: HTMLInputElement) => input.type === 'radio' && input.name !== '';

/** A group is the radio buttons of one name in one form, or in one tree and no form. */
export class RadioGroups {
  readonly #document: HTMLDocument;
  #byOwner = new WeakMap<Node, GroupsByName>();
  #version = -1;

  constructor(document: HTMLDocument) {
    this.#document = document;
  }

  /** In document order. Any other input is a group by itself. */
  groupOf(input: HTMLInputElement): readonly HTMLInputElement[] {
    if (!isGrouped(input) || input._parent === null) return [input];
    const version = this.#document._elementVersion + this.#document._lookupVersion;
    if (version !== this.#version) this.#byOwner = new WeakMap();
    this.#version = version;

    const form = input.form;
    const owner = form ?? rootOf(input);
    let groups = this.#byOwner.get(owner);
    if (groups === undefined) {
      groups = groupByName(form?.elements ?? inputsWithoutForm(owner));
      this.#byOwner.set(owner, groups);
    }
    return groups.get(input.name) ?? [input];
  }
}

function* inputsWithoutForm(root: Node): Iterable<Node> {
  for (let node = root._first; node !== null; node = following(node, root)) {
    if (node instanceof HTMLInputElement && node.form === null) yield node;
  }
}

function groupByName(controls: Iterable<Node>): GroupsByName {
  const groups: GroupsByName = new Map();
  for (const control of controls) {
    if (!(control instanceof HTMLInputElement && isGrouped(control))) continue;
    const group = groups.get(control.name);
    if (group === undefined) groups.set(control.name, [control]);
    else group.push(control);
  }
  return groups;
}
