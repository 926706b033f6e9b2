// Takes `raises(…)` and its kin off the end of a member, and hands them to its semicolon.
import { isWord, type Clauses, type Token } from '../token.js';

const clauseLists = new Map<string, 'raises' | 'getRaises' | 'setRaises' | undefined>([
  ['raises', 'raises'],
  ['getraises', 'getRaises'],
  ['setraises', 'setRaises'],
  ['context', undefined],
]);

/** Pops one `word(a, b)` clause, if the tokens end in one. */
function popListClause(tokens: Token[], clauses: Clauses): boolean {
  if (tokens.at(-1)?.value !== ')') return false;
  const names: string[] = [];
  let index = tokens.length - 1;
  do {
    const item = tokens[index - 1];
    if (item?.type !== 'identifier' && item?.type !== 'string') return false;
    names.push(item.value);
    index -= 2;
  } while (tokens[index]?.value === ',');

  const word = tokens[index - 1]?.value;
  if (tokens[index]?.value !== '(' || !clauseLists.has(word)) return false;
  if (names.some((name) => name.startsWith('"') !== (word === 'context'))) return false;
  tokens.length = index - 1;

  // WebKit wrote `getter raises(A), setter raises(B)`.
  let list = clauseLists.get(word);
  const accessor = tokens.at(-1)?.value;
  if (word === 'raises' && (accessor === 'getter' || accessor === 'setter')) {
    tokens.pop();
    list = accessor === 'getter' ? 'getRaises' : 'setRaises';
  }
  if (tokens.at(-1)?.value === ',') tokens.pop();
  if (list) clauses[list] = names.reverse().concat(clauses[list]);
  return true;
}

function popClauses(tokens: Token[], isAttribute: boolean): Clauses | undefined {
  const length = tokens.length;
  if (tokens[length - 1]?.value !== ')' && !isAttribute) return undefined;
  const clauses: Clauses = { raises: [], getRaises: [], setRaises: [], moreNames: [], inheritsGetter: false };
  while (popListClause(tokens, clauses));
  if (isAttribute && tokens.at(-1)?.value === 'getter' && tokens.at(-2)?.value === 'inherits') {
    clauses.inheritsGetter = true;
    tokens.length -= 2;
  }
  while (isAttribute && tokens.at(-2)?.value === ',' && isWord(tokens.at(-1))) {
    clauses.moreNames.push(tokens.splice(-2)[1]);
  }
  clauses.moreNames.reverse();
  return tokens.length < length ? clauses : undefined;
}

export function liftClauses(tokens: readonly Token[]): Token[] {
  const output: Token[] = [];
  let isAttribute = false;
  for (const token of tokens) {
    const clauses = token.value === ';' ? popClauses(output, isAttribute) : undefined;
    output.push(clauses ? { ...token, clauses } : token);
    if (token.value === 'attribute') isAttribute = true;
    else if (token.value === ';' || token.value === '}') isAttribute = false;
  }
  return output;
}
