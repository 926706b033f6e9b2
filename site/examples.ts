// A page for each folder of docs/examples: its README, and then its files.
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { highlight } from '../generator/targets/docs/highlight.js';
import { projectRoot } from './paths.js';

const EXAMPLES = 'docs/examples';
/** The last two are left by running an example. */
const NOT_SOURCE = /^(README\.md|generated|build)$/;

function entriesOf(folder: string) {
  const entries = readdirSync(join(projectRoot, folder), { withFileTypes: true });
  return entries
    .filter(({ name }) => !NOT_SOURCE.test(name))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

function sourcesIn(folder: string, prefix = ''): { name: string; code: string }[] {
  return entriesOf(folder).flatMap((entry) => {
    const [path, name] = [`${folder}/${entry.name}`, prefix + entry.name];
    if (entry.isDirectory()) return sourcesIn(path, `${name}/`);
    const text = readFileSync(join(projectRoot, path), 'utf8').trimEnd();
    return { name, code: highlight(text, extname(name).slice(1)) };
  });
}

/** All else in an example follows from its IDL. */
const rank = ({ name }: { name: string }) => (name.endsWith('.idl') ? 0 : 1);

export const examplePages = () =>
  entriesOf(EXAMPLES)
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => ({
      file: `${EXAMPLES}/${name}/README.md`,
      name: `example-${name}`,
      template: 'example',
      section: 'Manual',
      group: 'Examples',
      data: { files: sourcesIn(`${EXAMPLES}/${name}`).sort((a, b) => rank(a) - rank(b)) },
    }));
