import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from './paths.js';

const readingOrder = {
  'The generator': ['getting-started', 'cli', 'config', 'sheets', 'dialects', 'cores', 'library'],
  'What it writes': ['styles', 'gdome', 'web', 'c', 'jvm', 'emscripten', 'site', 'targets', 'target-api'],
  'The DOM': ['dom', 'xml', 'html', 'xpath', 'normalizing', 'porting'],
  'The project': ['conformance', 'performance', 'architecture'],
};

/** Every page under docs/. One that the reading order lacks goes last, so none is ever left out. */
export function manualPages() {
  const names = readdirSync(join(projectRoot, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => file.slice(0, -'.md'.length));
  const ordered = Object.values(readingOrder).flat();
  const groups = { ...readingOrder, More: names.filter((name) => !ordered.includes(name)).sort() };
  return Object.entries(groups).flatMap(([group, members]) =>
    members
      .filter((name) => names.includes(name))
      .map((name) => ({ file: `docs/${name}.md`, section: 'Manual', group })),
  );
}
