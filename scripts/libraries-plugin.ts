// The DOM's libraries go into its bundle, because Node takes longer to load their many modules than all of ours.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'rolldown';
import { licencesOf } from './licences.js';

/** What css-select imports for its default tree, in whose place we give it an adapter. */
const UNUSED = { domutils: 'export {};', domhandler: 'export const isTag = undefined;' };

/** The single-byte decoders would use the platform's TextDecoder, whose tables differ between versions of Node. */
const NO_PLATFORM = { 'no-platform': 'export const nativeDecoderLatin1 = null, nativeEncoder = null;' };

const STAND_INS: Record<string, string> = { ...UNUSED, ...NO_PLATFORM };

/** Modules that hold only data. */
const TABLE = /(character-entities[\\/]index|single-byte\.encodings)\.js$/;

/** As code, the tables would double the time that an import takes. */
const asJson = (table: unknown) => `/* @__PURE__ */ JSON.parse(${JSON.stringify(JSON.stringify(table))})`;

export function bundledLibraries(): Plugin {
  return {
    name: 'bundled-libraries',
    resolveId(id, importer) {
      if (id === './fallback/platform.js' && importer?.endsWith('single-byte.js')) return '\0no-platform';
      return Object.hasOwn(UNUSED, id) ? `\0${id}` : null;
    },
    async load(id) {
      if (id.startsWith('\0')) return STAND_INS[id.slice(1)] ?? null;
      if (id.endsWith('.json'))
        return {
          code: `module.exports = ${asJson(JSON.parse(readFileSync(id, 'utf8')))};`,
          moduleType: 'js',
        };
      if (!TABLE.test(id)) return null;
      const tables = Object.entries(await import(pathToFileURL(id).href));
      return tables
        .map(([name, table], at) => `const t${at} = ${asJson(table)}; export { t${at} as ${name} };`)
        .join('\n');
    },
    // Their licences ask for this.
    banner: ({ moduleIds }) =>
      licencesOf(moduleIds)
        .map(({ name, text }) => `/*! ${name}\n\n${text}\n*/`)
        .join('\n'),
  };
}
