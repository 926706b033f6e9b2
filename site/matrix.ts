// Turns the results of the W3C DOM Test Suite into pages, and into a note on each member that leads to them.
import type { Report, Run } from './results.js';

const CASE_SOURCES = 'https://dev.w3.org/cvsweb/2001/DOM-Test-Suite/tests';
const SECTION = 'Conformance';
/** Stands for the interface of a case that names none. */
const UNPLACED = 'Other';

/** How many cases each suite has, of which our copy lacks some. */
const WHOLE_SUITES: Readonly<Record<string, number>> = {
  'level1/core': 527,
  'level1/html': 636,
  'level2/core': 282,
  'level2/events': 26,
  'level3/core': 605,
  'level3/xpath': 64,
};

/** `level1/html` is Level 1 HTML. */
function suiteTitle(suite: string): string {
  const [level, module] = suite.split('/');
  const title = { html: 'HTML', xpath: 'XPath' }[module] ?? module[0].toUpperCase() + module.slice(1);
  return `${level.replace('level', 'Level ')} ${title}`;
}

const fixturesOf = ({ contentType }: Run) => contentType.replace('text/', '').toUpperCase();
const pageOf = (interfaceName: string) => `matrix-${interfaceName}`;

/** The runs under each of their keys, with the keys in order. */
function fileUnder(runs: readonly Run[], keysOf: (run: Run) => string[]): [key: string, runs: Run[]][] {
  const groups = new Map<string, Run[]>();
  for (const run of runs) {
    for (const key of new Set(keysOf(run))) groups.set(key, [...(groups.get(key) ?? []), run]);
  }
  return [...groups].sort(([a], [b]) => a.localeCompare(b, 'en'));
}

const subjectsOf = ({ subjects }: Run) => (subjects.length > 0 ? subjects : [{ interface: UNPLACED }]);

/** By member, after those about the interface as a whole, whose key is empty. */
const byMember = (interfaceName: string, runs: readonly Run[]) =>
  fileUnder(runs, (run) =>
    subjectsOf(run)
      .filter((subject) => subject.interface === interfaceName)
      .map(({ member = '' }) => member),
  );

const isOnMainFixtures = ({ suite, contentType }: Run) =>
  contentType === 'text/xml' || suite.endsWith('/html');

function tally(runs: readonly Run[], styles: readonly string[], total = runs.length) {
  return styles.map((style) => {
    const passed = runs.filter(({ results }) => results[style].status === 'pass').length;
    return { passed, total, status: passed === runs.length ? 'pass' : 'fail' };
  });
}

function rowOf(run: Run, styles: readonly string[]) {
  const results = styles.map((style) => run.results[style]);
  return {
    name: run.name,
    href: `${CASE_SOURCES}/${run.suite}/${run.name}.xml`,
    suite: suiteTitle(run.suite),
    fixtures: fixturesOf(run),
    results,
    messages: [...new Set(results.flatMap(({ message }) => message ?? []))],
  };
}

const isMiss = ({ results }: Run) => Object.values(results).some(({ status }) => status !== 'pass');

function noteOn(runs: readonly Run[], href: string): string {
  const count = (some: readonly Run[]) => new Set(some.map(({ suite, name }) => `${suite}/${name}`)).size;
  const [total, missed] = [count(runs), count(runs.filter(isMiss))];
  const outcome = missed === 0 ? 'all passing' : `${missed} not passing`;
  return `[${total} W3C test ${total === 1 ? 'case' : 'cases'}](${href}), ${outcome}.`;
}

/** The `pages` and `notes` of the docs target. */
export function matrixOptions({ styles, cases }: Report) {
  const front = { name: 'matrix', template: 'matrix', title: 'W3C test results', section: SECTION };
  const interfaces = fileUnder(cases, (run) => subjectsOf(run).map((subject) => subject.interface));
  const notes: Record<string, string> = {};
  const pages = interfaces.map(([name, runs]) => {
    const path = `${pageOf(name)}.html`;
    const members = byMember(name, runs);
    if (name !== UNPLACED) notes[name] = noteOn(runs, path);
    for (const [member, own] of members)
      if (member) notes[`${name}.${member}`] = noteOn(own, `${path}#${member}`);
    const data = {
      styles,
      isInterface: name !== UNPLACED,
      members: members.map(([member, own]) => ({ member, rows: own.map((run) => rowOf(run, styles)) })),
    };
    const group = name.startsWith('HTML') ? 'HTML' : 'Core, Events and XPath';
    return { name: pageOf(name), template: 'matrix', title: name, section: SECTION, group, data };
  });

  const suites = fileUnder(cases.filter(isOnMainFixtures), ({ suite }) => [suite]);
  const data = {
    styles,
    suites: suites.map(([suite, runs]) => ({
      text: suiteTitle(suite),
      notRun: WHOLE_SUITES[suite] - runs.length,
      tallies: tally(runs, styles, WHOLE_SUITES[suite]),
    })),
    interfaces: interfaces.map(([text, runs]) => ({
      text,
      href: `${pageOf(text)}.html`,
      notRun: 0,
      tallies: tally(runs, styles),
    })),
    rows: cases.filter(isMiss).map((run) => rowOf(run, styles)),
  };
  return { pages: [{ ...front, data }, ...pages], notes };
}
