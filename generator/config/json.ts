// JSON.parse tells neither where a value stands nor, reliably, where it gave up. Diagnostics need both.
import type { SourceLocation } from '../model/syntax.js';

export type JsonPath = readonly (string | number)[];

/** The place of the member or item at a path, or else of the nearest one above it. */
export type Locate = (path: JsonPath) => SourceLocation | undefined;

export class JsonError extends Error {
  constructor(
    message: string,
    readonly location: SourceLocation,
  ) {
    super(message);
  }
}

const MAX_DEPTH = 64;
const TOKEN = /[ \t\r\n]*("(?:[^"\\\r\n]|\\.)*"|[\w.+-]+|[^]|$)/y;
const SLIPS = new Map([
  ['/', 'JSON has no comments'],
  ["'", 'JSON strings need double quotes'],
  ['“', 'JSON strings need straight double quotes'],
  ['\u00a0', 'this is a no-break space, which JSON does not allow'],
  ['"', 'this string is not closed'],
]);

class JsonScanner {
  readonly offsets = new Map<string, number>();
  private token = '';
  private start = 0;

  constructor(
    private readonly file: string,
    private readonly text: string,
  ) {}

  scan(): void {
    this.advance();
    this.value([]);
    if (this.token !== '') this.expected('the end of the file');
  }

  locationAt(offset: number): SourceLocation {
    const lines = this.text.slice(0, offset).split(/\r\n?|\n/);
    return { file: this.file, line: lines.length, column: lines[lines.length - 1].length + 1 };
  }

  private advance(): void {
    TOKEN.lastIndex = this.start + this.token.length;
    this.token = TOKEN.exec(this.text)?.[1] ?? '';
    this.start = TOKEN.lastIndex - this.token.length;
  }

  private fail(message: string, offset = this.start): never {
    throw new JsonError(message, this.locationAt(offset));
  }

  private expected(what: string): never {
    const found = this.token === '' ? 'the end of the file' : `'${this.token.slice(0, 40)}'`;
    this.fail(SLIPS.get(this.token) ?? `expected ${what}, found ${found}`);
  }

  private skip(token: string, what = `'${token}'`): void {
    if (this.token !== token) this.expected(what);
    this.advance();
  }

  private scalar(): unknown {
    try {
      const value: unknown = JSON.parse(this.token);
      this.advance();
      return value;
    } catch {
      if (/^"./.test(this.token))
        this.fail('this string has a bad escape or a control character; write \\ as \\\\');
      this.expected('a value');
    }
  }

  private value(path: JsonPath, offset = this.start): void {
    if (path.length > MAX_DEPTH) this.fail(`values nest more than ${MAX_DEPTH} deep`);
    this.offsets.set(JSON.stringify(path), offset);
    if (this.token === '[') this.items(']', (index) => this.value([...path, index]));
    else if (this.token === '{') this.items('}', () => this.member(path));
    else this.scalar();
  }

  private member(parent: JsonPath): void {
    const offset = this.start;
    if (!this.token.startsWith('"')) this.expected('a key in double quotes');
    const key = String(this.scalar());
    if (this.offsets.has(JSON.stringify([...parent, key]))) this.fail(`the key '${key}' is repeated`, offset);
    this.skip(':');
    this.value([...parent, key], offset);
  }

  private items(close: string, item: (index: number) => void): void {
    this.advance();
    for (let index = 0; this.token !== close; index++) {
      if (index > 0) {
        const comma = this.start;
        this.skip(',', `',' or '${close}'`);
        if (this.token === close) this.fail(`JSON allows no comma before '${close}'`, comma);
      }
      item(index);
    }
    this.advance();
  }
}

/** Throws a `JsonError`. */
export function parseJson(file: string, text: string): { value: unknown; locate: Locate } {
  const scanner = new JsonScanner(file, text);
  scanner.scan();
  const locate: Locate = (path) => {
    const offset = scanner.offsets.get(JSON.stringify(path));
    return offset === undefined ? locate(path.slice(0, -1)) : scanner.locationAt(offset);
  };
  return { value: JSON.parse(text), locate };
}
