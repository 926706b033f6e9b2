// Rewrites the tokens of older dialects into what webidl2's productions parse. Whatever current Web IDL has
// no syntax for is moved onto a neighbouring token. Current Web IDL passes through as it is.
import { DEEPEST_NESTING, tooDeep } from '../limits.js';
import { dialectWords } from '../names.js';
import { isWord, refuse, type Token } from '../token.js';
import { liftAnnotations } from './annotations.js';
import { liftClauses } from './clauses.js';
import { tidyExtendedAttributes } from './extended-attributes.js';
import { lowerTypeNames, liftTypeSuffixes } from './types.js';

/** webidl2 recurses on brackets, so the tokens end where too many are open. */
function refuseDeepBrackets(tokens: readonly Token[]): readonly Token[] {
  let depth = 0;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const { value } = token;
    if (value === ';') depth = 0;
    else if (value === ')' || value === '>' || value === ']') depth = Math.max(0, depth - 1);
    else if ((value === '(' || value === '<' || value === '[') && ++depth > DEEPEST_NESTING) {
      const refusal = refuse({ ...token, value: '' }, tooDeep('brackets are'));
      return [...tokens.slice(0, index), refusal, ...tokens.slice(-1)];
    }
  }
  return tokens;
}

/** `outer::Inner` becomes one identifier. */
function joinScopedNames(tokens: readonly Token[]): readonly Token[] {
  if (!tokens.some(({ value }) => value === '::')) return tokens;
  const output: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.value !== '::' || !isWord(tokens[index + 1])) {
      output.push(token);
      continue;
    }
    const previous = output.at(-1);
    const continues =
      previous?.type === 'identifier' && (token.trivia === '' || !dialectWords.has(previous.value));
    if (continues) output.pop();
    const value = `${continues ? previous.value : ''}::${tokens[++index].value}`;
    output.push({ ...(continues ? previous : token), type: 'identifier', value });
  }
  return output;
}

const BEFORE_ARGUMENT = new Set(['(', ',', ']', 'optional']);
const AFTER_ARGUMENT_NAME = new Set([',', ')', '=']);

/** Whether the word at `index` has a type and a name after it, and so is no type itself. */
function isDirection(tokens: readonly Token[], index: number): boolean {
  const next = tokens[index + 1];
  if (!BEFORE_ARGUMENT.has(tokens[index - 1]?.value)) return false;
  if (next.value === '[' || next.value === '(') return true;
  return isWord(next) && next.value !== 'or' && !AFTER_ARGUMENT_NAME.has(tokens[index + 2].value);
}

/** The drafts let a variadic argument be `optional` too, which it is in any case. */
function dropOptional(output: Token[]): void {
  const start = output.findLastIndex(({ value }) => /^(?:optional|[(,;]|\.\.\.)$/.test(value));
  if (output[start]?.value === 'optional') output.splice(start, 1);
}

/** Hands a direction to the next token, drops the `void` of `f(void)`, and stands `null` in for a default of `undefined`. */
function lowerArguments(tokens: readonly Token[]): Token[] {
  const output: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const { value } = token;
    if (value === '...') dropOptional(output);
    if ((value === 'in' || value === 'out' || value === 'inout') && isDirection(tokens, index)) {
      const next = tokens[++index];
      const annotations = token.annotations?.concat(next.annotations ?? []) ?? next.annotations;
      output.push({
        ...next,
        trivia: token.trivia,
        annotations,
        direction: value === 'in' ? undefined : value,
      });
    } else if (
      value === 'undefined' &&
      tokens[index - 1]?.value === '=' &&
      /^[,;)]$/.test(tokens[index + 1].value)
    ) {
      output.push({ ...token, value: 'null', written: value });
    } else if (value !== 'void' || tokens[index - 1]?.value !== '(' || tokens[index + 1].value !== ')') {
      output.push(token);
    }
  }
  return output;
}

const passes = [
  refuseDeepBrackets,
  (tokens: readonly Token[]) => liftAnnotations(tokens, joinScopedNames),
  joinScopedNames,
  lowerTypeNames,
  liftTypeSuffixes,
  lowerArguments,
  tidyExtendedAttributes,
  liftClauses,
];

/** The tokens must end in `eof`. */
export function lower(tokens: readonly Token[]): readonly Token[] {
  return passes.reduce<readonly Token[]>((lowered, pass) => pass(lowered), tokens);
}
