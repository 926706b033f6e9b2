// Bundles the command line and the `idlsmith` module. What every run needs is bundled, because Node loads
// a few chunks much faster than a hundred modules. What few runs need stays a dependency, loaded on demand.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import { licencesOf } from './licences.js';
import { builtInTemplates } from './templates-plugin.js';

rmSync('dist/generator', { recursive: true, force: true });
const { output } = await build({
  input: { cli: 'generator/cli/bin.ts', index: 'generator/index.ts', target: 'generator/target.ts' },
  platform: 'node',
  external: ['handlebars', 'markdown-it', 'rolldown', 'ts-morph'],
  plugins: [builtInTemplates()],
  output: {
    dir: 'dist',
    format: 'esm',
    chunkFileNames: 'generator/[name].js',
    minifyInternalExports: false,
    comments: false,
    // One other character makes Node hold the whole file as UTF-16.
    charset: 'ascii',
    // A group takes what it imports too, so this is all that `generate` needs, in one chunk.
    codeSplitting: { groups: [{ name: 'pipeline', test: /generator[\\/]project[\\/]run\.ts$/ }] },
  },
});
chmodSync('dist/cli.js', 0o755);
const notices = licencesOf(output.flatMap((chunk) => (chunk.type === 'chunk' ? chunk.moduleIds : []))).map(
  ({ name, version, text }) => `${name} ${version}\n\n${text}\n`,
);
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices.join(`\n${'-'.repeat(80)}\n\n`));
