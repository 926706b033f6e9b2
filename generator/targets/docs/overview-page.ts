import type { Definition } from '../../target.js';
import { firstSentence } from './comment.js';
import { definitionHeadings, headingId } from './kinds.js';
import { renderPhrase } from './markdown.js';
import { type Page, REFERENCE_SECTION } from './page.js';
import type { Reference } from './reference.js';
import { groupBy } from './site-map.js';

/** Not `localeCompare`, whose order depends on the machine. */
function byName(a: Definition, b: Definition): number {
  const [left, right] = [a, b].map(({ name }) => `${name.toLowerCase()} ${name}`);
  return left < right ? -1 : 1;
}

/** Every definition, by kind and then by module. */
export function overviewPage(reference: Reference, path: string, title: string): Page {
  const { model, map } = reference;
  const byKind = groupBy(model.definitions, ({ kind }): string => kind);
  const sections = Object.entries(definitionHeadings).flatMap(([kind, heading]) => {
    const modules = [...groupBy(byKind.get(kind) ?? [], ({ module }) => module)];
    const lists = modules.map(([module, definitions]) => ({
      module: modules.length > 1 ? module : undefined,
      described: definitions.some(({ doc }) => doc !== ''),
      items: definitions.sort(byName).map(({ name, doc }) => ({
        link: map.link(name),
        summary: renderPhrase(firstSentence(doc), {}),
      })),
    }));
    // Those outside any module come first, where no heading is above them.
    lists.sort((a, b) => Number(a.module !== undefined) - Number(b.module !== undefined));
    return lists.length === 0 ? [] : { id: headingId(heading), title: heading, lists };
  });
  const links = sections.map(({ id, title: text }) => ({ text, href: `#${id}` }));
  return {
    path,
    template: 'overview',
    title,
    section: REFERENCE_SECTION,
    sidebar: links.length > 0 ? [{ title: 'Definitions', links }] : [],
    content: { sections },
  };
}
