// Starts the processes, one at a time, and reduces their samples to medians.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COMMANDS } from './commands.js';
import { INPUTS } from './inputs.js';

/** @import { Measure, Results, Sample, Settings, Summary } from './types.js' */

/** @type {(relative: string) => string} */
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** @type {Measure[]} */
export const TIMES = ['cold', 'warm'];

/** @param {number[]} numbers */
export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** @param {string[]} args @param {string} cwd */
function execute(args, cwd, executable = process.execPath, env = {}) {
  const start = performance.now();
  const { status, error, output } = spawnSync(executable, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  const time = performance.now() - start;
  if (status !== 0)
    throw new Error(`${executable} ${args.join(' ')} failed:\n${error?.message ?? output[2]}`);
  return { time, stdout: String(output[1]), peak: Number(output[3]) };
}

/** @type {(job: string, library: string, input: string, settings: Settings) => Sample} */
function sampleJob(job, library, input, { scale, rounds, scratch }) {
  const { make } = INPUTS[input];
  const file = make && join(scratch, `${input}-${scale}`);
  if (file && !existsSync(file)) writeFileSync(file, make(scale));
  const request = JSON.stringify({ job, library, input, file, scale, rounds });
  return JSON.parse(execute(['--expose-gc', path('worker.js'), request], scratch).stdout);
}

/** @type {(job: string, library: string, input: string, settings: Settings) => Sample} */
function sampleCommand(job, library, _input, { scale, scratch }) {
  const { prepare, programs } = COMMANDS[job];
  const place = {
    folder: prepare?.(join(scratch, job), scale) ?? '',
    out: mkdtempSync(join(scratch, 'out-')),
  };
  const { executable, env, args, outcome } = programs[library];
  const reporting = executable ? [] : ['--require', path('programs/report-peak.cjs')];
  const run = execute([...reporting, ...args(place)], scratch, executable?.(place), env);
  const { answer, time = run.time, times = [time] } = outcome({ ...place, stdout: run.stdout });
  rmSync(place.out, { recursive: true });
  return { times, peak: run.peak || undefined, answer };
}

/** @type {(samples: Sample[]) => Summary} */
function summarize(samples) {
  /** @param {(number | undefined)[]} numbers */
  const of = (numbers) =>
    numbers.length > 0 && numbers.every((each) => each !== undefined) ? median(numbers) : undefined;
  return {
    cold: of(samples.map(({ times }) => times[0])),
    warm: of(samples.flatMap(({ times }) => times.slice(1))),
    heap: of(samples.map(({ heap }) => heap)),
    peak: of(samples.map(({ peak }) => peak)),
    answers: [...new Set(samples.map(({ answer }) => JSON.stringify(answer)))],
  };
}

/**
 * The medians for each library, by name. They take turns, so that a busy moment harms all alike.
 * `rivals` are those among them of which only the best counts. After one run each, only the best goes on.
 * @type {(task: { job: string, input: string, libraries: string[], rivals?: string[] }, settings: Settings) => Results}
 */
export function measure({ job, input, libraries, rivals = [] }, settings) {
  const isCommand = job in COMMANDS;
  const sample = isCommand ? sampleCommand : sampleJob;
  /** @type {Record<string, Sample[]>} */
  const samples = {};
  for (const library of libraries) samples[library] = [];
  /** @param {string} library */
  const isOutdone = (library) =>
    rivals.includes(library) &&
    TIMES.every((measure) => {
      /** @param {string} name */
      const figure = (name) => Number(summarize(samples[name])[measure]);
      return figure(library) > Math.min(...rivals.map(figure));
    });

  for (let run = 0; run < settings.runs; run++) {
    for (const library of libraries) {
      if (run === 0 || !isOutdone(library)) samples[library].push(sample(job, library, input, settings));
    }
  }
  return Object.fromEntries(libraries.map((library) => [library, summarize(samples[library])]));
}
