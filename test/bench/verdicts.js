// From medians to ratios, and from ratios to "met" or "missed".

/** Ten times the size costs 10 times as much if growth is linear, and 100 times if it is quadratic. */
const MOST_GROWTH = 25;
/** A smaller heap is lost among the engine's own allocations. */
const LEAST_HEAP = 1e6;

/** The libraries whose answer is not that of the first one. */
export function dissenters(results) {
  const [expected] = Object.values(results)[0].answers;
  return Object.keys(results).filter((name) => results[name].answers.some((answer) => answer !== expected));
}

/** Compares a library with the best of `peers` on one measure. A target is `timesFaster` or `atMost`. */
export function judge(results, { subject, peers, measure, target }) {
  const figure = (name) => results[name][measure];
  const best = peers.reduce((a, b) => (figure(b) < figure(a) ? b : a));
  const share = figure(subject) / figure(best);
  const isMet = target.atMost === undefined ? 1 / share >= target.timesFaster : share <= target.atMost;
  return { best, share, isMet };
}

/** How each measure grew from a run to one of ten times the size. */
export function growth(small, large) {
  const time = (large.warm ?? large.cold) / (small.warm ?? small.cold);
  const heap = large.heap > LEAST_HEAP ? large.heap / Math.max(small.heap, LEAST_HEAP / 10) : undefined;
  const peak = large.peak / small.peak;
  return { time, heap, peak, isMet: Math.max(time, heap ?? 0, peak) <= MOST_GROWTH };
}
