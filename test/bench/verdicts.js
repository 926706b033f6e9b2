// From medians to ratios, and from ratios to "met" or "missed".

/** @import { Comparison, Results, Summary } from './types.js' */

/** Ten times the size costs 10 times as much if growth is linear, and 100 times if it is quadratic. */
const MOST_GROWTH = 25;
/** A smaller heap is lost among the engine's own allocations. */
const LEAST_HEAP = 1e6;

/**
 * The libraries whose answer is not that of the first one.
 * @param {Results} results
 */
export function dissenters(results) {
  const [expected] = Object.values(results)[0].answers;
  return Object.keys(results).filter((name) => results[name].answers.some((answer) => answer !== expected));
}

/**
 * Compares a library with the best of `peers` on one measure. A target is `timesFaster` or `atMost`.
 * @type {(results: Results, comparison: Comparison) => { best: string, share: number, isMet: boolean }}
 */
export function judge(results, { subject, peers, measure, target }) {
  /** @param {string} name */
  const figure = (name) => Number(results[name][measure]);
  const best = peers.reduce((a, b) => (figure(b) < figure(a) ? b : a));
  const share = figure(subject) / figure(best);
  const isMet = target.atMost === undefined ? 1 / share >= target.timesFaster : share <= target.atMost;
  return { best, share, isMet };
}

/**
 * How each measure grew from a run to one of ten times the size.
 * @type {(small: Summary, large: Summary) => { time: number, heap?: number, peak: number, isMet: boolean }}
 */
export function growth(small, large) {
  const time = Number(large.warm ?? large.cold) / Number(small.warm ?? small.cold);
  const [before = 0, after = 0] = [small.heap, large.heap];
  const heap = after > LEAST_HEAP ? after / Math.max(before, LEAST_HEAP / 10) : undefined;
  const peak = Number(large.peak) / Number(small.peak);
  return { time, heap, peak, isMet: Math.max(time, heap ?? 0, peak) <= MOST_GROWTH };
}
