// The pieces of IDL inside a sheet.
import { DiagnosticCollector } from '../diagnostics/collector.js';
import type { Reporter } from '../diagnostics/diagnostic.js';
import type { Declaration } from '../model/declarations.js';
import type { Container, IdlType, Literal, Member, SourceLocation } from '../model/syntax.js';
import { parseDefinitions, parseLiteral, parseMembers, parseType } from '../read/index.js';
import type { YamlValue } from './yaml-value.js';

type Parser<T> = (text: string, location: SourceLocation, reporter: Reporter) => T | undefined;

function parse<T>(value: YamlValue, parser: Parser<T>): T {
  const problems = new DiagnosticCollector({ strict: true });
  const result = parser(value.text(), value.location, problems);
  const problem = problems.diagnostics.find(({ severity }) => severity === 'error');
  if (problem) throw value.problem(`in ${value.label}: ${problem.message}`, problem.hint);
  if (result === undefined || (Array.isArray(result) && result.length === 0)) {
    throw value.problem(`${value.label} holds no IDL`);
  }
  return result;
}

export const typeIn = (value: YamlValue): IdlType => parse(value, parseType);
export const literalIn = (value: YamlValue): Literal => parse(value, parseLiteral);
export const definitionsIn = (value: YamlValue): Declaration[] => parse(value, parseDefinitions);

export function membersIn(value: YamlValue, owner: Container['kind']): Member[] {
  return parse(value, (text, location, reporter) => parseMembers(text, owner, location, reporter));
}

export function nameIn(value: YamlValue): string {
  const name = value.text();
  if (!/^[_-]?[A-Za-z][\w-]*$/.test(name)) throw value.problem(`${JSON.stringify(name)} is not an IDL name`);
  return name;
}
