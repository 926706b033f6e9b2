import { posix } from 'node:path';

/** The tags that have an id or an address. A parser would be slow over thousands of pages. */
function* linkedTags(html: string) {
  for (const [, tag, attributes] of html.matchAll(/<(\w+)( [^>]*)>/g)) {
    const id = / id="([^"]*)"/.exec(attributes)?.[1];
    const address = / (?:href|src)="([^"]*)"/.exec(attributes)?.[1];
    if (id !== undefined || address !== undefined) yield { tag, id, address };
  }
}

/** Broken links and anchors, repeated ids, and whatever a page would fetch from elsewhere or from the root. */
export function findLinkProblems(files: ReadonlyMap<string, string>): string[] {
  const problems: string[] = [];
  const ids = new Map<string, Set<string>>();
  const references: [page: string, address: string][] = [];

  for (const [path, html] of [...files].filter(([name]) => name.endsWith('.html'))) {
    const own = new Set<string>();
    ids.set(path, own);
    for (const { tag, id, address } of linkedTags(html)) {
      if (own.has(id)) problems.push(`${path} has the id ${id} twice`);
      if (id !== undefined) own.add(id);
      const mayLeave = tag === 'a' ? /^(https?|mailto):/ : /^data:image\//;
      if (address !== undefined && !mayLeave.test(address)) references.push([path, address]);
    }
  }
  for (const [, address] of files
    .get('assets/search-index.js')
    .matchAll(/"([\w-]+\.html(?:#[^"]*)?)"[,\]]/g)) {
    references.push(['index.html', JSON.parse(`"${address}"`)]);
  }

  for (const [page, address] of references) {
    const [file, anchor] = address.split('#').map(decodeURIComponent);
    const target = file === '' ? page : posix.normalize(file);
    if (!files.has(target) || (anchor !== undefined && !ids.get(target).has(anchor))) {
      problems.push(`${page} leads to ${address}`);
    }
  }
  return problems;
}
