import { existsSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { reportFile } from '../../site/paths.js';
import { printReport } from '../../site/results.js';
import { lacks, sharedPath } from '../support/needs.js';
import { adapters } from './domts/adapters.js';
import { readAnchors, readSuite, suites, type Case } from './domts/cases.js';
import { missesIn, root, type Run, runAll } from './domts/runs.js';

const styles = Object.keys(adapters);

/** An older table of Level 1 Core cases predates the suite, which spells four of its names differently. */
const suiteSpellings = {
  cdatasectiongetvalue: 'cdatasectiongetdata',
  characterdatadeletedatabeginning: 'characterdatadeletedatabegining',
  characterdatareplacedatabeginning: 'characterdatareplacedatabegining',
  elementgetelementsbytagnamesspecialvalue: 'elementgetelementsbytagnamespecialvalue',
};

describe.skipIf(lacks(existsSync(root), 'the W3C DOM Test Suite (DOMTS_DIR)'))('W3C DOM Test Suite', () => {
  let cases: Case[];
  let runs: Run[];

  beforeAll(() => {
    const anchors = readAnchors(sharedPath('w3c', 'interfaces'));
    cases = suites.flatMap((suite) => readSuite(root, suite, anchors));
    runs = runAll(cases, adapters);
  });

  // Run this file with `--update` to write them anew. Another copy of the suite has other cases.
  test.skipIf(process.env.DOMTS_DIR)('has the results that the site shows', async () => {
    await expect(printReport({ styles, cases: runs })).toMatchFileSnapshot(reportFile);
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
    const other = runAll(open, adapters, { expandEntityReferences: true, validating: true });
    expect(styles.flatMap((style) => missesIn(other, style))).toEqual([]);
  });

  test('passes Level 1 Core without namespaces', () => {
    const level1 = cases.filter(({ suite }) => suite === 'level1/core');
    const other = runAll(level1, adapters, { namespaceAware: false });
    expect(styles.flatMap((style) => missesIn(other, style))).toEqual([]);
  });

  const matrix = sharedPath('reference', 'matrix-cases.txt');
  test.skipIf(lacks(existsSync(matrix), 'the older table of Level 1 cases'))(
    'holds every case of the older table of Level 1 cases',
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
