import type { Patch } from '../../model/model.js';
import { highlight } from './highlight.js';
import { headingId } from './kinds.js';
import { renderPassage } from './markdown.js';
import type { Page } from './page.js';
import type { Reference } from './reference.js';

const headings = { signature: 'Signatures', behaviour: 'Behaviour', editorial: 'Editorial' };

function erratumOf(reference: Reference, { id, summary, source, test, effects }: Patch) {
  const { map } = reference;
  const code = (idl?: string) => idl && highlight(idl, 'idl');
  const targets = [...new Set(effects.map(({ target }) => target))];
  return {
    name: id,
    id: map.erratumId(id),
    summary: renderPassage(summary, reference.scope(targets[0]?.split(/[.(]/)[0])),
    targets: targets.map((text) => ({ text, href: map.href(text.split('(')[0]) })),
    changes: effects
      .filter(({ before, after }) => before !== after)
      .map(({ before, after }) => ({ before: code(before), after: code(after) })),
    source,
    test,
  };
}

export function errataPage(reference: Reference, path: string): Page {
  const sections = Object.entries(headings).flatMap(([kind, title]) => {
    const patches = reference.model.patches.filter((patch) => patch.kind === kind);
    const errata = patches.map((patch) => erratumOf(reference, patch));
    return errata.length === 0 ? [] : { id: headingId(title), title, errata };
  });
  return {
    path,
    template: 'errata',
    title: 'Errata',
    section: 'Errata',
    sidebar: sections.map(({ title, errata }) => ({
      title,
      links: errata.map(({ name, id }) => ({ text: name, href: `#${id}` })),
    })),
    content: { sections },
  };
}
