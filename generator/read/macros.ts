import { NONE } from '../model/none.js';
import { evaluate } from './expression.js';
import { tokenize } from './lexer.js';
import { DEEPEST_NESTING, MOST_EXPANDED_TOKENS, tooDeep } from './limits.js';
import { keywords } from './names.js';
import {
  isWord,
  LimitProblem,
  locate,
  refuse,
  SyntaxProblem,
  textOf,
  unexpected,
  type Token,
} from './token.js';

export interface Macro {
  readonly body: readonly Token[];
  /** Present if it takes arguments. */
  readonly parameters?: readonly string[];
}

const REST = '__VA_ARGS__';

/** The macro that follows its name in a `#define`. */
export function parseMacro(tokens: readonly Token[]): Macro {
  if (tokens[0]?.value !== '(' || tokens[0].trivia !== '') return { body: tokens };
  const end = tokens.findIndex(({ value }) => value === ')');
  const list = tokens
    .slice(1, end)
    .map(({ value }) => value)
    .join(' ');
  if (end < 0 || !/^(?:(?:\w+ , )*(?:\w+|\.\.\.))?$/.test(list))
    throw new SyntaxProblem("expected the names of the macro's parameters, and then ')'", tokens[0]);
  return { parameters: list ? list.replace('...', REST).split(' , ') : [], body: tokens.slice(end + 1) };
}

/** An argument may be part of an expression, where `a-1` is no name. */
const reread = (text: string, at: Token) => tokenize(text, at.file, true).slice(0, -1);

/** The arguments of the use of a macro at `start`, and the index after them. */
function argumentsAt(tokens: readonly Token[], start: number, parameters: readonly string[]) {
  const use = tokens[start];
  const given: Token[][] = [[]];
  let [index, depth] = [start + 2, 0];
  for (; tokens[index]?.value !== ')' || depth > 0; index++) {
    const token = tokens.at(index);
    if (!token || (token.startsLine && token.value === '#'))
      throw new SyntaxProblem(`the arguments of '${use.value}' are never closed`, use);
    depth += Number(token.value === '(') - Number(token.value === ')');
    if (token.value === ',' && depth === 0 && parameters[given.length - 1] !== REST) given.push([]);
    else given.at(-1)!.push(token);
  }
  if (parameters.length === 0 && given[0].length === 0) given.shift();
  if (parameters[given.length] === REST) given.push([]);
  if (given.length !== parameters.length) {
    const takes = `${parameters.length} argument${parameters.length === 1 ? '' : 's'}`;
    throw new SyntaxProblem(`the macro '${use.value}' takes ${takes}, not ${given.length}`, use);
  }
  return {
    given: new Map(parameters.map((name, at) => [name, reread(textOf(given[at]), use)])),
    end: index + 1,
  };
}

const isPasteAt = (body: readonly Token[], index: number) =>
  body[index]?.value === '#' && body[index + 1]?.value === '#' && body[index + 1].trivia === '';

const followsDefined = (output: readonly Token[]) =>
  output.at(output.at(-1)?.value === '(' ? -2 : -1)?.value === 'defined';

/** The macros in force while one file, with all that it includes, is read. */
export class Macros {
  readonly defined: Map<string, Macro>;
  #budget = MOST_EXPANDED_TOKENS;

  constructor(predefined: Iterable<readonly [string, Macro]> = []) {
    this.defined = new Map(predefined);
  }

  /** Adds the token at `index` to `output`, or what it expands to in its place. Gives the next index. */
  expand(tokens: readonly Token[], index: number, output: Token[], active: readonly string[] = NONE): number {
    const token = tokens[index];
    const macro = this.defined.size > 0 ? this.defined.get(token.value) : undefined;
    const isUsed = macro && (!macro.parameters || tokens[index + 1]?.value === '(');
    if (!isUsed || active.includes(token.value) || followsDefined(output)) {
      output.push(token);
      return index + 1;
    }
    if (active.length >= DEEPEST_NESTING) throw new LimitProblem(tooDeep('macros are'), token);
    const { given, end } = macro.parameters
      ? argumentsAt(tokens, index, macro.parameters)
      : { given: undefined, end: index + 1 };
    const placed = this.#substitute(macro.body, given, token, active).map((part, at) => ({
      ...part,
      ...locate(token),
      ...(at === 0 && { trivia: token.trivia }),
      startsLine: at === 0 && token.startsLine,
    }));
    const within = [...active, token.value];
    const last = placed.at(-1);
    // A macro may expand to the name of another, whose arguments follow the first.
    const further =
      last && !within.includes(last.value) ? this.defined.get(last.value)?.parameters : undefined;
    const next = further && tokens[end]?.value === '(' ? argumentsAt(tokens, end - 1, further).end : end;
    this.expandAll([...placed, ...tokens.slice(end, next)], output, within);
    return next;
  }

  expandAll(tokens: readonly Token[], output: Token[] = [], active: readonly string[] = NONE): Token[] {
    for (let index = 0; index < tokens.length;) index = this.expand(tokens, index, output, active);
    return output;
  }

  /** The body with its arguments in place, and with `#name` and `a ## b` carried out. */
  #substitute(
    body: readonly Token[],
    given: ReadonlyMap<string, Token[]> | undefined,
    use: Token,
    active: readonly string[],
  ) {
    const output: Token[] = [];
    let lengthBefore = 0;
    for (let index = 0; index < body.length; index++) {
      const pastes = isPasteAt(body, index) && index + 2 < body.length;
      if (pastes) index += 2;
      const part = body[index];
      const quoted = part.value === '#' ? given?.get(body[index + 1]?.value) : undefined;
      const argument = given?.get(part.value);
      let parts = argument ?? [part];
      if (quoted) parts = [{ ...body[++index], type: 'string', value: JSON.stringify(textOf(quoted)) }];
      // The empty name counts towards the depth, and stops no macro.
      else if (argument && !pastes && !isPasteAt(body, index + 1))
        parts = this.expandAll(argument, [], [...active, '']);

      const left = pastes && parts.length > 0 && output.length > lengthBefore ? output.pop() : undefined;
      if (left) parts = [...reread(left.value + parts[0].value, use), ...parts.slice(1)];
      if (!pastes) lengthBefore = output.length;
      this.#budget -= Math.max(1, parts.length);
      if (this.#budget < 0)
        throw new LimitProblem(`macros expand to more than ${MOST_EXPANDED_TOKENS} tokens`, use);
      parts.forEach((each, at) => output.push(at === 0 ? { ...each, trivia: (left ?? part).trivia } : each));
    }
    return output;
  }

  /**
   * The truth of an `#if`. As in C, a name that is no macro is 0; so is a call such as `ENABLE(X)`. Such
   * names are added to `missing`.
   */
  test(directive: Token, condition: readonly Token[], missing: Set<string>): boolean {
    const expanded = this.expandAll(condition);
    const tokens: Token[] = [];
    for (let index = 0; index < expanded.length; index++) {
      const token = expanded[index];
      const called = isWord(token) && expanded[index + 1]?.value === '(';
      if (token.value === 'defined') {
        const name = expanded[index + (called ? 2 : 1)];
        if (!isWord(name) || (called && expanded[index + 3]?.value !== ')')) {
          throw new SyntaxProblem("expected the name of a macro after 'defined'", token);
        }
        tokens.push({ ...token, type: 'integer', value: this.has(name.value, missing) ? '1' : '0' });
        index += called ? 3 : 1;
        continue;
      }
      tokens.push(keywords.has(token.value) ? { ...token, type: 'identifier' } : token);
      while (called && index < expanded.length && expanded[index].value !== ')') index++;
    }
    const end = refuse({ ...(condition.at(-1) ?? directive), value: '' }, 'the condition is not complete');
    const result = evaluate([...tokens, end], 0, { valueOf: ({ value }) => (this.has(value, missing), 0n) });
    if (result.end < tokens.length) throw unexpected(tokens[result.end], 'expected the end of the condition');
    return Boolean(result.value);
  }

  has(name: string, missing: Set<string>): boolean {
    if (!this.defined.has(name)) missing.add(name);
    return this.defined.has(name);
  }
}
