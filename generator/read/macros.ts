import { NONE } from '../model/none.js';
import { evaluate } from './expression.js';
import { DEEPEST_NESTING, MOST_EXPANDED_TOKENS, tooDeep } from './limits.js';
import { keywords } from './names.js';
import { isWord, LimitProblem, locate, refuse, SyntaxProblem, unexpected, type Token } from './token.js';

export interface Macro {
  readonly body: readonly Token[];
  readonly takesArguments: boolean;
}

/** The macros in force while one file, with all that it includes, is read. */
export class Macros {
  readonly defined = new Map<string, Macro>();
  #budget = MOST_EXPANDED_TOKENS;

  /** Adds the token to `output`, or what it expands to. An expansion takes the place of its use. */
  expand(token: Token, output: Token[], active: readonly string[] = NONE): void {
    const macro = this.defined.size > 0 ? this.defined.get(token.value) : undefined;
    if (!macro || active.includes(token.value)) {
      output.push(token);
      return;
    }
    if (macro.takesArguments) {
      output.push(refuse(token, `macros with arguments, such as '${token.value}', are not supported`));
      return;
    }
    if (active.length >= DEEPEST_NESTING) throw new LimitProblem(tooDeep('macros are'), token);
    this.#budget -= macro.body.length;
    if (this.#budget < 0) {
      throw new LimitProblem(`macros expand to more than ${MOST_EXPANDED_TOKENS} tokens`, token);
    }
    const within = [...active, token.value];
    macro.body.forEach((part, index) => {
      const { trivia, startsLine } = index === 0 ? token : part;
      this.expand({ ...part, ...locate(token), trivia, startsLine }, output, within);
    });
  }

  /** The truth of an `#if`. As in C, a name that is no macro is 0; so is a call such as `ENABLE(X)`. */
  test(directive: Token, condition: readonly Token[]): boolean {
    const tokens: Token[] = [];
    for (let index = 0; index < condition.length; index++) {
      const token = condition[index];
      const called = isWord(token) && condition[index + 1]?.value === '(';
      if (token.value === 'defined') {
        const name = condition[index + (called ? 2 : 1)];
        if (!isWord(name) || (called && condition[index + 3]?.value !== ')')) {
          throw new SyntaxProblem("expected the name of a macro after 'defined'", token);
        }
        tokens.push({ ...token, type: 'integer', value: this.defined.has(name.value) ? '1' : '0' });
        index += called ? 3 : 1;
        continue;
      }
      this.expand(token, tokens);
      while (called && index < condition.length && condition[index].value !== ')') index++;
    }
    const last = condition.at(-1) ?? directive;
    const end = refuse({ ...last, value: '' }, 'the condition is not complete');
    const names = tokens.map((token): Token =>
      keywords.has(token.value) ? { ...token, type: 'identifier' } : token,
    );
    const result = evaluate([...names, end], 0, { valueOf: () => 0n });
    if (result.end < tokens.length) throw unexpected(tokens[result.end], 'expected the end of the condition');
    return Boolean(result.value);
  }
}
