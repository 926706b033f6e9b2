// The `idlsmith` module. It never prints and never ends the process.
import { resolve } from 'node:path';
import { findProblems, flag, type Rule, rule, settingRules, text } from './config/check.js';
import type { Settings } from './config/config.js';
import type { Diagnostic } from './diagnostics/diagnostic.js';
import { IdlsmithError } from './diagnostics/error.js';
import { FileHost } from './files/file-host.js';
import { freezeModel } from './model/freeze.js';
import type { Model } from './model/model.js';
import { type Project, UsageError } from './project/project.js';
import { Run } from './project/run.js';
import type { FileChange } from './write/plan.js';

export type { Config } from './config/config.js';
export type { Diagnostic, Reporter, ReportOptions } from './diagnostics/diagnostic.js';
export { IdlsmithError } from './diagnostics/error.js';
export type * from './model/model.js';
export type * from './model/syntax.js';
export type { Describe, FileView, Signature, Target, ViewContext } from './view/target.js';
export type { FileChange } from './write/plan.js';

/** The keys of the config, which these override, and a few more. */
export interface Options extends Settings {
  /** The config file. By default `idlsmith.config.json`, which is read only when `idl` is not given. */
  readonly config?: string;
  /** The folder that relative paths start at. By default the process's own. */
  readonly cwd?: string;
  /** Gets each warning of a run that succeeds. Those of a run that fails are in its error. */
  readonly onWarning?: (warning: Diagnostic) => void;
}

export interface GenerateOptions extends Options {
  /** Write nothing, and only tell what would change. */
  readonly check?: boolean;
}

export interface GenerateResult {
  /** What became of each output file, or with `check` what would. */
  readonly files: readonly FileChange[];
  /** The output on disk was already what this run gives. */
  readonly upToDate: boolean;
}

const optionRules: Record<keyof GenerateOptions, Rule> = {
  ...settingRules,
  config: text,
  cwd: text,
  check: flag,
  onWarning: rule('a function', (value) => typeof value === 'function'),
};

const usageError = ({ message, hint }: { message: string; hint?: string }) =>
  new TypeError(hint ? `${message}; ${hint}` : message);

async function perform<Result>(options: Options, work: (run: Run, project: Project) => Promise<Result>) {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError("the options must be an object, as in { idl: ['my.idl'] }");
  }
  const [problem] = findProblems(options, optionRules);
  if (problem) throw usageError(problem);

  const run = new Run(new FileHost(resolve(options.cwd ?? '.')));
  const result = await run
    .perform(options, (project) => work(run, project))
    .catch((error: unknown) => {
      throw error instanceof UsageError ? usageError(error) : error;
    });
  if (result === undefined) throw new IdlsmithError(run.diagnostics);
  for (const warning of run.diagnostics) options.onWarning?.(warning);
  return result;
}

/**
 * Reads IDL, applies the sheets and resolves the result.
 * @throws {IdlsmithError} if the input has errors.
 * @throws {TypeError} if the options are wrong.
 */
export function loadModel(options: Options = {}): Promise<Model> {
  return perform(options, async (run, project) => freezeModel(await run.loadModel(project)));
}

/**
 * Writes the targets, all of them or none.
 * @throws {IdlsmithError} if the input has errors or the output cannot be written.
 * @throws {TypeError} if the options are wrong.
 */
export async function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  const files = await perform(options, (run, project) => run.generate(project, { dryRun: options.check }));
  return { files, upToDate: files.every(({ status }) => status === 'unchanged') };
}
