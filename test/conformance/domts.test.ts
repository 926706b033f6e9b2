import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { lacks, projectRoot, sharedPath } from '../support/needs.js';
import { adapters } from './domts/adapters.js';
import { readAnchors, readSuite, suites, type Case } from './domts/cases.js';
import { runCase, type Result, type Settings } from './domts/run-case.js';

const root = process.env.DOMTS_DIR ?? sharedPath('w3c', 'domts');
const styles = Object.keys(adapters);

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

/** The matrix predates the suite, which spells four of its names differently. */
const suiteSpellings = {
  cdatasectiongetvalue: 'cdatasectiongetdata',
  characterdatadeletedatabeginning: 'characterdatadeletedatabegining',
  characterdatareplacedatabeginning: 'characterdatareplacedatabegining',
  elementgetelementsbytagnamesspecialvalue: 'elementgetelementsbytagnamespecialvalue',
};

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

function runAll(cases: Case[], preferred?: Partial<Settings>) {
  return cases.flatMap((testCase) =>
    contentTypesOf(testCase).map((contentType) => {
      const results = styles.map((style) => [
        style,
        runCase(testCase, adapters[style], contentType, preferred),
      ]);
      return { ...testCase, contentType, results: Object.fromEntries(results) as Record<string, Result> };
    }),
  );
}

type Run = ReturnType<typeof runAll>[number];

const missesIn = (runs: Run[], style: string) =>
  runs
    .filter((run) => run.results[style].status !== 'pass' && !isExcused(run, run.results[style]))
    .map(({ name, contentType, results }) => `${name} (${contentType}): ${results[style].message}`);

describe.skipIf(lacks(existsSync(root), 'the W3C DOM Test Suite (DOMTS_DIR)'))('W3C DOM Test Suite', () => {
  let cases: Case[];
  let runs: Run[];

  beforeAll(() => {
    const anchors = readAnchors(sharedPath('w3c', 'interfaces'));
    cases = suites.flatMap((suite) => readSuite(root, suite, anchors));
    runs = runAll(cases);
    const report = runs.map(({ steps, fixtures, loads, ...reported }) => reported);
    mkdirSync(join(projectRoot, 'reports'), { recursive: true });
    writeFileSync(join(projectRoot, 'reports', 'domts.json'), JSON.stringify({ styles, cases: report }));
  });

  describe.each(suites)('%s', (suite) => {
    test.each(styles)('passes in %s', (style) => {
      const own = runs.filter((run) => run.suite === suite);
      expect(own.length).toBeGreaterThan(0);
      expect(missesIn(own, style)).toEqual([]);
    });
  });

  test('passes with references expanded and external DTDs read, where a case leaves that open', () => {
    // It looks for a text node where its entity expands to an element, and then edits that element.
    const assumesReferences = 'characterdatadeletedatanomodificationallowederr';
    // These fixtures refer to scripts that our copy of the suite lacks.
    const lacksFiles = ({ loads }: Case) => loads.some((name) => name.startsWith('datatype_normalization'));
    const open = cases.filter(
      (each) => each.suite !== 'level1/html' && each.name !== assumesReferences && !lacksFiles(each),
    );
    const other = runAll(open, { expandEntityReferences: true, validating: true });
    expect(styles.flatMap((style) => missesIn(other, style))).toEqual([]);
  });

  test('passes Level 1 Core without namespaces', () => {
    const level1 = cases.filter(({ suite }) => suite === 'level1/core');
    const other = runAll(level1, { namespaceAware: false });
    expect(styles.flatMap((style) => missesIn(other, style))).toEqual([]);
  });

  const matrix = sharedPath('reference', 'matrix-cases.txt');
  test.skipIf(lacks(existsSync(matrix), 'the Level 1 matrix'))(
    'holds every case of the Level 1 matrix',
    () => {
      const names = new Set(
        cases.filter(({ suite }) => suite === 'level1/core').map(({ name }) => name.toLowerCase()),
      );
      const wanted = readFileSync(matrix, 'utf8').toLowerCase().trim().split(/\s+/);
      expect(wanted).toHaveLength(284);
      expect(wanted.filter((name) => !names.has(suiteSpellings[name] ?? name))).toEqual([]);
    },
  );
});
