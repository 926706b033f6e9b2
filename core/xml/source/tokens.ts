// Finds where each piece of markup ends. It checks nothing, and takes HTML's looser tags too.

export interface AttributeToken {
  /** Where the white space before it starts. */
  readonly lead: number;
  readonly start: number;
  readonly name: string;
  /** Where the value starts, with its quote. It is `end` if there is no value. */
  readonly valueStart: number;
  readonly end: number;
}

export interface TagToken {
  readonly name: string;
  readonly attributes: readonly AttributeToken[];
  /** Where the last attribute ends, or else the name. */
  readonly tail: number;
  readonly end: number;
  /** Whether it ends in `/>`. */
  readonly isEmpty: boolean;
}

const TAG_NAME = /[^ \t\r\n/>]*/y;
const ATTRIBUTE =
  /([ \t\r\n/]*)([^ \t\r\n/>][^ \t\r\n/>=]*)(?:[ \t\r\n]*=[ \t\r\n]*("[^"]*"|'[^']*'|(?:[^ \t\r\n/>]|\/(?!>))*))?/y;
const IN_DOCTYPE = /<!--.*?-->|<\?.*?\?>|"[^"]*"|'[^']*'|[[\]>]/gs;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function after(terminator: string, text: string, from: number): number {
  const at = text.indexOf(terminator, from);
  return at < 0 ? text.length : at + terminator.length;
}

/** The start tag whose `<` is at `start`. */
export function tagAt(text: string, start: number): TagToken {
  const [name] = matchAt(TAG_NAME, text, start + 1)!;
  const attributes: AttributeToken[] = [];
  let tail = start + 1 + name.length;
  for (let match; (match = matchAt(ATTRIBUTE, text, tail));) {
    const [whole, space, name, value = ''] = match;
    const lead = tail;
    tail += whole.length;
    attributes.push({ lead, start: lead + space.length, name, valueStart: tail - value.length, end: tail });
  }
  const end = after('>', text, tail);
  return { name, attributes, tail, end, isEmpty: end - 2 >= tail && text[end - 2] === '/' };
}

/** Where the text at `start` ends, or the markup there if it is no start tag. */
export function endOfToken(text: string, start: number): number {
  if (text[start] !== '<') {
    const end = text.indexOf('<', start);
    return end < 0 ? text.length : end;
  }
  if (text.startsWith('<!--', start)) return after('-->', text, start + '<!--'.length);
  if (text.startsWith('<![CDATA[', start)) return after(']]>', text, start);
  if (text.startsWith('<?', start)) return after('?>', text, start);
  return text.startsWith('<!DOCTYPE', start) ? endOfDoctype(text, start) : after('>', text, start);
}

function endOfDoctype(text: string, start: number): number {
  let isInSubset = false;
  for (let match, at = start; (match = matchAt(IN_DOCTYPE, text, at));) {
    const [part] = match;
    at = match.index + part.length;
    if (part === '[' || part === ']') isInSubset = part === '[';
    else if (part === '>' && !isInSubset) return at;
  }
  return text.length;
}

/** The text inside a pair of quotes, or all of it if it has none. */
export const unquoted = (text: string): string => text.replace(/^(["'])(.*)\1$/s, '$2');
