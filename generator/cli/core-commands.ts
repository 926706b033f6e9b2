// `check` and `scaffold`. Only they load the TypeScript compiler.
import { dirname, join, relative } from 'node:path';
import type { CoreJob } from '../implementation/job.js';
import type { Model } from '../model/model.js';
import { withSlashes } from '../node/file-host.js';
import { requireKind } from '../node/inputs.js';
import { type Project, UsageError } from '../node/project.js';
import type { Run } from '../node/run.js';
import { loadBuiltIn } from '../render/index.js';
import { reportingAt } from '../reporters.js';
import { writeFiles } from '../write/apply.js';
import type { Command } from './commands.js';
import { count } from './terminal.js';

function coreFileOf({ core }: Project, command: string): string {
  if (core && 'file' in core) return core.file;
  const hint = 'name it as a path, as in --core ./src/core.ts';
  throw new UsageError(
    `'${command}' needs the core's source file${core ? `, not '${core.specifier}'` : ''}`,
    hint,
  );
}

/** The types are rendered afresh, so that output which is stale or missing cannot mislead. */
async function jobFor(coreFile: string, model: Model, run: Run, project: Project): Promise<CoreJob> {
  const [{ files: types }] = await run.render(project, model, [await loadBuiltIn('typescript')]);
  const typesFolder = run.host.absolute(join(project.out, 'typescript'));
  return { model, coreFile, typesFolder, types, cwd: run.host.cwd, reporter: run.reporter };
}

const shown = (file: string, { host }: Run) => withSlashes(relative(host.cwd, file));

export const check: Command = async (run, project) => {
  const coreFile = project.core && coreFileOf(project, 'check');
  const model = await run.loadModel(project);
  const verdict = `${count(model.definitions.length, 'definition')}, no errors`;
  if (coreFile === undefined) return `${verdict}; no core was named, so only the IDL was checked\n`;

  const core = shown(coreFile, run);
  if (!requireKind('file', core, run.host, reportingAt(project.locate(['core']), run.reporter))) return '';
  const { checkCore } = await import('../implementation/index.js');
  checkCore(await jobFor(coreFile, model, run, project));
  return run.failed ? '' : `${verdict}; ${core} implements the IDL\n`;
};

export const scaffold: Command = async (run, project) => {
  const coreFile = coreFileOf(project, 'scaffold');
  const model = await run.loadModel(project);
  const { scaffoldCore } = await import('../implementation/index.js');
  const files = scaffoldCore(await jobFor(coreFile, model, run, project));
  if (run.failed) return '';
  if (files.length === 0) return `${shown(coreFile, run)} lacks nothing\n`;

  const changes = files.map(({ path, text }) => ({ path: shown(run.host.identify(path), run), text }));
  const report = changes.map(({ path }) => `${run.host.kindOf(path) ? 'updated' : 'created'} ${path}\n`);
  writeFiles(changes, { cwd: run.host.cwd, out: dirname(changes[0].path) });
  return report.join('');
};
