// The suite's rules for when two values are equal.

export interface Comparison {
  ignoreCase?: string;
  context?: string;
  isHtml: boolean;
  ordered: boolean;
}

/** `ignoreCase="auto"` means HTML's rules in HTML: upper-case elements, and attributes in any case. */
function folds({ ignoreCase, context, isHtml }: Comparison) {
  const keep = (value) => value;
  const upper = (value) => (typeof value === 'string' ? value.toUpperCase() : value);
  if (ignoreCase === 'true' || (ignoreCase === 'auto' && isHtml && context === 'attribute'))
    return [upper, upper];
  if (ignoreCase !== 'auto' || !isHtml) return [keep, keep];
  return [keep, (value) => (String(value).startsWith('#') ? value : upper(value))];
}

export function areEqual(actual, expected, comparison: Comparison): boolean {
  const [foldActual, foldExpected] = folds(comparison);
  if (!Array.isArray(actual) || !Array.isArray(expected))
    return foldActual(actual) === foldExpected(expected);
  const [left, right] = [actual.map(foldActual), expected.map(foldExpected)];
  if (!comparison.ordered) [left, right].forEach((list) => list.sort());
  return left.length === right.length && left.every((value, index) => value === right[index]);
}

/** The parts of a URI that `assertURIEquals` can name. */
export function uriParts(uri: string): Record<string, string | boolean> {
  const [, rest, query = '', fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(uri)!;
  const [, scheme = '', path] = /^(?:([^/:]*):)?(.*)$/s.exec(rest)!;
  const file = path.slice(path.lastIndexOf('/') + 1);
  const host = /^\/\/([^/]*)/.exec(path)?.[1] ?? '';
  const name = file.replace(/\.[^.]*$/, '');
  return { scheme, path, host, file, name, query, fragment, isAbsolute: path.startsWith('/') };
}
