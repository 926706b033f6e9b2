// Checks the paths that a project names, so that a wrong one is reported where it was written.
import { posix } from 'node:path';
import type { Reporter } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/error.js';
import { reportingAt } from '../diagnostics/reporters.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { FileHost } from '../files/file-host.js';
import { FileProblem } from '../files/host.js';
import type { ModelInputs } from './build-model.js';
import type { Project } from './project.js';

const IDL_FILE = /\.(web)?idl$/i;

function namesIn(folder: string, host: FileHost): string[] {
  try {
    return host.list(folder).map((path) => posix.basename(path));
  } catch {
    return [];
  }
}

function hintForMissing(path: string, host: FileHost): string {
  if (path.includes('*')) return 'patterns are not expanded; name the folder';
  if (path === '-') return 'standard input is not read; name a file';
  const [folder, name] = [posix.dirname(path), posix.basename(path)];
  if (host.kindOf(folder) !== 'folder') return `there is no folder '${host.absolute(folder)}'`;
  return didYouMean(name, namesIn(folder, host)) ?? `it is not in '${host.absolute(folder)}'`;
}

function reportMissing(path: string, host: FileHost, reporter: Reporter): void {
  reporter.error(`cannot find '${path}'`, undefined, { hint: hintForMissing(path, host) });
}

/** As the host's, but a problem names the file. */
export function readText(path: string, host: FileHost): string | undefined {
  try {
    return host.readText(path);
  } catch (error) {
    throw error instanceof FileProblem ? new FileProblem(`cannot read '${path}': ${error.message}`) : error;
  }
}

/** The text of a file that must exist. */
export function readNamedFile(path: string, host: FileHost, reporter: Reporter): string | undefined {
  try {
    const text = readText(path, host);
    if (text === undefined) reportMissing(path, host, reporter);
    return text;
  } catch (error) {
    if (!(error instanceof FileProblem)) throw error;
    reporter.error(error.message);
    return undefined;
  }
}

/** Whether `path` is of that kind. If not, it reports why. */
export function requireKind(
  kind: 'file' | 'folder',
  path: string,
  host: FileHost,
  reporter: Reporter,
): boolean {
  const found = host.kindOf(path);
  if (found === undefined) reportMissing(path, host, reporter);
  else if (found !== kind) reporter.error(`'${path}' is not a ${kind}`);
  return found === kind;
}

/** `visited` ends the walk at a link that leads back up. */
function idlFilesUnder(folder: string, host: FileHost, visited: Set<string>): string[] {
  const identity = host.identify(folder);
  if (visited.has(identity)) return [];
  visited.add(identity);
  return host.list(folder).flatMap((path) => {
    if (host.kindOf(path) !== 'folder') return IDL_FILE.test(path) ? path : [];
    return posix.basename(path) === 'node_modules' ? [] : idlFilesUnder(path, host, visited);
  });
}

function idlFilesAt(path: string, host: FileHost, reporter: Reporter): string[] {
  if (host.kindOf(path) !== 'folder') return requireKind('file', path, host, reporter) ? [path] : [];
  try {
    const files = idlFilesUnder(path, host, new Set());
    if (files.length === 0) reporter.error(`the folder '${path}' holds no .idl or .webidl file`);
    return files;
  } catch (error) {
    reporter.error(messageOf(error));
    return [];
  }
}

/** The project's input files, with each folder of IDL replaced by its files. */
export function findInputs(project: Project, host: FileHost, reporter: Reporter): ModelInputs {
  const at = (key: 'idl' | 'errata' | 'include', index: number) =>
    reportingAt(project.locate([key, index]), reporter);
  const { define, bigint, docCommentsOnly } = project;
  return {
    define,
    bigint,
    docCommentsOnly,
    folders: project.idl.filter((path) => host.kindOf(path) === 'folder'),
    idl: project.idl.flatMap((path, index) => idlFilesAt(path, host, at('idl', index))),
    errata: project.errata.filter((path, index) => requireKind('file', path, host, at('errata', index))),
    include: project.include.filter((path, index) => requireKind('folder', path, host, at('include', index))),
  };
}
