// Follows each page from top to bottom, in a folder where idlsmith is installed, as a reader would.
import { chmodSync, cpSync, existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { lacksEngine } from '../c/support.js';
import { lacksJdk } from '../jvm/support.js';
import { SHAPES, Workspace } from '../pipeline/workspace.js';
import { lacks, projectRoot, sharedPath } from '../support/needs.js';
import { runAsUser } from '../support/shell.js';
import { blocksOf, pages, promisesIn, unkept } from './blocks.js';

const JOLT = sharedPath('idl-corpus/jolt/JoltJS.idl');
const shapes = () => ({ 'shapes.idl': SHAPES });

/** The files that a page takes its reader to have. */
const GIVEN = {
  'docs/cli.md': shapes,
  'docs/config.md': () => ({ 'idl/shapes.idl': SHAPES, 'idl/errata.yaml': 'version: 1\nentries: []' }),
  'docs/emscripten.md': () => ({ 'JoltJS.idl': readFileSync(JOLT) }),
  'docs/jvm.md': () =>
    Object.fromEntries(blocksOf('docs/c.md').flatMap(({ path, code }) => (path ? [[path, code]] : []))),
  'docs/porting.md': () => ({
    'idl/Foo.webidl': '[Exposed=Window] interface Foo { long size(); };',
    'lib/core.js': 'export class Foo { size() { return 1; } }',
  }),
  'docs/site.md': () => ({ 'README.md': '# Shapes', 'guide/drawing.md': '# Drawing\n## Scaling' }),
  'docs/styles.md': () => ({ 'url.idl': 'interface URL { constructor(USVString url); };' }),
  'docs/targets.md': shapes,
};

const PLACINGS = {
  'at the top': (old, code) => code + old,
  'before its last line': (old, code) => old.replace(/.*\n$/, (last) => code + last),
};

/** No package is fetched, no warning of the C compiler is missed, and a comment that starts with `fails` is true. */
const scriptOf = (code) => `export npm_config_yes=false npm_config_update_notifier=false
  cc() { command cc -Wall -Wextra -Werror "$@"; }
  ${code.replace(/^(.*?) +# fails\b.*/gm, 'if $1 2>&1; then exit 1; fi')}`;

function installed(page) {
  const workspace = new Workspace({ 'package.json': '{}', ...GIVEN[page]?.() });
  workspace.link('node_modules/idlsmith', projectRoot);
  for (const name of ['.bin/tsx', '@types', 'jolt-physics'])
    workspace.link(`node_modules/${name}`, join(projectRoot, 'node_modules', name));
  workspace.write(
    'node_modules/.bin/idlsmith',
    '#!/bin/sh\nexec node "$(dirname "$0")/../idlsmith/dist/cli.js" "$@"',
  );
  chmodSync(workspace.path('node_modules/.bin/idlsmith'), 0o755);
  if (!page.startsWith('docs/examples')) return { workspace, folder: '.' };

  const filter = (path) => !/\/(generated|build)$/.test(path);
  cpSync(join(projectRoot, 'docs/examples'), workspace.path('docs/examples'), { recursive: true, filter });
  workspace.link('dist', join(projectRoot, 'dist'));
  return { workspace, folder: dirname(page) };
}

async function follow(page, blocks) {
  const { workspace, folder } = installed(page);
  const read = (path) => workspace.read(join(folder, path));
  const unrun = new Set();
  let output = '';

  for (const { place, language, path, remark, code } of blocks) {
    if (remark === 'output') {
      expect(output, place).toContain(code);
    } else if (remark === 'an excerpt') {
      expect(read(path).replace(/\s+/g, ' '), place).toContain(code.replace(/\s+/g, ' ').trim());
    } else if (path) {
      workspace.write(path, remark ? PLACINGS[remark](read(path), code) : code);
      if (promisesIn(code).length > 0) unrun.add(path);
    } else if (language === 'sh') {
      const { stdout, stderr } = await runAsUser(workspace.path(folder), 'bash', '-ec', scriptOf(code));
      const programs = code.match(/\b[Mm]ain\.\w+/g) ?? [];
      const broken = unkept(
        programs.flatMap((program) => promisesIn(read(program))),
        (output = stdout),
      );
      expect({ stderr, broken }, place).toEqual({ stderr: '', broken: [] });
      for (const program of programs) unrun.delete(program);
    }
  }
  expect([...unrun]).toEqual([]);

  const sources = blocks.flatMap(({ path }) => (/\.m?ts$/.test(path) ? path : []));
  const strictly = '--noEmit --ignoreConfig --strict --skipLibCheck --module nodenext --types node'.split(
    ' ',
  );
  if (sources.length > 0) expect(workspace.tsc(...strictly, ...sources).stdout).toBe('');
}

for (const page of pages) {
  const blocks = blocksOf(page).filter(
    ({ language, path, remark }) => path || (language === 'sh' ? !remark : remark === 'output'),
  );
  const has = (pattern) => blocks.some(({ language, code }) => language === 'sh' && pattern.test(code));
  const cannot =
    (has(/^(cc|java) /m) && lacksEngine) ||
    (has(/^java /m) && lacksJdk) ||
    (has(/JoltJS/) && lacks(existsSync(JOLT), 'the IDL corpus'));
  if (blocks.length > 0) test.skipIf(cannot)(`${page} works as it says`, () => follow(page, blocks));
}
