// Where each definition and member lives. All pages share one folder, so an address is the same from any.
import {
  ancestorsOf,
  type Container,
  type Definition,
  findDefinition,
  isContainer,
  type Member,
  memberLabel,
  type Model,
} from '../../target.js';
import type { Link } from './html.js';
import { type PageNames, Slugs } from './slugs.js';

/** A member with its overloads: what one heading covers. */
export interface Slot {
  readonly name: string;
  readonly id: string;
  readonly href: string;
  readonly overloads: readonly Member[];
}

export const isStatic = (member: Member) => 'static' in member && member.static;

/** Members with the same key are overloads in one container, and hide each other along a line of bases. */
export const slotKey = (member: Member) =>
  `${isStatic(member) ? 'static' : 'name' in member && member.name ? 'named' : 'special'} ${memberLabel(member)}`;

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

function slotsOf(members: readonly Member[], path: string): Slot[] {
  const ids = new Slugs();
  return Array.from(groupBy(members, slotKey).values(), (overloads) => {
    const name = memberLabel(overloads[0]);
    const id = ids.take(name);
    return { name, id, href: `${path}#${id}`, overloads };
  });
}

export class SiteMap {
  /** The constants that belong to no interface share a page. */
  readonly constants?: { readonly path: string; readonly slots: readonly Slot[] };
  readonly errataPath?: string;
  readonly #hrefs = new Map<string, string>();
  readonly #slots = new Map<Definition, readonly Slot[]>();
  readonly #errataIds = new Map<string, string>();

  constructor(
    private readonly model: Model,
    pageNames: PageNames,
  ) {
    const ids = new Slugs();
    for (const { id, kind } of model.patches)
      if (kind !== 'annotation') this.#errataIds.set(id, ids.take(id));
    if (this.#errataIds.size > 0) this.errataPath = pageNames.take('errata');

    const constants = model.definitions.filter((definition) => definition.kind === 'constant');
    if (constants.length > 0) {
      const path = pageNames.take('constants');
      this.constants = { path, slots: slotsOf(constants, path) };
      for (const { name, href } of this.constants.slots) this.#hrefs.set(name, href);
    }

    for (const definition of model.definitions.filter(({ kind }) => kind !== 'constant')) {
      const path = pageNames.take(definition.name);
      this.#hrefs.set(definition.name, path);
      if (!isContainer(definition)) continue;
      const slots = slotsOf(definition.members, path);
      this.#slots.set(definition, slots);
      for (const { name, href } of slots.toReversed()) this.#hrefs.set(`${definition.name}.${name}`, href);
    }
  }

  slots(definition: Definition): readonly Slot[] {
    return this.#slots.get(definition) ?? [];
  }

  erratumId(id: string): string | undefined {
    return this.#errataIds.get(id);
  }

  /** The address of `Shape` or `Shape.scale`, where the member may be inherited. */
  href(name: string): string | undefined {
    const own = this.#hrefs.get(name);
    const dot = name.indexOf('.');
    if (own !== undefined || dot < 0) return own;
    const owner = findDefinition(this.model, name.slice(0, dot));
    return isContainer(owner) ? this.#inherited(owner, name.slice(dot)) : undefined;
  }

  link(name: string): Link {
    return { text: name, href: this.href(name) };
  }

  #inherited(owner: Container, dottedMember: string): string | undefined {
    return ancestorsOf(this.model, owner)
      .map(({ name }) => this.#hrefs.get(name + dottedMember))
      .find((href) => href !== undefined);
  }
}
