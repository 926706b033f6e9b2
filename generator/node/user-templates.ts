import { posix } from 'node:path';
import type { Reporter } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { builtInTemplates } from '../render/built-in.js';
import { compile, type CompiledTemplate } from '../render/compile.js';
import { outputTemplateNames, targetOfTemplates } from '../render/default-view.js';
import { loadBuiltIn, type LoadedTarget } from '../render/index.js';
import { SHARED_FOLDER, startOf, TemplateError, type Templates } from '../render/template.js';
import { type BuiltInTargetName, isBuiltInTarget } from '../targets/index.js';
import type { FileHost } from './file-host.js';
import { readNamedFile } from './inputs.js';
import { findViewModule, importTarget } from './view-module.js';

type UserTemplates = ReadonlyMap<string, CompiledTemplate>;

/** Reads the templates of one target from the user's folder. */
class TemplateFolder {
  readonly #folder: string;
  #broken = false;

  constructor(
    private readonly root: string,
    name: string,
    private readonly host: FileHost,
    private readonly reporter: Reporter,
  ) {
    this.#folder = posix.join(root, name);
  }

  /** A built-in target, with the user's templates in place of those of the same name. */
  async override(name: BuiltInTargetName): Promise<LoadedTarget> {
    const viewModule = findViewModule(this.#folder, this.host);
    if (viewModule) {
      const hint = 'rename the folder to make it a target of its own';
      this.reporter.error(`the view of '${name}' cannot be replaced`, startOf(viewModule), { hint });
    }
    const builtIn = await loadBuiltIn(name);
    const own = this.#compile(this.#folder);
    const users = new Map([...this.#compileShared(), ...own]);
    const templates = this.#combine(builtIn.templates, users);

    const used = new Set(
      [...users.values()].flatMap(({ partialUses }) => partialUses.map((use) => use.name)),
    );
    for (const [partial, { file }] of own) {
      if (this.#broken || builtIn.templates.has(partial) || used.has(partial)) continue;
      const hint = didYouMean(partial, builtIn.templates.keys());
      const message = `'${name}' has no template '${partial}' to override, and no template calls it`;
      this.reporter.warning(message, startOf(file), { hint });
    }
    return { ...builtIn, templates };
  }

  /** A target of the user's own. */
  async add(name: string): Promise<LoadedTarget | undefined> {
    const viewModule = findViewModule(this.#folder, this.host);
    // The default view has no optional fields, so there a field that is missing is a typo.
    const own = this.#compile(this.#folder, viewModule === undefined);
    const users = new Map([...this.#compileShared(), ...own]);
    const templates = this.#combine(await builtInTemplates(SHARED_FOLDER), users);

    if (viewModule) {
      const target = await importTarget(viewModule, this.host, this.reporter);
      return target && { name, target, templates, location: startOf(viewModule) };
    }
    const outputs = outputTemplateNames([...own.keys()]);
    if (outputs.length === 0 && !this.#broken) {
      const hint = 'name a template after the file that it writes, as in index.md.hbs, or add a view.js';
      this.reporter.error(`the target in '${this.#folder}' writes no file`, undefined, { hint });
    }
    return { name, target: targetOfTemplates(outputs), templates };
  }

  #compileShared(): UserTemplates {
    return this.#compile(posix.join(this.root, SHARED_FOLDER));
  }

  #compile(folder: string, strict = false): UserTemplates {
    const templates = new Map<string, CompiledTemplate>();
    const paths = this.host.kindOf(folder) === 'folder' ? this.host.list(folder) : [];
    for (const file of paths.filter((path) => path.endsWith('.hbs'))) {
      const source = readNamedFile(file, this.host, this.reporter);
      try {
        if (source !== undefined) templates.set(posix.basename(file, '.hbs'), compile(file, source, strict));
      } catch (error) {
        if (!(error instanceof TemplateError)) throw error;
        this.reporter.error(error.message, error.location, { hint: error.hint });
        this.#broken = true;
      }
    }
    return templates;
  }

  /** Checks the partials that the user's templates call, in branches that this IDL never takes too. */
  #combine(builtIn: Templates, users: UserTemplates): Templates {
    const templates = new Map([...builtIn, ...users]);
    const inline = [...users.values()].flatMap(({ inlinePartials }) => inlinePartials);
    const known = new Set([...templates.keys(), ...inline]);
    for (const { name, location } of [...users.values()].flatMap(({ partialUses }) => partialUses)) {
      if (this.#broken || known.has(name)) continue;
      this.reporter.error(`there is no partial '${name}'`, location, { hint: didYouMean(name, known) });
    }
    return templates;
  }
}

/** Loads a target in a run that has a templates folder. */
export function loadWithTemplates(
  name: string,
  root: string,
  host: FileHost,
  reporter: Reporter,
): Promise<LoadedTarget | undefined> {
  const folder = new TemplateFolder(root, name, host, reporter);
  return isBuiltInTarget(name) ? folder.override(name) : folder.add(name);
}
