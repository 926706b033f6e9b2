// XPath 1.0, 3.7. Whether a name or `*` is an operator depends on where it stands, so the parser decides.
import { quote } from '../tree/describe.js';
import { isNamePart, isNameStart, isSpace } from '../xml/characters.js';
import { Place } from './exception.js';

export interface Token {
  readonly kind: 'name' | 'variable' | 'number' | 'literal' | 'symbol' | 'end';
  /** As written. A name may have a prefix, and may end in `*`. */
  readonly text: string;
  readonly place: Place;
}

const NUMBER = /\d+(\.\d*)?|\.\d+/y;
const SYMBOL = /\/\/|::|\.\.|[!<>]=|[()[\].@,/|+=<>-]/y;
const COLON = 0x3a;

export function tokenize(expression: string): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; ;) {
    while (isSpace(expression.charCodeAt(start))) start++;
    const place = new Place(expression, start);
    if (start === expression.length) return [...tokens, { kind: 'end', text: '', place }];
    const [kind, end] = scan(expression, start, place);
    tokens.push({ kind, text: expression.slice(start, end), place });
    start = end;
  }
}

function scan(text: string, start: number, place: Place): [kind: Token['kind'], end: number] {
  const first = String.fromCodePoint(text.codePointAt(start)!);
  if (first === '"' || first === "'") {
    const close = text.indexOf(first, start + 1);
    if (close < 0) throw place.error('This string is never closed');
    return ['literal', close + 1];
  }
  if (first === '$') {
    const end = endOfName(text, start + 1);
    if (end === start + 1 || text[end - 1] === '*') throw place.error('A variable needs a name');
    return ['variable', end];
  }
  const end = endOfName(text, start);
  if (end > start) return ['name', end];
  NUMBER.lastIndex = SYMBOL.lastIndex = start;
  if (NUMBER.test(text)) return ['number', NUMBER.lastIndex];
  if (SYMBOL.test(text)) return ['symbol', SYMBOL.lastIndex];
  throw place.error(`${quote(first)} means nothing here`);
}

function endOfName(text: string, start: number): number {
  const end = endOfPart(text, start);
  if (end === start || text[start] === '*' || text[end] !== ':') return end;
  const localEnd = endOfPart(text, end + 1);
  return localEnd === end + 1 ? end : localEnd;
}

function endOfPart(text: string, start: number): number {
  if (text[start] === '*') return start + 1;
  if (!isNameStart(text.charCodeAt(start))) return start;
  let end = start;
  while (isNamePart(text.charCodeAt(end)) && text.charCodeAt(end) !== COLON) end++;
  return end;
}
