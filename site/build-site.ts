import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Config, generate } from '../generator/index.js';
import { bundlePlaygrounds } from './bundle.js';
import { examplePages } from './examples.js';
import { manualPages } from './manual.js';
import { matrixOptions } from './matrix.js';
import { projectRoot } from './paths.js';
import { parseReport } from './results.js';

function docsOptions(reportFile: string) {
  const matrix = matrixOptions(parseReport(readFileSync(reportFile, 'utf8')));
  const pages = [
    { name: 'index', template: 'home', file: 'site/home.md', title: 'idlsmith' },
    ...manualPages(),
    ...examplePages(),
    { name: 'playground', template: 'idl-playground', title: 'IDL playground', section: 'Playground' },
    { name: 'playground-dom', template: 'dom-playground', title: 'DOM playground', section: 'Playground' },
    ...matrix.pages,
  ];
  return { title: 'idlsmith', pages, notes: matrix.notes };
}

/** The settings under which the `c` style has libgdome's signatures. */
function nativeSettings() {
  const read = (file: string): Config => JSON.parse(readFileSync(join(projectRoot, file), 'utf8'));
  const { name, options } = read('core/entry/native/idlsmith.config.json');
  return {
    name,
    errata: [...read('idlsmith.config.json').errata!, 'idl/gdome2.yaml'],
    c: { handwritten: options!.c.handwritten },
  };
}

/** Replaces the folder `out` with the site, once all of it has been made. */
export async function buildSite(out: string, reportFile: string): Promise<void> {
  const staging = mkdtempSync(join(tmpdir(), 'idlsmith-site-'));
  const site = join(staging, 'docs');
  const { c, ...native } = nativeSettings();
  try {
    await generate({
      cwd: projectRoot,
      // The styles are there for their signatures, so what `web` says of its output does not matter.
      targets: ['typescript', 'java', 'gdome', 'smart', 'web', 'c', 'jvm', 'docs'],
      templates: 'site/templates',
      ...native,
      options: { c, docs: docsOptions(reportFile) },
      out: staging,
      onWarning: ({ message }) => message.startsWith('the web target') || console.warn(`warning: ${message}`),
    });
    await bundlePlaygrounds(join(site, 'assets'));
    const images = join(projectRoot, 'docs', 'images');
    if (existsSync(images)) cpSync(images, join(site, 'images'), { recursive: true });

    rmSync(out, { recursive: true, force: true });
    cpSync(site, out, { recursive: true });
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}
