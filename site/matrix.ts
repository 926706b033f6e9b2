// Turns the results of the W3C DOM Test Suite into pages, and into a note on each member that leads to them.
import { existsSync, readFileSync } from 'node:fs';

interface Result {
  readonly status: 'pass' | 'fail' | 'skip';
  readonly message?: string;
}

/** One case, run on the fixtures of one content type. */
interface Run {
  readonly suite: string;
  readonly name: string;
  readonly contentType: string;
  readonly subjects: readonly { readonly interface: string; readonly member?: string }[];
  readonly results: Readonly<Record<string, Result>>;
}

export interface Report {
  readonly styles: readonly string[];
  readonly cases: readonly Run[];
}

const CASE_SOURCES = 'https://dev.w3.org/cvsweb/2001/DOM-Test-Suite/tests';
const SECTION = 'Conformance';
/** Stands for the interface of a case that names none. */
const UNPLACED = 'Other';

export function readReport(file: string): Report | undefined {
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Report) : undefined;
}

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

function tally(runs: readonly Run[], styles: readonly string[]) {
  return styles.map((style) => {
    const passed = runs.filter(({ results }) => results[style].status === 'pass').length;
    return { passed, total: runs.length, status: passed === runs.length ? 'pass' : 'fail' };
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

/** The `pages` and `notes` of the docs target. Without a report, the one page says that there is no run. */
export function matrixOptions(report: Report | undefined) {
  const front = { name: 'matrix', template: 'matrix', title: 'Conformance matrix', section: SECTION };
  if (!report) return { pages: [front], notes: {} };

  const { styles, cases } = report;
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
    const group = name.startsWith('HTML') ? 'HTML' : 'Core and Events';
    return { name: pageOf(name), template: 'matrix', title: name, section: SECTION, group, data };
  });

  const suites = fileUnder(cases, (run) => [`${suiteTitle(run.suite)}, on ${fixturesOf(run)}`]);
  const data = {
    styles,
    suites: suites.map(([text, runs]) => ({ text, tallies: tally(runs, styles) })),
    interfaces: interfaces.map(([text, runs]) => ({
      text,
      href: `${pageOf(text)}.html`,
      tallies: tally(runs, styles),
    })),
    rows: cases.filter(isMiss).map((run) => rowOf(run, styles)),
  };
  return { pages: [{ ...front, data }, ...pages], notes };
}
