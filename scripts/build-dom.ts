// Bundles the DOM entry points, because Node loads a few chunks much faster than a hundred modules.
import { readdirSync, rmSync } from 'node:fs';
import { build } from 'rolldown';
import { buildCommonJs } from './common-js.js';
import { bundledLibraries } from './libraries-plugin.js';

const entries = readdirSync('core/entry').filter((name) => name.endsWith('.ts'));

rmSync('dist/dom', { recursive: true, force: true });
await build({
  input: entries.map((name) => `core/entry/${name}`),
  platform: 'neutral',
  external: [/^node:/],
  plugins: [bundledLibraries()],
  output: {
    dir: 'dist/dom',
    format: 'esm',
    chunkFileNames: 'shared/[name].js',
    minifyInternalExports: false,
    // Node scans a module more quickly without doc comments, which the types have, and with one byte a character.
    comments: { jsdoc: false },
    charset: 'ascii',
    // A group takes what it imports too. HTML stands apart so that a bundler can drop it, and parse5 with it.
    codeSplitting: {
      groups: [
        {
          name: 'xml',
          test: /core[\\/]((interfaces|lists|mutation|tree|xml)[\\/]|serialize\.ts)/,
          priority: 1,
        },
        // Apart from the entry, whose constants would make the bundler rename these classes.
        { name: 'xmldom', test: /core[\\/]xmldom[\\/]/ },
        { name: 'html', test: /core[\\/]html[\\/]/ },
      ],
    },
  },
});
await buildCommonJs('core/entry/xmldom.ts', 'dist/dom/xmldom.cjs');
