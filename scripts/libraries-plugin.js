// The DOM's libraries go into its bundle, because Node takes longer to load their many modules than all of ours.
import { readFileSync } from 'node:fs';

/** What css-select imports for its default tree, in whose place we give it an adapter. */
const UNUSED = { domutils: 'export {};', domhandler: 'export const isTag = undefined;' };

const PACKAGE = /^.*node_modules[\\/]([^\\/]+)/;

/** @returns {import('rolldown').Plugin} */
export function bundledLibraries() {
  return {
    name: 'bundled-libraries',
    resolveId: (id) => (Object.hasOwn(UNUSED, id) ? `\0${id}` : null),
    load: (id) => (id.startsWith('\0') ? (UNUSED[id.slice(1)] ?? null) : null),
    // Their licences ask for this.
    banner({ moduleIds }) {
      const packages = moduleIds.map((id) => PACKAGE.exec(id)).filter((match) => match !== null);
      return [...new Map(packages.map(([folder, name]) => [name, folder]))]
        .map(([name, folder]) => `/*! ${name}\n\n${readFileSync(`${folder}/LICENSE`, 'utf8').trim()}\n*/`)
        .join('\n');
    },
  };
}
