import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from './paths.js';

const readingOrder = {
  'Start from your IDL': ['getting-started', 'cores', 'dialects', 'sheets'],
  'Call a core from TypeScript': ['styles', 'web', 'gdome', 'emscripten'],
  'Call it from C or Java': ['c', 'jvm'],
  'Work with XML and HTML': ['xml', 'dom', 'html', 'xpath', 'normalizing'],
  'Come from another library': ['porting', 'conformance', 'performance'],
  'Run the generator': ['cli', 'config', 'library'],
  'Change what it writes': ['site', 'targets', 'target-api'],
  Contribute: ['architecture'],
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
