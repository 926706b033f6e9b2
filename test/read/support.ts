import { DiagnosticCollector } from '../../generator/diagnostics/collector.js';
import { formatLocation } from '../../generator/diagnostics/format.js';
import { printHeader, printMember } from '../../generator/print/index.js';
import { readIdl } from '../../generator/read/index.js';

/** Reads `a.idl`, or the files given, in memory and without resolving. */
export function read(input, { named = ['a.idl'], includeDirs = [], ...options } = {}) {
  const texts = typeof input === 'string' ? { 'a.idl': input } : input;
  const reporter = new DiagnosticCollector();
  const host = { readText: (path) => texts[path], identify: (path) => path };
  const { declarations, files } = readIdl(named, { host, includeDirs, reporter, ...options });
  const problems = reporter.diagnostics.map(
    ({ location, message }) => `${location ? formatLocation(location) : '-'} ${message}`,
  );
  return { declarations, files, problems, diagnostics: reporter.diagnostics };
}

function show(declaration) {
  if (declaration.kind === 'includes') return `${declaration.target} includes ${declaration.included};`;
  const header = (declaration.partial ? 'partial ' : '') + printHeader(declaration);
  const body =
    declaration.members?.map((member) => printMember(member, { raises: true })) ??
    declaration.values?.map(({ value }) => value);
  return body ? [header, '{', ...body, '}'].join(' ') : header;
}

/** What was read, on one line. Any problem fails the test. */
export function outline(input, options?) {
  const { declarations, problems } = read(input, options);
  if (problems.length > 0) throw new Error(problems.join('\n'));
  return declarations.map(show).join(' ');
}

/** The same for the members of one interface, `I`. */
export const memberOutline = (members) =>
  outline(`interface I {\n${members}\n};`).replace(/^interface I \{ ?| ?\}$/g, '');
