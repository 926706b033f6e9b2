import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { inject } from 'vitest';
import { generateInMemory } from '../../generator/project/memory.js';

export const styles = ['typescript', 'java', 'gdome', 'smart', 'web'];

export function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

const transpiled = new Map();

function transpile(text) {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  if (!transpiled.has(text)) transpiled.set(text, ts.transpileModule(text, { compilerOptions }).outputText);
  return transpiled.get(text);
}

/** Generates into a folder of its own. `idl` is the text of one file, or the texts of several by name. */
export async function generate(idl, { targets = styles, ...options } = {}) {
  const files = typeof idl === 'string' ? { 'test.idl': idl } : idl;
  const result = await generateInMemory({ files, targets, ...options });
  const errors = result.diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join('\n'));

  const folder = mkdtempSync(join(inject('scratch'), 'run-'));
  write(join(folder, 'package.json'), '{ "type": "module" }');
  const texts = new Map(
    result.targets.flatMap(({ name, files }) => files.map(({ path, text }) => [`${name}/${path}`, text])),
  );
  return {
    folder,
    model: result.model,
    warnings: result.diagnostics.map(({ message }) => message),
    paths: Array.from(texts, ([path, text]) => write(join(folder, path), text)),
    text: (path) => texts.get(path),
    load(target, file = 'index') {
      for (const [path, text] of texts) {
        if (path.startsWith(`${target}/`)) write(join(folder, path.replace(/\.ts$/, '.js')), transpile(text));
      }
      return import(pathToFileURL(join(folder, target, `${file}.js`)).href);
    },
  };
}

const strictest = {
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: [],
  strict: true,
  exactOptionalPropertyTypes: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  skipLibCheck: true,
  noEmit: true,
};

export const browserOptions = { lib: ['es2022', 'dom'], module: 'esnext', moduleResolution: 'bundler' };

/** The compiler's first complaints about the files. */
export function typeErrors(paths, overrides = {}) {
  const { options } = ts.convertCompilerOptionsFromJson({ ...strictest, ...overrides }, inject('scratch'));
  const program = ts.createProgram(paths, options);
  // Every folder has a copy of the runtime, and one check of each text is enough.
  const sources = new Map(program.getSourceFiles().map((file) => [file.text, file]));
  return [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()]
    .concat(
      [...sources.values()]
        .filter((file) => !file.isDeclarationFile)
        .flatMap((file) => [
          ...program.getSyntacticDiagnostics(file),
          ...program.getSemanticDiagnostics(file),
          ...(options.declaration ? program.getDeclarationDiagnostics(file) : []),
        ]),
    )
    .slice(0, 20)
    .map(({ file, start = 0, messageText }) => {
      const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
      return `${file?.fileName}: ${line?.trim()}: ${ts.flattenDiagnosticMessageText(messageText, '\n').slice(0, 400)}`;
    });
}
