const VERSIONS = new Map([
  ['core', ['1.0', '2.0']],
  ['xml', ['1.0', '2.0']],
  ['html', ['1.0']],
  ['events', ['2.0']],
  ['mutationevents', ['2.0']],
  ['uievents', ['2.0']],
  ['mouseevents', ['2.0']],
  ['htmlevents', ['2.0']],
]);

/** A null or empty version stands for any. */
export function hasFeature(feature: string, version: string | null): boolean {
  const versions = VERSIONS.get(feature.toLowerCase());
  return versions !== undefined && (!version || versions.includes(version));
}
