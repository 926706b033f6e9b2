import { DiagnosticCollector } from '../../generator/diagnostics/collector.js';
import { formatLocation } from '../../generator/diagnostics/format.js';
import { findDefinition } from '../../generator/model/lookup.js';
import type { Container } from '../../generator/model/syntax.js';
import { applySheets } from '../../generator/patch/index.js';
import { printMember } from '../../generator/print/index.js';
import { readIdl } from '../../generator/read/index.js';
import { resolve } from '../../generator/resolve/index.js';

/** Reads `a.idl`, applies `a.yaml` if there is a sheet, and resolves, all in memory. */
export function modelOf(idl: string, { sheet = undefined as string | undefined, strict = false } = {}) {
  const files = { 'a.idl': idl, 'a.yaml': sheet };
  const reporter = new DiagnosticCollector({ strict });
  const host = { readText: (path) => files[path], identify: (path) => path };
  const read = readIdl(['a.idl'], { host, includeDirs: [], reporter });
  const { declarations, patches } = applySheets(read, sheet === undefined ? [] : ['a.yaml'], {
    host,
    reporter,
  });
  const model = resolve(declarations, patches, reporter, read.announced);
  const definition = (name: string) => findDefinition(model, name) as Container;
  return {
    model,
    definition,
    members: (name: string) =>
      definition(name).members.map((member) => printMember(member, { raises: true })),
    hints: reporter.diagnostics.map(({ hint }) => hint),
    problems: reporter.diagnostics.map(
      ({ location, severity, message }) => `${formatLocation(location!)}: ${severity}: ${message}`,
    ),
  };
}
