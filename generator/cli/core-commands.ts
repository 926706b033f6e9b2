// `check` and `scaffold`. Only they load the TypeScript compiler.
import { dirname, join, relative } from 'node:path';
import type { CoreJob } from '../core-check/job.js';
import { reportingAt } from '../diagnostics/reporters.js';
import { withSlashes } from '../files/file-host.js';
import type { Model } from '../model/model.js';
import { requireKind } from '../project/inputs.js';
import { type Project, UsageError } from '../project/project.js';
import type { Run } from '../project/run.js';
import { loadBuiltIn } from '../render/index.js';
import { writeFiles } from '../write/apply.js';
import type { Command } from './commands.js';
import { count } from './terminal.js';

/** The types are rendered afresh, so that output which is stale or missing cannot mislead. */
async function jobFor(coreFile: string, model: Model, run: Run, project: Project): Promise<CoreJob> {
  const [{ files: types }] = await run.render(project, model, [await loadBuiltIn('typescript')]);
  const typesFolder = run.host.absolute(join(project.out, 'typescript'));
  return { model, coreFile, typesFolder, types, cwd: run.host.cwd, reporter: run.reporter };
}

const shown = (file: string, { host }: Run) => withSlashes(relative(host.cwd, file));

export const check: Command = async (run, project) => {
  const { core } = project;
  const model = await run.loadModel(project);
  const verdict = `${count(model.definitions.length, 'definition')}, no errors`;
  if (!core || 'specifier' in core) {
    const reason = core ? `the core '${core.specifier}' is a package` : 'no core was named';
    return `${verdict}; ${reason}, so only the IDL was checked\n`;
  }

  const path = shown(core.file, run);
  if (!requireKind('file', path, run.host, reportingAt(project.locate(['core']), run.reporter))) return '';
  const { checkCore } = await import('../core-check/index.js');
  checkCore(await jobFor(core.file, model, run, project));
  return run.failed ? '' : `${verdict}; ${path} implements the IDL\n`;
};

export const scaffold: Command = async (run, project) => {
  const { core } = project;
  const file = core && ('file' in core ? core.file : core.newFile);
  if (file === undefined) {
    const instead = core && 'specifier' in core ? `, not '${core.specifier}'` : '';
    const message = `'scaffold' needs the core's source file${instead}`;
    throw new UsageError(message, 'name it as a path, as in --core ./src/core.ts');
  }
  const model = await run.loadModel(project);
  const { scaffoldCore } = await import('../core-check/index.js');
  const files = scaffoldCore(await jobFor(file, model, run, project));
  if (run.failed) return '';
  if (files.length === 0) return `${shown(file, run)} lacks nothing\n`;

  const changes = files.map(({ path, text }) => ({ path: shown(run.host.identify(path), run), text }));
  const report = changes.map(({ path }) => `${run.host.kindOf(path) ? 'updated' : 'created'} ${path}\n`);
  await writeFiles(changes, { cwd: run.host.cwd, out: dirname(changes[0].path) });
  return report.join('');
};
