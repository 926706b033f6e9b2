import { ancestorsOf, type Container, type Definition, isContainer, ordinalsOf } from '../../target.js';
import { type Entry, entryOf } from './entry.js';
import type { Link } from './html.js';
import { headingId, kindName, memberHeadings } from './kinds.js';
import { renderPassage } from './markdown.js';
import { type Page, REFERENCE_SECTION, type SidebarGroup } from './page.js';
import type { Reference } from './reference.js';
import { groupBy, isStatic, type Slot, slotKey } from './site-map.js';

interface Section {
  readonly id: string;
  readonly title: string;
  readonly entries: readonly Entry[];
}

/** With more derived definitions than this, the diagram folds them away. */
const CROWD = 12;

const NO_FAMILY = { inheritance: undefined, includes: [], includedBy: [] };

const headingOrder = [...new Set(Object.values(memberHeadings))];

function byHeading(slots: readonly Slot[]): [title: string, slots: Slot[]][] {
  const groups = groupBy(slots, ({ overloads }) => memberHeadings[overloads[0].kind]);
  return [...groups].sort(([a], [b]) => headingOrder.indexOf(a) - headingOrder.indexOf(b));
}

const linkTo = ({ name, href }: Slot): Link => ({ text: name, href });

/** What each base adds, nearest first, without the members that a nearer one hides. */
function inheritedBy({ model, map }: Reference, container: Container) {
  const hidden = new Set(container.members.map(slotKey));
  return ancestorsOf(model, container).flatMap((ancestor) => {
    const slots = map
      .slots(ancestor)
      .filter(({ overloads: [member] }) => member.kind !== 'constructor' && !isStatic(member))
      .filter(({ overloads: [member] }) => !hidden.has(slotKey(member)));
    for (const member of ancestor.members) hidden.add(slotKey(member));
    const groups = byHeading(slots).map(([title, group]) => ({ title, links: group.map(linkTo) }));
    return slots.length === 0 ? [] : { from: map.link(ancestor.name), groups };
  });
}

function familyOf({ model, map, relations }: Reference, container: Container) {
  const links = (names: Iterable<string> = []) => Array.from(names, (name) => map.link(name));
  const lineage = [container, ...ancestorsOf(model, container)].reverse();
  const { missingBase } = lineage[0];
  const bases = links([
    ...(missingBase ? [missingBase] : []),
    ...lineage.slice(0, -1).map(({ name }) => name),
  ]);
  const derived = links([...(relations.derived.get(container.name) ?? [])].sort());
  return {
    inheritance:
      bases.length + derived.length > 0 ? { bases, derived, crowded: derived.length > CROWD } : undefined,
    includes: links([...container.includes, ...(container.missingIncludes ?? [])]),
    includedBy: links(relations.includedBy.get(container.name)),
  };
}

function sidebarOf(sections: readonly Section[], more: Record<string, readonly unknown[]>): SidebarGroup[] {
  const members = sections.map(({ title, entries }) => ({
    title,
    links: entries.map(({ name, id }) => ({ text: name, href: `#${id}` })),
  }));
  const links = Object.keys(more)
    .filter((title) => more[title].length > 0)
    .map((title) => ({ text: title, href: `#${headingId(title)}` }));
  return links.length > 0 ? [...members, { title: 'See also', links }] : members;
}

export function definitionPage(reference: Reference, definition: Definition, path: string): Page {
  const { map, relations } = reference;
  const sections = byHeading(map.slots(definition)).map(([title, slots]) => ({
    id: headingId(title),
    title,
    entries: slots.map((slot) => entryOf(reference, definition, slot)),
  }));
  const inherited = isContainer(definition) ? inheritedBy(reference, definition) : [];
  const usedBy = Array.from(relations.usedBy.get(definition.name) ?? [], (name) => map.link(name));
  const ordinals = definition.kind === 'enum' ? ordinalsOf(definition) : undefined;
  const values = (definition.kind === 'enum' ? definition.values : []).map(({ value, doc }, index) => ({
    value,
    description: renderPassage(
      ordinals ? `${doc}\n\nIts number is \`${ordinals[index]}\`.` : doc,
      reference.scope(),
    ),
  }));
  return {
    path,
    template: 'definition',
    title: definition.name,
    section: REFERENCE_SECTION,
    sidebar: [
      { links: [{ text: definition.name, href: path }] },
      ...sidebarOf(sections, { 'Inherited members': inherited, 'Used by': usedBy }),
    ],
    content: {
      kind: kindName(definition),
      module: definition.module,
      entry: entryOf(reference, definition),
      ...(isContainer(definition) ? familyOf(reference, definition) : NO_FAMILY),
      values,
      sections,
      inherited,
      usedBy,
    },
  };
}

export function constantsPage(reference: Reference, path: string, slots: readonly Slot[]): Page {
  const title = memberHeadings.constant;
  const entries = slots.map(({ id, overloads }) => ({
    ...entryOf(reference, overloads[0] as Definition),
    id,
  }));
  return {
    path,
    template: 'constants',
    title,
    section: REFERENCE_SECTION,
    sidebar: sidebarOf([{ id: headingId(title), title, entries }], {}),
    content: { entries },
  };
}
