import type { Item } from '../model/syntax.js';
import { isWord, Omission, SyntaxProblem, unexpected, type Token } from './token.js';

/** What follows a name, and never a keyword that is used as one. */
const AFTER_NAME = new Set([';', ',', '(', ')', '=', '{', ':']);

/** webidl2's complaints that do not say what it expected. */
const rewordings: readonly (readonly [RegExp, string])[] = [
  [/^Missing return type/, 'expected a member'],
  [/^Invalid operation/, "expected the '(' of an operation"],
  [/^Unterminated (operation|async iterable argument list)$/, "expected an argument, ',' or ')'"],
  [/^Unexpected token in extended attribute/, "expected an argument, ',' or ')'"],
  [/^Trailing comma in arguments/, 'expected an argument'],
  [/^Unterminated union/, "expected 'or' or ')'"],
  [/^(Attribute|Dictionary member) lacks a (name|type)/, 'expected a $2'],
  [/^No opening bracket after (\w+)|^Missing less-than.* in (\w+)/, "expected '<' after '$1$2'"],
  [/^Missing (closing bracket|greater-than)/, "expected '>'"],
  [/^Missing \w+ subtype|^Missing a type argument|^No type after|^Error parsing generic/, 'expected a type'],
  [/^Failed to parse integer/, "expected 'short' or 'long'"],
  [/^Failed to parse float/, "expected 'float' or 'double'"],
  [/^No value for default/, 'expected a default value'],
  [/^Expected a closing token for the extended/, "expected ',' or ']'"],
  [/^Extended attribute list must not be empty/, 'expected an extended attribute'],
];

/** For the slips that published drafts often have. */
function hintFor(complaint: string, found: Token): string | undefined {
  if (complaint === 'Invalid operation') return "an attribute is written 'attribute Type name;'";
  if (complaint.startsWith('Dictionary member lacks a type') && isWord(found)) {
    return "a dictionary's member is written 'Type name;', and is optional unless it is 'required'";
  }
  if (complaint.startsWith('No value for default') && isWord(found)) {
    return 'a default is a number, a "string", true, false, null, [] or {}, and never a name';
  }
  const isInArguments = complaint === 'Unterminated operation';
  return isInArguments && found.value === '=' ? "only an 'optional' argument has a default" : undefined;
}

/** Our tokens behind the interface that webidl2's productions expect of their tokeniser. */
export class TokenStream {
  position = 0;
  /** How far a production got before it backed out. The fault is there, not where it backed out to. */
  #furthest = 0;

  /** Gives an item the OMG annotations on its tokens, from `start` on. The parser of definitions sets it. */
  annotate = <T extends Item>(item: T, _start: number): T => item;

  constructor(
    readonly source: readonly Token[],
    readonly docCommentsOnly = false,
  ) {}

  peek(ahead = 0): Token {
    return this.source[Math.min(this.position + ahead, this.source.length - 1)];
  }

  probe(value: string): boolean {
    const token = this.source[this.position];
    return token.value === value && token.type === 'inline';
  }

  consume(...values: string[]): Token | undefined {
    const token = this.source[this.position];
    return token.type === 'inline' && values.includes(token.value) ? this.source[this.position++] : undefined;
  }

  /** A keyword counts as an identifier where only a name can stand, because older IDL had fewer keywords. */
  consumeKind(...types: string[]): Token | undefined {
    const token = this.source[this.position];
    const matches =
      types.includes(token.type) ||
      (types[0] === 'identifier' && isWord(token) && AFTER_NAME.has(this.peek(1).value));
    return matches ? this.source[this.position++] : undefined;
  }

  /** Takes one of the words, keyword or not. */
  consumeWord(...words: string[]): Token | undefined {
    const token = this.source[this.position];
    return words.includes(token.value) && isWord(token) ? this.source[this.position++] : undefined;
  }

  unconsume(position: number): void {
    this.#furthest = Math.max(this.#furthest, this.position);
    this.position = position;
  }

  /** webidl2 calls this. */
  error(message: string): never {
    if (/expected `;`|semicolon/i.test(message)) throw this.#missingSemicolon();
    const backedOut = this.#furthest > this.position && /argument|operation/.test(message);
    if (backedOut) throw unexpected(this.source[this.#furthest], "expected the argument's type and name");

    for (const [pattern, complaint] of rewordings) {
      const match = pattern.exec(message);
      if (!match) continue;
      throw unexpected(this.peek(), match[0].replace(pattern, complaint), hintFor(message, this.peek()));
    }
    const { problem } = this.peek();
    const text = message.replace(/^[A-Z]/, (letter) => letter.toLowerCase()).replaceAll('`', "'");
    throw new SyntaxProblem(problem?.message ?? text, this.peek(), problem?.hint);
  }

  expect(value: string): Token {
    const token = this.consume(value);
    if (token) return token;
    throw value === ';' ? this.#missingSemicolon() : unexpected(this.peek(), `expected '${value}'`);
  }

  /** The name that a definition or member declares. */
  expectName(what: string): Token {
    const token = this.consumeKind('identifier');
    if (!token) throw unexpected(this.peek(), `expected the name of ${what}`);
    return token;
  }

  /** At the end of a line, the place for the semicolon says more than the token that was found. */
  #missingSemicolon(): SyntaxProblem {
    const [previous, found] = [this.source[this.position - 1], this.peek()];
    const problem = unexpected(found, "expected ';'");
    if (!found.startsLine || found.problem) return problem;
    return new Omission(problem.message, {
      ...previous,
      column: previous.column + previous.value.length,
    });
  }

  /** Moves past the statement that began at `start` and failed, or up to the `}` of what holds it. */
  recover(start: number, problem: SyntaxProblem): void {
    this.#furthest = 0;
    if (problem instanceof Omission) return;
    const failedAt = this.position;
    let depth = 0;
    for (this.position = start; this.peek().type !== 'eof'; this.position++) {
      if (this.probe('{')) depth++;
      else if (this.probe('}') && depth-- === 0) break;
      else if (this.probe(';') && depth === 0 && this.position >= failedAt - 1) break;
    }
    if (!this.consume(';') && this.position === start && this.peek().type !== 'eof') this.position++;
  }
}
