// The playgrounds are classic scripts, because a page opened from a file may not load modules.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'rolldown';
import { bundledLibraries } from '../scripts/libraries-plugin.js';
import { builtInTemplates } from '../scripts/templates-plugin.js';
import { projectRoot } from './paths.js';

const playground = join(projectRoot, 'site', 'playground');

const withoutFiles: Plugin = {
  name: 'without-files',
  resolveId: (id) => (id.endsWith('/files/documents.js') ? join(playground, 'no-files.ts') : null),
};

async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { output } = await build({
    input: join(playground, entry),
    platform: 'browser',
    write: false,
    // A module that only Node has would otherwise fail in the reader's browser, and not here.
    onLog: (level, log, report) => report(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log),
    // Snippets print objects, so classes keep their names.
    output: { format: 'iife', codeSplitting: false, minify: true, keepNames: true },
    ...options,
  });
  return output[0].code;
}

export async function bundlePlaygrounds(folder: string): Promise<void> {
  const [idl, worker] = await Promise.all([
    bundle('idl-page.ts', { plugins: [builtInTemplates()] }),
    bundle('dom-worker.ts', { plugins: [withoutFiles, bundledLibraries()] }),
  ]);
  const dom = await bundle('dom-page.ts', {
    transform: { define: { WORKER_SOURCE: JSON.stringify(worker) } },
  });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'idl-playground.js'), idl);
  writeFileSync(join(folder, 'dom-playground.js'), dom);
}
