/** Edits between two words, with a swap of neighbours counting as one. Gives up past `limit`. */
function editDistance(a: string, b: string, limit: number): number {
  let beforePrevious: number[] = [];
  let previous = [0];
  while (previous.length <= b.length) previous.push(previous.length);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = swapped ? beforePrevious[j - 2] + 1 : previous[j - 1] + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, replaced);
      least = Math.min(least, row[j]);
    }
    if (least > limit) return Infinity;
    beforePrevious = previous;
    previous = row;
  }
  return previous[b.length];
}

const LONGEST_NAME = 200;

/** The candidate that `name` is most likely a typo of. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const lowerName = name.toLowerCase();
  // At least one letter must stay, or any name of one letter would be a typo of any other.
  let limit = Math.min(3, Math.ceil(name.length / 4), name.length - 1);
  let nearest: string | undefined;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > limit) continue;
    const distance = editDistance(lowerName, candidate.toLowerCase(), limit);
    if (distance > limit) continue;
    nearest = candidate;
    limit = distance - 1;
  }
  return nearest;
}

/** A hint that names the nearest candidate, if one is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? undefined : `did you mean '${nearest}'?`;
}
