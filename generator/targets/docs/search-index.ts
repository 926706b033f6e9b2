import { kindName } from './kinds.js';
import type { OwnPage } from './own-pages.js';
import type { Reference, Spelling } from './reference.js';

/** A list and not an object, because a large site has tens of thousands. */
type Row = readonly [name: string, owner: string, kind: string, href: string, ...otherNames: string[]];

function otherNames(name: string, spellings: readonly Spelling[]): string[] {
  return [...new Set(spellings.flatMap(({ names }) => names))].filter((other) => other !== name);
}

function referenceRows(reference: Reference): Row[] {
  return reference.model.definitions.flatMap((definition): Row[] => {
    const { name } = definition;
    const href = reference.map.href(name) ?? '';
    return [
      [name, '', kindName(definition), href, ...otherNames(name, reference.spellings(definition))],
      ...reference.map.slots(definition).map((slot): Row => {
        const names = otherNames(slot.name, reference.spellings(definition, slot.overloads));
        return [slot.name, name, kindName(slot.overloads[0]), slot.href, ...names];
      }),
    ];
  });
}

function pageRows({ title, section = '', path, headings }: OwnPage): Row[] {
  const sections = headings.filter(({ level }) => level === 2 || level === 3);
  return [
    [title, section, 'page', path],
    ...sections.map(({ text, id }): Row => [text, title, 'section', `${path}#${id}`]),
  ];
}

/** The rows as JSON in plain ASCII, which reads the same whatever encoding a server claims. */
export function searchIndex(reference: Reference, pages: readonly OwnPage[]): string[] {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return [...referenceRows(reference), ...pages.flatMap(pageRows)].map((row) =>
    JSON.stringify(row).replace(/[^ -~]|[<>]/g, escape),
  );
}
