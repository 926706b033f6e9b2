import { join } from 'node:path';
import { DiagnosticCollector } from '../diagnostics/collector.js';
import type { Diagnostic, Reporter } from '../diagnostics/diagnostic.js';
import { reporterOf, reportingAt } from '../diagnostics/reporters.js';
import type { FileHost } from '../files/file-host.js';
import { FileProblem } from '../files/host.js';
import type { Model } from '../model/model.js';
import { type LoadedTarget, type RenderedTarget, renderTargets, type Surroundings } from '../render/index.js';
import { applyPlans } from '../write/apply.js';
import { withSignalsHeld } from '../write/interrupts.js';
import { type FileChange, planFolder } from '../write/plan.js';
import { buildModel } from './build-model.js';
import { coreSpecifier } from './core-module.js';
import { findInputs, readText } from './inputs.js';
import { loadProject, type Project, type Request } from './project.js';
import { openTemplates, selectTargets } from './select-targets.js';

/** Ends a run whose errors have been reported. */
class Stop extends Error {}

/** One pass over a project's files, for a command or a call of the library. */
export class Run {
  readonly reporter: Reporter = reporterOf((kind, ...details) => this.#collector[kind](...details));
  #collector = new DiagnosticCollector();

  constructor(readonly host: FileHost) {}

  get diagnostics(): readonly Diagnostic[] {
    return this.#collector.diagnostics;
  }

  get failed(): boolean {
    return this.#collector.hasErrors;
  }

  /** Loads the project and does `work` on it. Gives `undefined` if the run had to stop early. */
  async perform<Result>(
    request: Request,
    work: (project: Project) => Promise<Result>,
  ): Promise<Result | undefined> {
    try {
      const project = this.#unlessFailed(loadProject(request, this.host, this.reporter));
      // Only now is it known how strict to be. A config has no warnings, so nothing is lost.
      this.#collector = new DiagnosticCollector({ strict: project.strict });
      return await work(project);
    } catch (error) {
      if (error instanceof FileProblem) this.reporter.error(error.message);
      else if (!(error instanceof Stop)) throw error;
      return undefined;
    } finally {
      this.#reportForeignTexts();
    }
  }

  async loadModel(project: Project, targets?: readonly string[]): Promise<Model> {
    const inputs = this.#unlessFailed(findInputs(project, this.host, this.reporter));
    return this.#unlessFailed(await buildModel({ ...inputs, targets }, this.host, this.reporter));
  }

  async render(project: Project, model: Model, targets: readonly LoadedTarget[]): Promise<RenderedTarget[]> {
    const { core, options, out } = project;
    const surroundings: Surroundings = ({ name }) => ({
      name: project.name,
      core: core && coreSpecifier(core, this.host.absolute(join(out, name))),
      options: Object.hasOwn(options, name) ? options[name] : {},
      reporter: reportingAt(project.locate(['options', name]), this.reporter),
      readText: (path) => readText(project.fromConfig(path), this.host),
    });
    return this.#unlessFailed(await renderTargets(model, targets, surroundings, this.reporter));
  }

  /** Tells what becomes of each file. With `dryRun` it only tells. */
  async generate(project: Project, { dryRun = false } = {}): Promise<FileChange[]> {
    const templates = await openTemplates(project, this.host, this.reporter);
    const targets = await selectTargets(project, templates, this.reporter);
    const rendered = await this.render(project, await this.loadModel(project, project.targets), targets);
    await templates?.reportTypos();

    const destination = { cwd: this.host.cwd, out: project.out };
    const plans = this.#unlessFailed(
      rendered.map((target) => planFolder(target, destination, this.reporter)),
    );
    if (!dryRun) await withSignalsHeld(() => applyPlans(plans, destination));
    return plans.flatMap(({ changes }) => changes);
  }

  #reportForeignTexts(): void {
    for (const location of this.host.foreignTexts) {
      this.reporter.notice('this text is not UTF-8, and makes no sense as windows-1252', location, {
        hint: 'save the file as UTF-8, or the text stays garbled in the output',
        repeatKey: 'code page',
      });
    }
  }

  #unlessFailed<Value>(value: Value | undefined): Value {
    if (value === undefined || this.failed) throw new Stop();
    return value;
  }
}
