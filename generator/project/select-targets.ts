import { hintAmong } from '../config/check.js';
import type { Reporter } from '../diagnostics/diagnostic.js';
import { reportingAt } from '../diagnostics/reporters.js';
import type { FileHost } from '../files/file-host.js';
import { loadBuiltIn, type LoadedTarget } from '../render/index.js';
import { builtInTargetNames, isBuiltInTarget } from '../targets/index.js';
import { requireKind } from './inputs.js';
import { type Project, UsageError } from './project.js';
import type { TemplatesFolder } from './user-templates.js';

function checkTargetNames(project: Project, known: readonly string[], reporter: Reporter): void {
  const unknown = (name: string) => [`unknown target '${name}'`, hintAmong(name, known, 'targets')] as const;
  for (const [index, name] of project.targets.entries()) {
    if (known.includes(name)) continue;
    const [message, hint] = unknown(name);
    const location = project.locate(['targets', index]);
    if (!location) throw new UsageError(message, hint);
    reporter.error(message, location, { hint });
  }
  for (const name of Object.keys(project.options).filter((name) => !known.includes(name))) {
    const [message, hint] = unknown(name);
    reporter.error(message, project.locate(['options', name]), { hint });
  }
}

function checkOptionNames(
  project: Project,
  { name, target, location }: LoadedTarget,
  reporter: Reporter,
): void {
  const { optionNames = location ? undefined : [] } = target;
  if (!optionNames || !Object.hasOwn(project.options, name)) return;
  for (const key of Object.keys(project.options[name]).filter((key) => !optionNames.includes(key))) {
    const hint = optionNames.length > 0 ? hintAmong(key, optionNames, 'options') : 'it has no options';
    reporter.error(`the target '${name}' has no option '${key}'`, project.locate(['options', name, key]), {
      hint,
    });
  }
}

/** The project's templates folder, if it names one that exists. */
export async function openTemplates(
  project: Project,
  host: FileHost,
  reporter: Reporter,
): Promise<TemplatesFolder | undefined> {
  const { templates, targets } = project;
  const atSetting = reportingAt(project.locate(['templates']), reporter);
  if (templates === undefined || !requireKind('folder', templates, host, atSetting)) return undefined;
  const { TemplatesFolder } = await import('./user-templates.js');
  return new TemplatesFolder(templates, targets, host, atSetting);
}

/** The project's targets, with their templates. Those that cannot be loaded are reported. */
export async function selectTargets(
  project: Project,
  folder: TemplatesFolder | undefined,
  reporter: Reporter,
): Promise<LoadedTarget[]> {
  // Without the folder, the targets that it adds would all seem unknown.
  if (project.templates !== undefined && !folder) return [];
  const known = [...new Set([...builtInTargetNames, ...(folder?.targetNames ?? [])])];
  checkTargetNames(project, known, reporter);

  const targets: LoadedTarget[] = [];
  for (const name of new Set(project.targets.filter((name) => known.includes(name)))) {
    const target = await (folder ? folder.load(name) : isBuiltInTarget(name) && loadBuiltIn(name));
    if (!target) continue;
    checkOptionNames(project, target, reporter);
    targets.push(target);
  }
  return targets;
}
