// idlsmith/xmldom for `require`, as one file of code and one of types.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import ts from 'typescript';
import { bundledLibraries } from './libraries-plugin.js';

export async function buildCommonJs(input, file) {
  await build({
    input,
    platform: 'neutral',
    plugins: [bundledLibraries()],
    output: {
      file,
      format: 'cjs',
      exports: 'named',
      esModule: false,
      strict: true,
      // Programs read `constructor.name`.
      keepNames: true,
      comments: { jsdoc: false },
      charset: 'ascii',
    },
  });
  const source = readFileSync('core/entry/xmldom.ts', 'utf8');
  const { outputText } = ts.transpileDeclaration(source, {
    compilerOptions: { module: ts.ModuleKind.ESNext },
  });
  // In CommonJS, the default export is the module itself.
  const types = outputText.replace(/^(declare const|export default) everything\b.*\n/gm, '');
  writeFileSync(file.replace(/\.(c?)js$/, '.d.$1ts'), types);
}
