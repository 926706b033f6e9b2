import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { onTestFinished } from 'vitest';
import { checkCore, scaffoldCore } from '../../generator/core-check/index.js';
import { DiagnosticCollector } from '../../generator/diagnostics/collector.js';
import { generateInMemory } from '../../generator/project/memory.js';

// Without lib.dom the compiler starts much sooner.
const settings = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "lib": ["es2022"] } }',
};

/** A project in a temporary folder, whose core is the first of `files`. */
export function projectWith(files, core = Object.keys(files)[0] ?? 'core.ts') {
  const cwd = mkdtempSync(join(tmpdir(), 'idlsmith-core-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const write = (path, content) => {
    mkdirSync(dirname(resolve(cwd, path)), { recursive: true });
    writeFileSync(resolve(cwd, path), content);
  };
  for (const [path, content] of Object.entries({ ...settings, ...files })) write(path, content);

  async function run(command, idl) {
    const { model, targets } = await generateInMemory({ files: { 'a.idl': idl }, targets: ['typescript'] });
    const reporter = new DiagnosticCollector();
    const [typesFolder, types] = [join(cwd, 'generated/typescript'), targets[0].files];
    const job = { typesFile: join(typesFolder, 'index.ts'), types: types[0].text };
    const changed = command({ model, coreFile: join(cwd, core), ...job, cwd, reporter }) ?? [];
    if (!reporter.hasErrors) for (const { path, text } of changed) write(path, text);
    for (const { path, text } of types) write(join(typesFolder, path), text);
    const problems = reporter.diagnostics.map(
      ({ location, message }) => `${location.file}:${location.line} ${message}`,
    );
    return { changed, problems, hints: reporter.diagnostics.map(({ hint }) => hint) };
  }

  return {
    cwd,
    write,
    read: (path = core) => readFileSync(join(cwd, path), 'utf8'),
    check: (idl) => run(checkCore, idl),
    scaffold: (idl) => run(scaffoldCore, idl),
    compilerErrors() {
      const options = {
        strict: true,
        noImplicitOverride: true,
        module: ts.ModuleKind.NodeNext,
        lib: ['lib.es2022.d.ts'],
        types: [],
      };
      const diagnostics = ts.getPreEmitDiagnostics(
        ts.createProgram([join(cwd, core)], { ...options, skipLibCheck: true }),
      );
      return diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    },
  };
}
