import type { Patch } from '../../target.js';
import { highlight } from './highlight.js';
import { headingId } from './kinds.js';
import { renderPassage } from './markdown.js';
import type { Page } from './page.js';
import type { Reference } from './reference.js';

const headings = { signature: 'Signatures', behaviour: 'Behaviour', editorial: 'Editorial' };

function erratumOf(reference: Reference, { id, summary, before, source, test, effects }: Patch) {
  const { map } = reference;
  const code = (idl?: string) => idl && highlight(idl, 'idl');
  const targets = [...new Set(effects.map(({ target }) => target))];
  const scope = reference.scope(targets[0]?.split(/[.(]/)[0]);
  return {
    name: id,
    id: map.erratumId(id),
    summary: renderPassage(summary, scope),
    published: before && renderPassage(before, scope),
    targets: targets.map((text) => ({ text, href: map.href(text.split('(')[0]) })),
    changes: effects
      .filter((effect) => effect.before !== effect.after)
      .map((effect) => ({ before: code(effect.before), after: code(effect.after) })),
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
