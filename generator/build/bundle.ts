// Makes one script, for an engine without modules, of a target's index.ts and the core that it imports.
import { readFileSync } from 'node:fs';
import { isBuiltin, SourceMap } from 'node:module';
import { join, relative, resolve, sep } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { build, type OutputChunk, type Plugin, type RolldownLog } from 'rolldown';
import type { Reporter } from '../diagnostics/diagnostic.js';
import { withSlashes } from '../files/file-host.js';
import type { SourceLocation } from '../model/syntax.js';

const ENTRY = '\0entry';
const HOST_HAS = "it supplies only console, TextEncoder, TextDecoder, and readFileSync and writeFileSync of 'node:fs'";
/** What the bundler only warns of, though the script could not run. */
const FATAL = ['UNRESOLVED_IMPORT', 'IMPORT_IS_UNDEFINED'];

function placeOf(specifier: string, file: string): Omit<SourceLocation, 'file'> {
  const text = readFileSync(file, 'utf8');
  const quoted = ["'", '"'].map((quote) => text.indexOf(quote + specifier + quote)).find((at) => at >= 0);
  const lines = text.slice(0, quoted ?? 0).split('\n');
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

export interface Script {
  readonly code: string;
  /** For each of its lines, the place in the core as `file:line`. It is empty for a line of the bindings. */
  places(): string[];
}

function placesIn({ code, map }: OutputChunk, folder: string, cwd: string): string[] {
  const sources = new SourceMap(JSON.parse(map!.toString()));
  return code.split('\n').map((text, line) => {
    const entry = sources.findEntry(line, text.length - text.trimStart().length);
    if (!('originalSource' in entry) || resolve(cwd, entry.originalSource).startsWith(folder + sep)) return '';
    return `${entry.originalSource.replaceAll('\n', ' ')}:${entry.originalLine + 1}`;
  });
}

/** `folder` is absolute. Gives `undefined` after reporting why it cannot be done. */
export async function bundle(folder: string, cwd: string, reporter: Reporter): Promise<Script | undefined> {
  let failed = false;
  const fail = (message: string, location?: SourceLocation, hint?: string) => {
    failed = true;
    reporter.error(message, location && { ...location, file: withSlashes(relative(cwd, location.file)) }, { hint });
  };
  const failWith = ({ message, id, loc }: RolldownLog) => {
    const text = stripVTControlCharacters(message).replace(/^\[\w+\] (?:\w+: )?|\n[^]*/g, '');
    const isOfFiles = text.includes('runtime/files.ts');
    const file = id ?? loc?.file;
    fail(
      isOfFiles ? `the core imports ${/["`](\w+)["`]/.exec(text)?.[1]} from 'node:fs', which the host does not have` : `cannot bundle the core: ${text.includes('top-level await') ? 'it has a top-level await' : text}`,
      file && loc ? { file, line: loc.line, column: loc.column + 1 } : undefined,
      isOfFiles ? HOST_HAS : undefined,
    );
  };

  const host: Plugin = {
    name: 'host',
    resolveId(id, importer) {
      if (id === ENTRY) return id;
      if (id === 'fs' || id === 'node:fs') return join(folder, 'runtime/files.ts');
      if (!isBuiltin(id) || !importer) return null;
      fail(`the core imports '${id}', which the host does not have`, { file: importer, ...placeOf(id, importer) }, HOST_HAS);
      return { id, external: true };
    },
    load: (id) => (id === ENTRY ? `import ${JSON.stringify(join(folder, 'index.ts'))};` : null),
    // The package that they lie in may say that none of its modules has side effects.
    transform: (_, id) => (/[\\/](?:index|runtime[\\/]globals)\.ts$/.test(id) ? { moduleSideEffects: true } : null),
  };

  try {
    const { output } = await build({
      input: ENTRY,
      cwd,
      write: false,
      platform: 'neutral',
      resolve: { mainFields: ['module', 'main'] },
      plugins: [host],
      onLog: (_, log) => void (FATAL.includes(log.code ?? '') && failWith(log)),
      output: {
        format: 'iife',
        strict: true,
        codeSplitting: false,
        // An exception is known by the name of its class.
        keepNames: true,
        dir: cwd,
        sourcemap: 'hidden',
        sourcemapExcludeSources: true,
        comments: { legal: true, annotation: false, jsdoc: false },
      },
    });
    return failed ? undefined : { code: output[0].code, places: () => placesIn(output[0], folder, cwd) };
  } catch (error) {
    const { errors } = error as { errors?: RolldownLog[] };
    if (!errors) throw error;
    errors.forEach(failWith);
    return undefined;
  }
}
