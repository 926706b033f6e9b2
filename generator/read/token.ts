import type { SourceLocation } from '../model/syntax.js';

/** What an older dialect writes between a member's signature and its semicolon. */
export interface Clauses {
  raises: readonly string[];
  getRaises: readonly string[];
  setRaises: readonly string[];
  /** `b` and `c` of `attribute long a, b, c;` */
  readonly moreNames: Token[];
  inheritsGetter: boolean;
}

/** OMG's `@name(operands)`, whose operands are evaluated once their scope is known. */
export interface Annotation {
  readonly name: Token;
  readonly operands: readonly Token[];
}

/** A token as webidl2 knows it, with its place and with what lowering took out of the stream beside it. */
export interface Token extends SourceLocation {
  /** `inline` is webidl2's word for keywords and punctuation. */
  readonly type: 'identifier' | 'inline' | 'integer' | 'decimal' | 'string' | 'invalid' | 'eof';
  readonly value: string;
  /** The white space and comments before it. */
  readonly trivia: string;
  readonly startsLine: boolean;
  /** Why an invalid token is invalid. */
  readonly problem?: { readonly message: string; readonly hint?: string };
  /** The `[]` and `?` that followed it, in order. */
  readonly suffixes?: readonly ('[]' | '?')[];
  /** What was written, where a stand-in took its place. */
  readonly written?: string;
  /** The annotations, and the `out` or `inout`, that stood before it. */
  readonly annotations?: readonly Annotation[];
  readonly direction?: 'out' | 'inout';
  /** On a semicolon. */
  readonly clauses?: Clauses;
  /** On a semicolon: the white space and comments after it. */
  trailing?: string;
}

export function locate({ file, line, column }: SourceLocation): SourceLocation {
  return { file, line, column };
}

/** The tokens as they were written, on one line. */
export function textOf(tokens: readonly Token[]): string {
  return tokens.map(({ trivia, value }, index) => (index > 0 && trivia ? ' ' : '') + value).join('');
}

export function isWord(token: Token | undefined): boolean {
  return token?.type === 'identifier' || (token?.type === 'inline' && /^[A-Za-z]/.test(token.value));
}

/** The token, marked so that the parser reports `message` when it gets there. */
export function refuse(token: Token, message: string, hint?: string): Token {
  return { ...token, type: 'invalid', problem: { message, hint } };
}

/** Ends the statement that is being parsed. The parser reports it and goes on with the next. */
export class SyntaxProblem extends Error {
  readonly location: SourceLocation;

  constructor(
    message: string,
    at: SourceLocation,
    readonly hint?: string,
  ) {
    super(message);
    this.location = locate(at);
  }
}

/** A closing token was left out, so the parser can go on from where it is. */
export class Omission extends SyntaxProblem {}

/** Reading cannot go on in this file. */
export class LimitProblem extends SyntaxProblem {}

/** The problem of meeting `token` where it does not belong. */
export function unexpected(token: Token, complaint: string, hint?: string): SyntaxProblem {
  if (token.problem) return new SyntaxProblem(token.problem.message, token, token.problem.hint);
  const text = token.value.length > 40 ? `${token.value.slice(0, 40)}…` : token.value;
  const found = token.type === 'eof' ? 'the end of the input' : `'${text.replace(/\s+/g, ' ')}'`;
  return new SyntaxProblem(`${complaint}, but found ${found}`, token, hint);
}
