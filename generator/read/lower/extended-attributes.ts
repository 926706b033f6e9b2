// The grammar allows nearly any tokens in an extended attribute, and browsers used that freedom. webidl2 takes
// only the standard forms, so any other becomes `Name="its text"`.
import { isWord, textOf, type Token } from '../token.js';

/** Forms, with a letter for each token: word, integer, decimal or string. */
const WITH_VALUE = /^w(?:=(?:[wids*]|\(([wids])(?:,\1)*\)))?$/;
const WITH_ARGUMENTS = /^w(?:=w)?\((.*)\)$/;
const LIKE_ARGUMENTS = /^$|^(?=[w[(]).*[w>).]w(?:=[^,]+)?$/;
const LONGEST_FORM = 2000;

function letterOf(token: Token): string {
  if (isWord(token)) return 'w';
  if (token.type === 'invalid') return '!';
  return token.type === 'inline' ? token.value[0] : token.type[0];
}

const asName = (token: Token): Token => (isWord(token) ? { ...token, type: 'identifier' } : token);

function tidyItem(item: Token[]): Token[] {
  const name = item[0];
  if (item.length === 1 && name.type === 'identifier') return item;
  if (!isWord(name) || item.length > LONGEST_FORM) return item;
  const form = item.map(letterOf).join('');
  if (WITH_VALUE.test(form)) return item.map((token) => (token.type === 'inline' ? asName(token) : token));

  // A mistake in a constructor's arguments must be reported, not kept as text.
  const argumentsForm = WITH_ARGUMENTS.exec(form)?.[1];
  const isConstructor = /^(?:(?:Named)?Constructor|LegacyFactoryFunction)$/.test(name.value);
  if (isConstructor || (argumentsForm !== undefined && LIKE_ARGUMENTS.test(argumentsForm))) {
    const open = Math.max(1, form.indexOf('('));
    return [...item.slice(0, open).map(asName), ...tidyExtendedAttributes(item.slice(open))];
  }
  if (form[1] !== '=' && argumentsForm === undefined) return item;

  const parts = form[1] === '=' ? item.slice(2) : item.slice(2, -1);
  if (parts.length === 0 || parts.some(({ value }) => value === '')) return item;
  const value = `"${textOf(parts).replaceAll('"', "'")}"`;
  return [asName(name), { ...name, type: 'inline', value: '=' }, { ...parts[0], type: 'string', value }];
}

interface List {
  /** Each item with the token that ends it. */
  readonly items: { readonly tokens: Token[]; readonly end: Token }[];
  /** The index after the list, or where the search for its end gave up. */
  readonly next: number;
  readonly isClosed: boolean;
}

/** Reads `[A, B]` at `start`, together with any lists straight after it. */
function readList(tokens: readonly Token[], start: number): List {
  const items: List['items'] = [];
  let depth = 0;
  let itemStart = start + 1;
  let index = itemStart;
  for (; index < tokens.length; index++) {
    const end = tokens[index];
    const { value } = end;
    if (value === ';' || end.type === 'eof') break;
    if (depth === 0 && (value === ',' || value === ']')) {
      if (index > itemStart) items.push({ tokens: tokens.slice(itemStart, index), end });
      if (value === ']' && tokens[index + 1]?.value !== '[')
        return { items, next: index + 1, isClosed: true };
      if (value === ']') index++;
      itemStart = index + 1;
    } else if (value === '(' || value === '[') {
      depth++;
    } else if (value === ')' || value === ']') {
      depth--;
    }
  }
  return { items, next: index, isClosed: false };
}

/** Also joins neighbouring lists, and drops empty ones and trailing commas. */
export function tidyExtendedAttributes(tokens: readonly Token[]): Token[] {
  const output: Token[] = [];
  for (let index = 0; index < tokens.length;) {
    const token = tokens[index];
    if (token.value !== '[' || tokens[index - 1]?.value === '=') {
      output.push(tokens[index++]);
      continue;
    }
    const { items, next, isClosed } = readList(tokens, index);
    if (!isClosed) while (index < next) output.push(tokens[index++]);
    else if (items.length > 0) output.push(token);
    for (const item of isClosed ? items : []) {
      for (const part of tidyItem(item.tokens)) output.push(part);
      const value = item === items.at(-1) ? ']' : ',';
      output.push(item.end.value === value ? item.end : { ...item.end, value });
    }
    index = next;
  }
  return output;
}
