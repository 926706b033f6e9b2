// Bundles the command line and the `idlsmith` module. What every run needs is bundled, because Node loads
// a few chunks much faster than a hundred modules. What few runs need stays a dependency, loaded on demand.
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { quickStartup } from './startup-plugin.js';
import { builtInTemplates } from './templates-plugin.js';

/** The licence of each package that has code in the bundle. */
function licenceNotices(chunks) {
  const modules = chunks.flatMap((chunk) => chunk.moduleIds ?? []);
  const folders = new Set(
    modules.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
  );
  return [...folders].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
  });
}

rmSync('dist/generator', { recursive: true, force: true });
const { output } = await build({
  input: { cli: 'generator/cli/bin.ts', index: 'generator/index.ts' },
  platform: 'node',
  external: ['handlebars', 'markdown-it', 'ts-morph'],
  plugins: [builtInTemplates(), quickStartup()],
  output: {
    dir: 'dist',
    format: 'esm',
    chunkFileNames: 'generator/[name].js',
    minifyInternalExports: false,
    comments: false,
    // A group takes what it imports too, so this is all that `generate` needs, in one chunk.
    codeSplitting: { groups: [{ name: 'pipeline', test: /generator[\\/]node[\\/]run\.ts$/ }] },
  },
});
chmodSync('dist/cli.js', 0o755);
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', licenceNotices(output).join(`\n${'-'.repeat(80)}\n\n`));
