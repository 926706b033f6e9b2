// Runs cases in each style, and tells which of the misses have no excuse.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sharedPath } from '../../support/needs.js';
import type { Adapter } from './adapters.js';
import type { Case } from './cases.js';
import { runCase, type Result, type Settings } from './run-case.js';

export const root = process.env.DOMTS_DIR ?? sharedPath('w3c', 'domts');

const fixtureLacks =
  (fixture: string, text: string, failure = text) =>
  (run: Case, message: string) =>
    message.includes(failure) && !readFileSync(join(run.fixtures, fixture), 'latin1').includes(text);

/** The case wants U+088E refused in a name, as the fourth edition of XML 1.0 did. The fifth allows it. */
const followsFourthEdition = ({ steps }: Case, message: string) =>
  message.includes('nothing was raised') && JSON.stringify(steps).includes('LegalName\u088e');

const failsWith = (pattern: RegExp) => (_run: Case, message: string) => pattern.test(message);

/** The misses that docs/conformance.md explains, each with a test of the reason. They run, and are reported as failing. */
const excuses: [names: RegExp, applies: (run: Case, message: string) => boolean][] = [
  [/^(HTMLObjectElement06|object05)$/, fixtureLacks('object.html', 'xw2k.sdct.itl.nist.gov')],
  [/^(wellformed|infoset|canonicalform)\d+$/, followsFourthEdition],
  [/^documentnormalizedocument10$/, failsWith(/only one root element|exc.code is 3$/)],
  [/^nodeisequalnode03$/, fixtureLacks('barfoo_utf8.xml', 'loadCompleted', 'docAreNotEquals')],
  [/^noderemovechild27$/, failsWith(/but got null|exc.code is 100$/)],
  [/^elementsetidattributens05$/, failsWith(/IsIdTrue05/)],
  [/^nodegettextcontent19$/, failsWith(/actual '\\nbar\\n'/)],
  [/^Text_Nodes$/, failsWith(/Adjacent-Next/)],
  [/^XPathNSResolver_lookupNamespaceURI_nist_dmstc$/, failsWith(/actual null, expected ''/)],
];

const isExcused = (run: Case, { message = '' }: Result) =>
  excuses.some(([names, applies]) => names.test(run.name) && applies(run, message));

function contentTypesOf({ suite, loads }: Case): string[] {
  if (suite === 'level1/html') return ['text/html'];
  const hasHtmlTwin =
    ['level1/core', 'level2/events'].includes(suite) &&
    loads.length > 0 &&
    loads.every((name) => name.startsWith('hc_'));
  return hasHtmlTwin ? ['text/xml', 'text/html'] : ['text/xml'];
}

export function runAll(cases: Case[], adapters: Record<string, Adapter>, preferred?: Partial<Settings>) {
  return cases.flatMap((testCase) =>
    contentTypesOf(testCase).map((contentType) => {
      const results = Object.entries(adapters).map(([style, adapter]) => [
        style,
        runCase(testCase, adapter, contentType, preferred),
      ]);
      return { ...testCase, contentType, results: Object.fromEntries(results) as Record<string, Result> };
    }),
  );
}

export type Run = ReturnType<typeof runAll>[number];

export const missesIn = (runs: Run[], style: string) =>
  runs
    .filter((run) => run.results[style].status !== 'pass' && !isExcused(run, run.results[style]))
    .map(({ name, contentType, results }) => `${name} (${contentType}): ${results[style].message}`);
