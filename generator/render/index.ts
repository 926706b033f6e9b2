import type { Reporter } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/error.js';
import type { Model } from '../model/model.js';
import type { SourceLocation } from '../model/syntax.js';
import { type BuiltInTargetName, loadBuiltInTarget, styleNames } from '../targets/index.js';
import type { RenderedFile, Target, ViewContext } from '../view/target.js';
import { builtInTemplates } from './built-in.js';
import { findPathProblem } from './paths.js';
import { createRenderer, type Renderings } from './renderer.js';
import { SHARED_FOLDER, TemplateError, type Templates } from './template.js';

export interface NamedTarget {
  readonly name: string;
  readonly target: Target;
}

export interface LoadedTarget extends NamedTarget {
  readonly templates: Templates;
  /** Where a user's target is defined. */
  readonly location?: SourceLocation;
  /** The files that are escaped as HTML although the target as a whole is not. */
  readonly markupFiles?: RegExp;
}

export interface RenderedTarget {
  readonly name: string;
  readonly files: readonly RenderedFile[];
}

/** The part of a view's context that depends on where the run takes place. */
export type Surroundings = (target: NamedTarget) => Omit<ViewContext, 'styles'>;

export const inheritedBy = async ({ inherits }: Target): Promise<Templates> =>
  inherits === 'java' || inherits === 'host' ? builtInTemplates(inherits) : new Map();

export async function loadBuiltIn(name: BuiltInTargetName): Promise<LoadedTarget> {
  const [target, shared, own] = await Promise.all([
    loadBuiltInTarget(name),
    builtInTemplates(SHARED_FOLDER),
    builtInTemplates(name),
  ]);
  return { name, target, templates: new Map([...shared, ...(await inheritedBy(target)), ...own]) };
}

/** The styles of a run. One that generates none of the built-in styles shows the usual ones. */
async function stylesOf(targets: readonly LoadedTarget[]): Promise<NamedTarget[]> {
  const own = targets.filter(({ target }) => target.describe);
  if (own.some(({ location }) => location === undefined)) return own;
  const builtIn = styleNames.map(async (name) => ({ name, target: await loadBuiltInTarget(name) }));
  return [...(await Promise.all(builtIn)), ...own];
}

function renderTarget(
  { target, templates, markupFiles }: LoadedTarget,
  model: Model,
  context: ViewContext,
  renderings: Renderings,
): readonly RenderedFile[] {
  const views = target.view(model, context);
  const render = createRenderer(templates, target.escape, renderings);
  const renderMarkup = markupFiles ? createRenderer(templates, 'html') : render;
  const rendered = views.map(({ path, template, data }) => ({
    path,
    text: (markupFiles?.test(path) ? renderMarkup : render)(template, data),
  }));
  const overridden = views.some(({ template }) => templates.get(template)?.own);
  const files = target.finish?.(rendered, overridden) ?? rendered;
  const problem = findPathProblem(files.map(({ path }) => path));
  if (problem) throw new Error(problem);
  return files;
}

/** Renders every file of every target, in memory. A target that fails is reported and left out. */
export async function renderTargets(
  model: Model,
  targets: readonly LoadedTarget[],
  surroundings: Surroundings,
  reporter: Reporter,
): Promise<RenderedTarget[]> {
  const styleTargets = await stylesOf(targets);
  let styles: ReturnType<ViewContext['styles']> | undefined;
  const contextOf = (target: NamedTarget): ViewContext => ({
    ...surroundings(target),
    styles: () =>
      (styles ??= styleTargets.flatMap((style) => {
        const describe = style.target.describe?.(model, contextOf(style));
        return describe ? { name: style.name, describe } : [];
      })),
  });

  const renderings: Renderings = new Map();
  return targets.flatMap((loaded) => {
    try {
      return { name: loaded.name, files: renderTarget(loaded, model, contextOf(loaded), renderings) };
    } catch (error) {
      if (error instanceof TemplateError) reporter.error(error.message, error.location, { hint: error.hint });
      else reporter.error(`the target '${loaded.name}' failed: ${messageOf(error)}`, loaded.location);
      return [];
    }
  });
}
