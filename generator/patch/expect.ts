import { formatLocation } from '../diagnostics/format.js';
import { kindPhrase } from '../model/kinds.js';
import { bindProperty, showType } from './properties.js';
import type { Edit } from './sheet.js';
import { typeIn } from './snippets.js';
import type { Match, Subject } from './subject.js';
import type { SheetProblem, YamlValue } from './yaml-value.js';

export function lacksProperty(target: YamlValue, subject: Subject, value: YamlValue): SheetProblem {
  const kind = 'kind' in subject ? kindPhrase(subject) : 'an argument';
  return value.problem(`${value.label} does not apply to '${target.text()}', which is ${kind}`);
}

/** What the subject has and what the sheet expects, in one spelling. */
function compare(subject: Subject, key: string, value: YamlValue): [string, string] | undefined {
  if (key === 'arguments') {
    if (!('arguments' in subject)) return undefined;
    const found = subject.arguments.map(({ type }) => showType(type));
    const expected = value.list().map((item) => showType(typeIn(item)));
    return [`(${found.join(', ')})`, `(${expected.join(', ')})`];
  }
  const current = bindProperty(key, subject);
  const expected = current && bindProperty(key, current.set(value));
  return expected && [current.show(value), expected.show(value)];
}

function failureOf(target: YamlValue, subject: Subject, expect: Edit['expect']): SheetProblem | undefined {
  for (const [key, value] of expect) {
    const comparison = compare(subject, key, value);
    if (!comparison) return lacksProperty(target, subject, value);
    const [found, expected] = comparison;
    if (found === expected) continue;
    return value.problem(
      `expected ${key} of '${target.text()}' to be ${expected}, but found ${found}`,
      `it is declared at ${formatLocation(subject.location)}; if the IDL has changed, update or remove this entry`,
    );
  }
  return undefined;
}

/** The matches that meet the expectations. At least one must. */
export function meetingExpectations(target: YamlValue, matches: Match[], expect: Edit['expect']): Match[] {
  const failures = matches.map(({ subject }) => failureOf(target, subject, expect));
  if (failures.every(Boolean)) throw failures[0];
  return matches.filter((_, index) => !failures[index]);
}
