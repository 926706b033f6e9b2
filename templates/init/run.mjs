// Generates the bindings, compiles src/main.ts into .build/ and runs it. It borrows the TypeScript compiler
// that idlsmith comes with. Once the project has a build of its own, delete this file.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findIdlsmith() {
  try {
    return createRequire(import.meta.url).resolve('idlsmith/package.json');
  } catch {
    console.error("idlsmith is not installed here. Run 'npm install' first.");
    process.exit(1);
  }
}

const idlsmith = findIdlsmith();
const requireFromIdlsmith = createRequire(idlsmith);

function runScript(...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

function compile(file) {
  const { Project, ts } = requireFromIdlsmith('ts-morph');
  const project = new Project({
    compilerOptions: {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ES2022,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      skipLibCheck: true,
      rootDir: '.',
      outDir: '.build',
    },
  });
  project.addSourceFileAtPath(file);
  project.resolveSourceFileDependencies();
  const problems = project.getPreEmitDiagnostics();
  if (problems.length > 0) {
    console.error(project.formatDiagnosticsWithColorAndContext(problems));
    process.exit(1);
  }
  project.emitSync();
  writeFileSync('.build/package.json', '{ "type": "module" }\n');
}

process.chdir(dirname(fileURLToPath(import.meta.url)));
runScript(join(dirname(idlsmith), requireFromIdlsmith(idlsmith).bin.idlsmith), 'generate');
compile('src/main.ts');
runScript('.build/src/main.js');
