// Builds the DOM as libgdome, which stands in for gdome2, in build/c, and as build/jvm/idlsmith-dom.jar.
// With `c` or `jvm` as its argument it builds only that.
import { spawnSync } from 'node:child_process';
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import { bundledLibraries } from './libraries-plugin.js';

async function buildFrom(folder: string, core: string): Promise<void> {
  // Its libraries need the same trimming as in the package, so the core is bundled once before `idlsmith build`.
  await build({
    input: `${folder}/core.ts`,
    platform: 'neutral',
    external: ['node:fs'],
    resolve: { mainFields: ['module', 'main'] },
    plugins: [bundledLibraries()],
    output: { file: core, format: 'esm', keepNames: true },
  });
  const command = [
    'dist/cli.js',
    'build',
    '--config',
    `${folder}/idlsmith.config.json`,
    '--core',
    `./${core}`,
  ];
  const { status } = spawnSync(process.execPath, command, { stdio: 'inherit' });
  if (status !== 0) process.exit(1);
}

const [only] = process.argv.slice(2);
if (only !== 'jvm') {
  await buildFrom('core/entry/native', 'build/generated/gdome.js');
  for (const part of ['events', 'xpath', 'util', 'libxml-util'])
    writeFileSync(`build/c/gdome-${part}.h`, '#include "gdome.h"\n');
  renameSync('build/c/gdome.pc', 'build/c/gdome2.pc');
  const described = readFileSync('build/c/gdome2.pc', 'utf8');
  writeFileSync(
    'build/c/gdome2.pc',
    described.replace(/^Version: .*/m, 'Version: 0.8.1\nRequires: glib-2.0'),
  );
}
if (only !== 'c') await buildFrom('core/entry/jvm', 'build/generated/dom.js');
