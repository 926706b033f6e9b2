import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { lacks, projectRoot, sharedPath } from '../support/needs.js';
import { adapters } from './domts/adapters.js';
import { readAnchors, readSuite, suites, type Case } from './domts/cases.js';
import { runCase, type Result, type Settings } from './domts/run-case.js';

const root = process.env.DOMTS_DIR ?? sharedPath('w3c', 'domts');
const styles = Object.keys(adapters);

/** Cases that expect text which their fixture does not hold. They run, and are reported as failing. */
const contradictions = { HTMLObjectElement06: { fixture: 'object.html', expects: 'xw2k.sdct.itl.nist.gov' } };

/** The matrix predates the suite, which spells four of its names differently. */
const suiteSpellings = {
  cdatasectiongetvalue: 'cdatasectiongetdata',
  characterdatadeletedatabeginning: 'characterdatadeletedatabegining',
  characterdatareplacedatabeginning: 'characterdatareplacedatabegining',
  elementgetelementsbytagnamesspecialvalue: 'elementgetelementsbytagnamespecialvalue',
};

function contradictsItsFixture({ name, fixtures }: Case, { message }: Result): boolean {
  if (!Object.hasOwn(contradictions, name)) return false;
  const { fixture, expects } = contradictions[name];
  return !!message?.includes(expects) && !readFileSync(join(fixtures, fixture), 'latin1').includes(expects);
}

function contentTypesOf({ suite, loads }: Case): string[] {
  if (suite === 'level1/html') return ['text/html'];
  const hasHtmlTwin =
    suite !== 'level2/core' && loads.length > 0 && loads.every((name) => name.startsWith('hc_'));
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
    .filter((run) => run.results[style].status !== 'pass' && !contradictsItsFixture(run, run.results[style]))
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
    const open = cases.filter(({ suite, name }) => suite !== 'level1/html' && name !== assumesReferences);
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
