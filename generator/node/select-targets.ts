import { posix } from 'node:path';
import { hintAmong } from '../config/check.js';
import type { Reporter } from '../diagnostics/diagnostic.js';
import { loadBuiltIn, type LoadedTarget } from '../render/index.js';
import { SHARED_FOLDER } from '../render/template.js';
import { reportingAt } from '../reporters.js';
import { builtInTargetNames, isBuiltInTarget } from '../targets/index.js';
import type { FileHost } from './file-host.js';
import { requireKind } from './inputs.js';
import { type Project, UsageError } from './project.js';

/** The built-in targets, and those that the templates folder adds. */
function knownTargetNames({ templates }: Project, host: FileHost, reporter: Reporter): string[] {
  const names = new Set<string>(builtInTargetNames);
  for (const path of templates === undefined ? [] : host.list(templates)) {
    const name = posix.basename(path);
    if (host.kindOf(path) === 'folder' && name !== SHARED_FOLDER) names.add(name);
    if (name.endsWith('.hbs')) {
      const hint = `move it into a folder named after its target, as in ${templates}/java/${name}`;
      reporter.warning(`'${path}' belongs to no target`, undefined, { hint });
    }
  }
  return [...names];
}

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

function checkOptionNames(project: Project, { name, target }: LoadedTarget, reporter: Reporter): void {
  const { optionNames = isBuiltInTarget(name) ? [] : undefined } = target;
  if (!optionNames || !Object.hasOwn(project.options, name)) return;
  for (const key of Object.keys(project.options[name]).filter((key) => !optionNames.includes(key))) {
    const hint = optionNames.length > 0 ? hintAmong(key, optionNames, 'options') : 'it has no options';
    reporter.error(`the target '${name}' has no option '${key}'`, project.locate(['options', name, key]), {
      hint,
    });
  }
}

async function loadTarget(name: string, { templates }: Project, host: FileHost, reporter: Reporter) {
  if (templates === undefined) return isBuiltInTarget(name) ? loadBuiltIn(name) : undefined;
  const { loadWithTemplates } = await import('./user-templates.js');
  return loadWithTemplates(name, templates, host, reporter);
}

/** The project's targets, with their templates. Those that cannot be loaded are reported. */
export async function selectTargets(
  project: Project,
  host: FileHost,
  reporter: Reporter,
): Promise<LoadedTarget[]> {
  const atTemplates = reportingAt(project.locate(['templates']), reporter);
  if (project.templates !== undefined && !requireKind('folder', project.templates, host, atTemplates))
    return [];
  const known = knownTargetNames(project, host, atTemplates);
  checkTargetNames(project, known, reporter);

  const targets: LoadedTarget[] = [];
  for (const name of new Set(project.targets)) {
    const target = known.includes(name) && (await loadTarget(name, project, host, reporter));
    if (!target) continue;
    checkOptionNames(project, target, reporter);
    targets.push(target);
  }
  return targets;
}
