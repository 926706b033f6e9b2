// Splits any dialect into tokens. What it cannot read becomes an invalid token, which is an error only if
// the parser reaches it.
import { LONGEST_WORD, MOST_TOKENS } from './limits.js';
import { keywords } from './names.js';
import { refuse, type Token } from './token.js';

const SPACE = /[\s\u200b-\u200d\u2060]/;
const NAME = /-?[A-Za-z_][\w-]*/y;
const NUMBER = /-?\.?\d(?:[eE][-+]\d|\.(?!\.\.)|\w)*/y;
const PLAIN_STRING = /"[^"\n]*"|"[^"]*"(?=\s*[,;)}\]])/y;
const PUNCTUATION = /\.\.\.|::|[-+*/%&|^~!?<>=()[\]{},:;#@]/y;
/** The commonest, which begin no other token. */
const ALWAYS_PUNCTUATION = ';,()[]{}=?';

// In a constant expression and in a directive, `-` is an operator and strings have C's escapes.
const C_NAME = /[A-Za-z_]\w*/y;
const C_NUMBER = /0[xX]\w*|\.?\d(?:[eE][-+]\d|[\w.])*/y;
const C_STRING = /L?(?:"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'(?:[^'\\\n]|\\[^'\n]*'?)')/y;
const INCLUDED_PATH = /"[^"\n]*"|<[^>\n]*>/y;

const INTEGER = /^-?(?:0[xX][\da-fA-F]+|0[0-7]*|[1-9]\d*)[uUlL]{0,3}$/;
const DECIMAL = /^-?(?:(?:\d+\.\d*|\.\d+)(?:[eE][-+]?\d+)?|\d+[eE][-+]?\d+)[fFdD]?$|^-?\d+[dD]$/;

class Lexer {
  readonly #tokens: Token[] = [];
  readonly #words = Object.create(null) as Record<string, string>;
  #offset = 0;
  #line = 1;
  #lineStart = 0;
  #nextBreak: number;
  #trivia = '';
  #startsLine = true;
  #inDirective = false;
  #inConstant: 'no' | 'header' | 'value' | 'label' = 'no';
  /** Above zero between the parentheses of an annotation. */
  #annotationDepth = 0;
  #inAnnotationName = false;
  #declaresAnnotations = false;

  constructor(
    private readonly text: string,
    private readonly file: string,
    private readonly likeC: boolean,
  ) {
    this.#nextBreak = text.indexOf('\n');
  }

  run(): Token[] {
    for (;;) {
      this.#skipTrivia();
      const previous = this.#tokens.at(-1);
      if (previous?.value === ';') previous.trailing = this.#trivia;
      if (this.#offset >= this.text.length) break;

      if (this.#startsLine) this.#inDirective = this.text[this.#offset] === '#';
      if (this.#tokens.length === MOST_TOKENS) {
        this.#tokens.length = 0;
        this.#tokens.push(
          this.#invalid(this.text.slice(this.#offset), `the file has more than ${MOST_TOKENS} tokens`),
        );
        break;
      }
      const token = this.#next(previous);
      if (!this.#inDirective && !this.#trackAnnotation(token, previous)) this.#trackConstant(token, previous);
      this.#tokens.push(token);
      this.#startsLine = false;
    }
    this.#startsLine = true;
    this.#tokens.push(this.#take('eof', ''));
    return this.#tokens;
  }

  /** Tells whether the token is part of an annotation. */
  #trackAnnotation({ value }: Token, previous: Token | undefined): boolean {
    if (value === '@') return (this.#inAnnotationName = true);
    if (this.#annotationDepth > 0) {
      if (value === ';') this.#annotationDepth = 0;
      else this.#annotationDepth += Number(value === '(') - Number(value === ')');
      return value !== ';';
    }
    if (!this.#inAnnotationName) return false;
    this.#declaresAnnotations ||= value === 'annotation';
    if (value === '(') this.#annotationDepth = 1;
    return (
      (this.#inAnnotationName = value === '::' || previous?.value === '@' || previous?.value === '::') ||
      value === '('
    );
  }

  #trackConstant({ value, startsLine }: Token, previous: Token | undefined): void {
    const state = this.#inConstant;
    if (
      value === ';' ||
      value === '{' ||
      (value === ')' && state === 'header') ||
      (value === ':' && state === 'label')
    ) {
      this.#inConstant = 'no';
    } else if (value === 'const' || value === 'case') {
      const follows = (marks: string) =>
        marks.includes(previous?.value ?? ';') || this.#tokens.at(-2)?.value === '@';
      if (startsLine || follows(';{}]):')) this.#inConstant = value === 'const' ? 'header' : 'label';
    } else if (value === '=' ? state === 'header' : value === 'default' && this.#declaresAnnotations) {
      this.#inConstant = value === '=' ? 'value' : 'label';
    }
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#offset;
    return pattern.test(this.text) ? this.text.slice(this.#offset, pattern.lastIndex) : undefined;
  }

  /** Where the comment at the offset ends, or -1. Mozilla's `%{ … %}` blocks of C++ count as comments. */
  #commentEnd(): number {
    const { text } = this;
    if (text.startsWith('//', this.#offset)) {
      const end = text.indexOf('\n', this.#offset);
      return end < 0 ? text.length : end;
    }
    if (text.startsWith('/*', this.#offset)) {
      const end = text.indexOf('*/', this.#offset + 2);
      return end < 0 ? end : end + 2;
    }
    if (!text.startsWith('%{', this.#offset)) return -1;
    const end = text.indexOf('%}', this.#offset + 2);
    return end < 0 ? end : end + (/^%\} *C\+\+/.exec(text.slice(end, end + 10))?.[0].length ?? 2);
  }

  #skipSpace(): void {
    const { text } = this;
    for (; this.#offset < text.length; this.#offset++) {
      const character = text[this.#offset];
      if (character === '\n') this.#startsLine = true;
      else if (character !== ' ' && !((character < ' ' || character > '~') && SPACE.test(character))) break;
    }
  }

  #skipTrivia(): void {
    const start = this.#offset;
    for (;;) {
      this.#skipSpace();
      const character = this.text[this.#offset];
      let end = character === '/' || character === '%' ? this.#commentEnd() : -1;
      if (character === '\\' && this.text[this.#offset + 1] === '\n') end = this.#offset + 2;
      if (end < 0) break;
      this.#offset = end;
    }
    // A leading line break tells a comment above the first token from one that trails another token.
    this.#trivia = (start === 0 ? '\n' : '') + this.text.slice(start, this.#offset);
  }

  #take(type: Token['type'], value: string): Token {
    while (this.#nextBreak >= 0 && this.#nextBreak < this.#offset) {
      this.#line++;
      this.#lineStart = this.#nextBreak + 1;
      this.#nextBreak = this.text.indexOf('\n', this.#lineStart);
    }
    const column = this.#offset - this.#lineStart + 1;
    this.#offset += value.length;
    const { file } = this;
    return {
      type,
      value,
      trivia: this.#trivia,
      startsLine: this.#startsLine,
      file,
      line: this.#line,
      column,
    };
  }

  #next(previous: Token | undefined): Token {
    const first = this.text[this.#offset];
    if (ALWAYS_PUNCTUATION.includes(first)) return this.#take('inline', first);
    const inExpression =
      this.#inConstant === 'value' || this.#inConstant === 'label' || this.#annotationDepth > 0;
    const likeC = this.likeC || this.#inDirective || inExpression;
    const isPath = this.#inDirective && (previous?.value === 'include' || previous?.value === 'import');
    const string = likeC
      ? this.#match(isPath ? INCLUDED_PATH : C_STRING)
      : first === '"' && this.#match(PLAIN_STRING);
    if (string) return this.#take('string', string);

    const name = this.#match(likeC ? C_NAME : NAME);
    const word = name ?? this.#match(likeC ? C_NUMBER : NUMBER);
    if (word && word.length > LONGEST_WORD) {
      return this.#invalid(word, `a name or number is longer than ${LONGEST_WORD} characters`);
    }
    if (name?.startsWith('-_')) return this.#invalid(name, `'${name}' is not a name`);
    if (name) return this.#take(keywords.has(name) ? 'inline' : 'identifier', this.#intern(name));
    if (word) {
      if (INTEGER.test(word)) return this.#take('integer', word);
      return DECIMAL.test(word)
        ? this.#take('decimal', word)
        : this.#invalid(word, `'${word}' is not a number`);
    }

    if (this.text.startsWith('/*', this.#offset) || this.text.startsWith('%{', this.#offset)) {
      return this.#invalid(this.text.slice(this.#offset), 'this comment is never closed');
    }
    const punctuation = this.#match(PUNCTUATION);
    return punctuation ? this.#take('inline', punctuation) : this.#stray();
  }

  /** Engines keep one copy of a string that has been a key, and every later stage compares those faster. */
  #intern(word: string): string {
    return (this.#words[word] ??= word);
  }

  #stray(): Token {
    const code = this.text.codePointAt(this.#offset) ?? 0;
    const character = String.fromCodePoint(code);
    if (character === '"') return this.#invalid(character, 'this string is never closed');
    const codeName = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    let hint: string | undefined;
    if (/['‘’“”]/.test(character)) hint = 'write strings between straight double quotes';
    else if (/\p{L}/u.test(character)) hint = "names hold only ASCII letters, digits, '_' and '-'";
    return this.#invalid(character, `unexpected character '${character}' (${codeName})`, hint);
  }

  #invalid(value: string, message: string, hint?: string): Token {
    return refuse(this.#take('invalid', value), message, hint);
  }
}

/** The tokens of a text. The last is `eof`. With `likeC`, all of it is read as a directive is. */
export function tokenize(text: string, file: string, likeC = false): Token[] {
  // DOS editors ended a file with Ctrl-Z.
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return new Lexer(body.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), file, likeC).run();
}
