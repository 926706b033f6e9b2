// The harness on tiny inputs. It reads the built package, and looks at answers but never at times.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/needs.js';
import { median } from './measure.js';
import { TRAPS } from './traps.js';
import { dissenters, growth, judge } from './verdicts.js';
import { gdomeWalk } from './walks.js';

function bench(commandLine) {
  const args = [join(projectRoot, 'test/bench/run.js'), ...commandLine.split(' ')];
  return spawnSync(process.execPath, args, { encoding: 'utf8' });
}

const TINY = '--scale 0.002 --runs 1 --rounds 2';

test('every library gives the same answer to a parse', () => {
  const { status, stdout } = bench(`parse --input text --only compare ${TINY}`);
  expect(stdout).not.toContain('WRONG');
  expect(status).toBe(0);
  for (const library of ['idlsmith', 'xmldom', 'slimdom', 'linkedom', 'jsdom', 'libxml2-wasm']) {
    expect(stdout).toMatch(new RegExp(`^ +${library} .* ms`, 'm'));
  }
});

test('the other jobs run, and agree with a peer', () => {
  const jobs =
    'serialize search search-brackets search-edited search-edited-brackets clone build html walk import';
  const { status, stdout } = bench(`${jobs} --input records --peer xmldom,parse5 --only compare ${TINY}`);
  expect(stdout).not.toContain('WRONG');
  expect(status).toBe(0);
  expect(stdout.match(/^ {2}(met|MISSED) /gm)).toHaveLength(13);
});

test('every library saves the same file after the same edit', () => {
  const { status, stdout } = bench(`file --only compare ${TINY}`);
  expect([status, stdout.includes('WRONG'), stdout.match(/^ {2}\w+ .* ms/gm).length]).toEqual([0, false, 5]);
});

test('the walk of the gdome style releases all that it takes', async () => {
  const [gdome, { parseXml }] = [await import('idlsmith/dom/gdome'), await import('idlsmith/dom')];
  const root = parseXml('<a>one<b><c/>two</b><d/></a>').documentElement;
  expect(gdomeWalk(gdome)(gdome.wrap(root))).toEqual({ elements: 4, characters: 6 });
  expect([gdome.gdome_live_handles(), gdome.gdome_live_strings()]).toEqual([0, 0]);
});

test('the XPath jobs agree with both peers', () => {
  const jobs = 'xpath-paths xpath-predicates xpath-unions xpath-reverse';
  const { status, stdout } = bench(
    `${jobs} --input few-records --only compare --scale 0.03 --runs 1 --rounds 2`,
  );
  expect(stdout).not.toContain('WRONG');
  expect(status).toBe(0);
  expect(stdout.match(/^ {2}(met|MISSED) /gm)).toHaveLength(16);
});

test('the libraries that are built on xmldom agree on both DOMs', () => {
  const { status, stdout } = bench(`plist xpath mammoth --only compare ${TINY}`);
  expect(stdout).not.toContain('WRONG');
  expect(status).toBe(0);
  expect(stdout.match(/^ {2}(met|MISSED) /gm)).toHaveLength(6);
});

test("the web target and webidl2js's wrappers agree", () => {
  const { status, stdout } = bench(`web-get web-call web-new generate --only compare ${TINY}`);
  expect(stdout).not.toContain('WRONG');
  expect(status).toBe(0);
  expect(stdout.match(/^ {2}(met|MISSED) /gm)).toHaveLength(7);
});

test('a job and a command run at two sizes', () => {
  const { status, stdout } = bench(`forwards idl --only growth ${TINY}`);
  expect(status).toBe(0);
  expect(stdout.match(/ (met|MISSED)$/gm)).toHaveLength(2);
});

test.each(Object.entries(TRAPS))('the trap %s takes a step for each item', async (_name, trap) => {
  const { parseXml } = await import('../../core/entry/dom.js');
  const context = { library: { parse: parseXml }, scale: 0.001 };
  expect(trap.run(trap.prepare(context), context)).toBe(100);
});

test('an unknown job is refused', () => {
  const { status, stderr } = bench('prase');
  expect(status).toBe(2);
  expect(stderr).toContain('"prase" is not one of: parse,');
});

test('a library that answers otherwise in any of its runs is named', () => {
  const results = { ours: { answers: ['1'] }, right: { answers: ['1'] }, wavering: { answers: ['1', '2'] } };
  expect(dissenters(results)).toEqual(['wavering']);
});

test('a target is judged against the best peer', () => {
  const results = { ours: { warm: 10 }, slow: { warm: 100 }, quick: { warm: 40 } };
  const against = (target) =>
    judge(results, { subject: 'ours', peers: ['slow', 'quick'], measure: 'warm', target });
  expect(against({ timesFaster: 5 })).toEqual({ best: 'quick', share: 0.25, isMet: false });
  expect(against({ timesFaster: 4 }).isMet).toBe(true);
  expect(against({ atMost: 0.2 }).isMet).toBe(false);
  expect(against({ atMost: 0.3 }).isMet).toBe(true);
});

test('quadratic growth in time or in memory is missed', () => {
  const small = { warm: 1, heap: 1e6, peak: 1e8 };
  const large = { warm: 11, heap: 1e7, peak: 2e8 };
  expect(growth(small, large)).toEqual({ time: 11, heap: 10, peak: 2, isMet: true });
  expect(growth(small, { ...large, warm: 100 }).isMet).toBe(false);
  expect(growth(small, { ...large, heap: 1e8 }).isMet).toBe(false);
});

test('the median of an odd and of an even count', () => {
  expect([median([30, 1, 2]), median([10, 1, 2, 4])]).toEqual([2, 3]);
});
