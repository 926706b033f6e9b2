// npm run bench -- [JOB...] [OPTION...]. See docs/performance.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMMANDS } from './commands.js';
import { INPUTS } from './inputs.js';
import { JOBS } from './jobs.js';
import { measure, TIMES } from './measure.js';
import { readOptions } from './options.js';
import {
  describeComparison,
  megabytes,
  milliseconds,
  printHeading,
  printResults,
  printRow,
  times,
} from './report.js';
import { TRAPS } from './traps.js';
import { dissenters, growth, judge } from './verdicts.js';

/** @import { Comparison, Entry, Measure, Settings, Target } from './types.js' */

/** @type {Record<string, Entry>} */
const ALL = { ...JOBS, ...COMMANDS, ...TRAPS };
const TITLE_WIDTH = 62;

const options = readOptions(Object.keys(ALL), Object.keys(INPUTS));
/** @type {string[]} */
const missed = [];

/** @param {Entry} job */
const subjectsOf = (job) => job.subjects ?? ['idlsmith'];
/** @param {Entry} job */
const inputsOf = (job) => job.inputs ?? ['none'];

/** @type {(where: string, text: string, isMet: boolean) => void} */
function verdict(where, text, isMet) {
  console.log(`  ${isMet ? 'met   ' : 'MISSED'}  ${text}`);
  if (!isMet) missed.push(`${where}: ${text}`);
}

/**
 * Each comparison that a job's targets ask for.
 * @type {(job: Entry, peers: string[], measures: Measure[]) => Comparison[]}
 */
function comparisons(job, peers, measures) {
  const { target, targets } = job;
  const groups = targets
    ? peers.map((peer) => ({ peers: [peer], target: targets[peer] }))
    : target
      ? [{ peers, target }]
      : [];
  const onTime = groups.flatMap((group) => measures.map((measure) => ({ ...group, measure })));
  /** @type {(measure: Measure, target?: Target) => Omit<Comparison, 'subject'>[]} */
  const on = (measure, target) => (target ? [{ peers, target, measure }] : []);
  const all = [...on('cold', job.coldTarget), ...onTime, ...on('heap', job.heapTarget)];
  return subjectsOf(job).flatMap((subject) => all.map((rest) => ({ subject, ...rest })));
}

/** @type {(name: string, input: string, settings: Settings) => void} */
function compare(name, input, settings) {
  const job = ALL[name];
  const where = input === 'none' ? job.title : `${job.title} (${input})`;
  printHeading(where);
  if (INPUTS[input].isMissing) return console.log('  skipped: the file is not on this machine');
  if (job.lacks?.()) return console.log(`  skipped: it needs ${job.lacks()}`);

  /** @param {string} library */
  const isWanted = (library) => library === 'idlsmith' || (options.peers?.includes(library) ?? true);
  const peers = (job.peers ?? []).filter((peer) => isWanted(peer) && !job.tooSlow?.[input]?.includes(peer));
  const libraries = [
    ...subjectsOf(job),
    ...peers,
    ...(job.reference ? [job.reference] : []).filter(isWanted),
  ];
  const results = measure({ job: name, input, libraries, rivals: job.targets ? [] : peers }, settings);
  printResults(results);

  const ours = results[libraries[0]];
  const others = dissenters(results);
  for (const library of others) {
    console.log(
      `  WRONG   ${library} answered ${results[library].answers}, and ${libraries[0]} ${ours.answers}`,
    );
  }
  // One peer's fault is not ours, and its time still counts against us.
  if (others.length * 2 >= libraries.length) process.exitCode = 1;
  if (job.mostMemory) {
    const text = `peak memory ${megabytes(ours.peak)}, target under ${megabytes(job.mostMemory)}`;
    verdict(where, text, Number(ours.peak) < job.mostMemory);
  }
  if (peers.length === 0) return;
  const measures = TIMES.slice(job.isRepeated ? 1 : 0).filter((key) => ours[key] !== undefined);
  for (const comparison of comparisons(job, peers, measures)) {
    const outcome = judge(results, comparison);
    verdict(where, describeComparison(comparison, outcome), outcome.isMet);
  }
}

/**
 * A job that would fit in V8's young generation, and so never be collected, starts from a `growthScale`.
 * @type {(name: string, subject: string, settings: Settings) => void}
 */
function checkGrowth(name, subject, settings) {
  const job = ALL[name];
  const task = { job: name, input: inputsOf(job)[0], libraries: [subject] };
  const [small, large] = [1, 10].map(
    (factor) =>
      measure(task, { ...settings, runs: 1, scale: settings.scale * (job.growthScale ?? 1) * factor })[
        subject
      ],
  );
  const { time, heap, peak, isMet } = growth(small, large);
  const title = job.subjects ? `${job.title} (${subject})` : job.title;
  const durations = [small, large].map(({ cold, warm }) => milliseconds(warm ?? cold));
  const heapGrowth = large.heap === undefined ? '' : times(heap);
  printRow(
    title,
    [...durations, times(time), heapGrowth, times(peak), isMet ? 'met' : 'MISSED'],
    TITLE_WIDTH,
  );
  if (!isMet) missed.push(`${title}: grows faster than its input`);
}

const settings = { ...options, scratch: mkdtempSync(join(tmpdir(), 'idlsmith-bench-')) };
try {
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(2)}`,
  );
  for (const name of options.compares ? options.jobs.filter((name) => ALL[name].peers) : []) {
    const inputs = inputsOf(ALL[name]);
    const chosen = inputs.filter((input) => inputs.length === 1 || (options.inputs?.includes(input) ?? true));
    for (const input of chosen) compare(name, input, settings);
  }

  const growing = options.grows ? options.jobs.filter((name) => 'run' in ALL[name] || ALL[name].scales) : [];
  if (growing.length > 0) {
    printHeading('at ten times the size');
    printRow('', ['1×', '10×', 'time', 'heap', 'peak', 'linear'], TITLE_WIDTH);
  }
  for (const name of growing)
    for (const subject of subjectsOf(ALL[name])) checkGrowth(name, subject, settings);

  printHeading(missed.length === 0 ? 'No target was missed.' : `Missed:\n  ${missed.join('\n  ')}`);
} finally {
  rmSync(settings.scratch, { recursive: true });
}
