// The commands that work on a project. Each gives the text for standard output.
import { posix } from 'node:path';
import type { Project } from '../project/project.js';
import type { Run } from '../project/run.js';
import { MANIFEST_FILE } from '../render/paths.js';
import type { FileChange } from '../write/plan.js';
import { count } from './terminal.js';

export type Command = (run: Run, project: Project) => Promise<string>;

const STALENESS = {
  created: 'is missing',
  updated: 'is out of date',
  removed: 'is stale, and no longer generated',
};

const isManifest = ({ path }: FileChange) => posix.basename(path) === MANIFEST_FILE;

function summarize(changes: readonly FileChange[], { out, targets }: Project): string {
  const files = changes.filter((change) => !isManifest(change));
  const tally = (['created', 'updated', 'removed', 'unchanged'] as const).flatMap((status) => {
    const total = files.filter((file) => file.status === status).length;
    return total > 0 ? `${count(total, 'file')} ${status}` : [];
  });
  return `${out} (${[...new Set(targets)].join(', ')}): ${tally.join(', ') || 'no files'}\n`;
}

export const generate: Command = async (run, project) => summarize(await run.generate(project), project);

export const checkOutput: Command = async (run, project) => {
  const changes = await run.generate(project, { dryRun: true });
  const stale = changes.filter(({ status }) => status !== 'unchanged');
  const files = stale.filter((change) => !isManifest(change));
  const shown = files.length > 0 ? files : stale;
  for (const { path, status } of shown) {
    if (status === 'unchanged') continue;
    const hint = path === shown.at(-1)?.path ? 'run the same command without --check' : undefined;
    run.reporter.error(`'${path}' ${STALENESS[status]}`, undefined, { hint });
  }
  return stale.length === 0 ? `${project.out} is up to date\n` : '';
};

export const convert: Command = async (run, project) => {
  const { convertModel } = await import('../convert/convert.js');
  return convertModel(await run.loadModel(project));
};

export const inspect: Command = async (run, project) =>
  `${JSON.stringify(await run.loadModel(project), null, 2)}\n`;
