// Bundles the DOM entry points, because Node loads a few chunks much faster than a hundred modules.
import { readdirSync, rmSync } from 'node:fs';
import { build } from 'rolldown';

const entries = readdirSync('core/entry').filter((name) => name.endsWith('.ts'));

rmSync('dist/dom', { recursive: true, force: true });
await build({
  input: entries.map((name) => `core/entry/${name}`),
  platform: 'neutral',
  external: [/^node:/, 'parse5'],
  output: {
    dir: 'dist/dom',
    format: 'esm',
    chunkFileNames: 'shared/[name].js',
    minifyInternalExports: false,
  },
});
