// idlsmith/xmldom for `require`, as one file of code and one of types.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import ts from 'typescript';
import { bundledLibraries } from './libraries-plugin.js';

export async function buildCommonJs(input: string, file: string): Promise<void> {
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
    // That strips the default export, which in CommonJS is the module itself.
    compilerOptions: { module: ts.ModuleKind.ESNext, stripInternal: true },
  });
  writeFileSync(file.replace(/\.(c?)js$/, '.d.$1ts'), outputText);
}
