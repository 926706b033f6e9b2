// `check` and `scaffold`. Only they load the TypeScript compiler.
import { dirname, join, relative } from 'node:path';
import type { CoreJob } from '../core-check/job.js';
import { reportingAt } from '../diagnostics/reporters.js';
import { withSlashes } from '../files/file-host.js';
import type { Model } from '../model/model.js';
import { requireKind } from '../project/inputs.js';
import { type Project, UsageError } from '../project/project.js';
import type { Run } from '../project/run.js';
import { openTemplates, selectTargets } from '../project/select-targets.js';
import { loadBuiltIn } from '../render/index.js';
import { writeFiles } from '../write/apply.js';
import type { Command } from './commands.js';
import { count } from './terminal.js';

/**
 * A job for each thing that the project's targets ask of a core. Most ask for the types of `typescript`. The types
 * are rendered afresh, so that output which is stale or missing cannot mislead.
 */
async function jobsFor(coreFile: string, model: Model, run: Run, project: Project): Promise<CoreJob[]> {
  const all = await selectTargets(
    project,
    await openTemplates(project, run.host, run.reporter),
    run.reporter,
  );
  const own = all.filter(({ target }) => target.contract);
  const isPlainToo = own.length === 0 || all.some(({ target }) => target.describe && !target.contract);
  const targets = isPlainToo ? [await loadBuiltIn('typescript'), ...own] : own;

  return (await run.render(project, model, targets)).map(({ name, files }, index) => {
    const contract = targets[index].target.contract?.(model) ?? { model, typesFile: 'index.ts' };
    const typesFile = run.host.absolute(join(project.out, name, contract.typesFile));
    const types = files.find(({ path }) => path === contract.typesFile)?.text ?? '';
    return { model: contract.model, coreFile, typesFile, types, cwd: run.host.cwd, reporter: run.reporter };
  });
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
  for (const job of await jobsFor(core.file, model, run, project)) if (!run.failed) checkCore(job);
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
  const report = new Map<string, string>();
  for (const job of await jobsFor(file, model, run, project)) {
    const changes = scaffoldCore(job).map(({ path, text }) => ({
      path: shown(run.host.identify(path), run),
      text,
    }));
    if (run.failed) return '';
    if (changes.length === 0) continue;
    for (const { path } of changes)
      report.set(path, report.get(path) ?? (run.host.kindOf(path) ? 'updated' : 'created'));
    await writeFiles(changes, { cwd: run.host.cwd, out: dirname(changes[0].path) });
  }
  return (
    Array.from(report, ([path, status]) => `${status} ${path}\n`).join('') ||
    `${shown(file, run)} lacks nothing\n`
  );
};
