// The user's templates folder: overrides for the built-in targets, and targets of the user's own.
import { posix } from 'node:path';
import type { Reporter } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { FileHost } from '../files/file-host.js';
import { builtInTemplates } from '../render/built-in.js';
import { compile, type CompiledTemplate, type FieldPromise, reportMissingFields } from '../render/compile.js';
import { inheritedBy, loadBuiltIn, type LoadedTarget } from '../render/index.js';
import { withReleasedNames, withStatement } from '../render/released.js';
import {
  plainFile,
  RUNTIME_FOLDER,
  SHARED_FOLDER,
  startOf,
  TemplateError,
  type Templates,
} from '../render/template.js';
import {
  type BuiltInTargetName,
  builtInTargetNames,
  isBuiltInTarget,
  yieldingTargetNames,
} from '../targets/index.js';
import { MARKUP_FILES, targetOfTemplates } from '../view/default-view.js';
import type { Target } from '../view/target.js';
import { readNamedFile } from './inputs.js';
import { findViewModule, importTarget } from './view-module.js';

type UserTemplates = ReadonlyMap<string, CompiledTemplate>;

const NO_USES = { own: true, partialUses: [], inlinePartials: [], fieldUses: [] };

export class TemplatesFolder {
  /** The folders in it, apart from the shared one. */
  readonly targetNames: string[] = [];
  readonly #shared: UserTemplates;
  /** The names that some template calls or some view prints. */
  readonly #used = new Set<string>();
  readonly #overrides: { own: UserTemplates; builtIn: Templates }[] = [];
  readonly #added: { own: UserTemplates; promise: FieldPromise }[] = [];
  /** Once a template has failed to compile, checks of the set as a whole would only mislead. */
  #broken = false;

  /** `selected` are the targets of the run. */
  constructor(
    private readonly root: string,
    private readonly selected: readonly string[],
    private readonly host: FileHost,
    private readonly reporter: Reporter,
  ) {
    for (const path of host.list(root)) this.#survey(path);
    this.#shared = this.#compile(SHARED_FOLDER);
  }

  async load(name: string): Promise<LoadedTarget | undefined> {
    const isOwn = yieldingTargetNames.includes(name) && this.#isTarget(posix.join(this.root, name));
    const loaded = await (isBuiltInTarget(name) && !isOwn ? this.#override(name) : this.#add(name));
    if (!loaded) return undefined;
    const view: Target['view'] = (model, context) => {
      const files = loaded.target.view(model, context);
      for (const { template } of files) this.#used.add(template);
      return files;
    };
    return { ...loaded, target: { ...loaded.target, view } };
  }

  /** After rendering, warns of each template that had no effect and each field that is not there. */
  async reportTypos(): Promise<void> {
    for (const { own, promise } of this.#added)
      for (const each of own.values()) reportMissingFields(each, promise, this.reporter);
    for (const { own, builtIn } of this.#overrides) this.#reportTyposOf(own, builtIn, true);
    if (this.#shared.size === 0) return;
    const folders = await Promise.all([SHARED_FOLDER, ...builtInTargetNames].map(builtInTemplates));
    // A shared partial may be meant for a target that this run leaves out.
    const usesAll = this.targetNames.every((name) => this.selected.includes(name));
    this.#reportTyposOf(this.#shared, new Map(folders.flatMap((templates) => [...templates])), usesAll);
  }

  #survey(path: string): void {
    const name = posix.basename(path);
    if (name.endsWith('.hbs')) {
      const hint = `move it into a folder named after its target, as in ${this.root}/java/${name}`;
      this.reporter.warning(`'${path}' belongs to no target`, undefined, { hint });
    }
    if (this.host.kindOf(path) !== 'folder') return;
    if (name !== SHARED_FOLDER) this.targetNames.push(name);
    if (name === SHARED_FOLDER || isBuiltInTarget(name) || this.selected.includes(name)) {
      this.#reportNested(path);
      return;
    }
    const hint = didYouMean(name, [SHARED_FOLDER, ...builtInTargetNames]) ?? this.#hintForPartials(path);
    if (hint) this.reporter.notice(`no target of this run uses '${path}'`, undefined, { hint });
  }

  #isTarget(folder: string): boolean {
    const names = this.#filesIn(folder).map((file) => posix.basename(file, '.hbs'));
    return Boolean(findViewModule(folder, this.host) ?? targetOfTemplates(names));
  }

  /** A folder that could be no target of its own was meant for others, as one named `partials` is. */
  #hintForPartials(folder: string): string | undefined {
    if (this.#filesIn(folder).length === 0 || this.#isTarget(folder)) return undefined;
    return `partials for all targets go in ${posix.join(this.root, SHARED_FOLDER)}`;
  }

  #reportNested(folder: string): void {
    const inner = this.host.list(folder).filter((path) => posix.basename(path) !== RUNTIME_FOLDER);
    for (const file of inner.flatMap((path) => this.#filesIn(path))) {
      const hint = `move it up into ${folder}, where every template is a partial too`;
      this.reporter.warning(`'${file}' is in a subfolder, so it is not read`, undefined, { hint });
    }
  }

  #pathsIn(folder: string): string[] {
    return this.host.kindOf(folder) === 'folder' ? this.host.list(folder) : [];
  }

  #filesIn(folder: string): string[] {
    return this.#pathsIn(folder).filter((path) => path.endsWith('.hbs'));
  }

  async #override(name: BuiltInTargetName): Promise<LoadedTarget> {
    const viewModule = findViewModule(posix.join(this.root, name), this.host);
    if (viewModule) {
      const hint = 'rename the folder to make it a target of its own';
      this.reporter.error(`the view of '${name}' cannot be replaced`, startOf(viewModule), { hint });
    }
    const builtIn = await loadBuiltIn(name);
    const own = this.#compile(name);
    this.#overrides.push({ own, builtIn: builtIn.templates });
    return { ...builtIn, templates: this.#combine(builtIn.templates, own) };
  }

  async #add(name: string): Promise<LoadedTarget | undefined> {
    const folder = posix.join(this.root, name);
    const viewModule = findViewModule(folder, this.host);
    const own = this.#compile(name);
    const shared = await builtInTemplates(SHARED_FOLDER);
    this.#added.push({ own, promise: viewModule ? 'none' : 'default view' });

    if (viewModule) {
      const target = await importTarget(viewModule, this.host, this.reporter);
      const inherited = target ? await inheritedBy(target) : [];
      return (
        target && {
          name,
          target,
          templates: this.#combine(new Map([...shared, ...inherited]), own),
          location: startOf(viewModule),
        }
      );
    }
    const templates = this.#combine(shared, own);
    const target = targetOfTemplates(
      this.#filesIn(folder)
        .map((file) => posix.basename(file, '.hbs'))
        .filter((each) => own.has(each)),
    );
    if (!target && !this.#broken) {
      const hint = 'name a template after the file that it writes, as in index.md.hbs, or add a view.js';
      this.reporter.error(`the target in '${folder}' writes no file`, undefined, { hint });
    }
    return target && { name, target, templates, markupFiles: MARKUP_FILES };
  }

  #compile(name: string): UserTemplates {
    const folder = posix.join(this.root, name);
    const files = [...this.#pathsIn(folder), ...this.#pathsIn(posix.join(folder, RUNTIME_FOLDER))];
    const nameOf = (file: string) => posix.relative(folder, file).replace(/\.hbs$/, '');
    const templates = new Map<string, CompiledTemplate>();
    // The folder may hold anything, so a file that is no template is read only if something prints it.
    for (const file of files.filter((file) => /\.(?!hbs$)\w+$/.test(file))) {
      const read = () => readNamedFile(file, this.host, this.reporter) ?? '';
      templates.set(nameOf(file), { ...plainFile(file, nameOf(file), read), ...NO_USES });
    }
    for (const file of files.filter((file) => file.endsWith('.hbs'))) {
      const source = readNamedFile(file, this.host, this.reporter);
      try {
        if (source !== undefined) templates.set(nameOf(file), compile(file, source));
      } catch (error) {
        if (!(error instanceof TemplateError)) throw error;
        this.reporter.error(error.message, error.location, { hint: error.hint });
        this.#broken = true;
      }
    }
    return templates;
  }

  /** It checks every call of a partial, in branches that this IDL never takes too. */
  #combine(builtIn: Templates, own: UserTemplates): Templates {
    const users = [...this.#shared, ...own];
    const layers = [builtIn, this.#shared, own].flatMap((layer) => [...withReleasedNames(layer)]);
    const templates = withStatement(new Map(layers));
    const known = new Set([
      ...templates.keys(),
      ...users.flatMap(([, { inlinePartials }]) => inlinePartials),
    ]);
    for (const { name } of users.flatMap(([, { partialUses }]) => partialUses)) this.#used.add(name);
    // A shared partial may call one that only the targets which use it have.
    for (const { name, location } of [...own.values()].flatMap(({ partialUses }) => partialUses)) {
      if (this.#broken || known.has(name)) continue;
      this.reporter.error(`there is no partial '${name}'`, location, { hint: didYouMean(name, known) });
    }
    return templates;
  }

  #reportTyposOf(users: UserTemplates, originals: Templates, reportsUnused: boolean): void {
    const builtIn = withStatement(withReleasedNames(originals));
    for (const [name, template] of users) {
      reportMissingFields(template, builtIn.has(name) ? 'built-in view' : 'none', this.reporter);
      const isMeant = template.file.endsWith('.hbs') || name.startsWith(`${RUNTIME_FOLDER}/`);
      if (!reportsUnused || !isMeant || builtIn.has(name) || this.#used.has(name)) continue;
      const hint = didYouMean(name, originals.keys());
      this.reporter.warning(`'${name}' overrides no template, and nothing uses it`, startOf(template.file), {
        hint,
      });
    }
  }
}
