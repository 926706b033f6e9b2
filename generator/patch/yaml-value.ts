// YAML as values that know their place, so that every complaint about a sheet is located.
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from 'yaml';
import type { Reporter } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { SourceLocation } from '../model/syntax.js';

/** Ends the work on one entry. The problem is in the sheet, at `location`. */
export class SheetProblem extends Error {
  constructor(
    message: string,
    readonly location: SourceLocation,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** Runs a step, and turns a `SheetProblem` into a report. */
export function attempt<T>(reporter: Reporter, step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof SheetProblem)) throw error;
    reporter.error(error.message, error.location, { hint: error.hint });
    return undefined;
  }
}

interface Source {
  readonly document: Document;
  locate(offset: number): SourceLocation;
}

export class YamlValue {
  readonly #node: unknown;
  readonly #source: Source;

  private constructor(
    node: unknown,
    source: Source,
    /** How messages name it. */
    readonly label: string,
    /** Where its key is, or in a list the value itself. */
    readonly location: SourceLocation,
  ) {
    this.#node = isAlias(node) ? node.resolve(source.document) : node;
    this.#source = source;
  }

  static parse(text: string, file: string, reporter: Reporter): YamlValue | undefined {
    const lineCounter = new LineCounter();
    // Pasted from a web page, indentation is often no-break spaces, which YAML takes for text.
    const tidy = text.replace(/\r\n?/g, '\n').replaceAll('\u00A0', ' ');
    const document = parseDocument(tidy, { lineCounter, prettyErrors: false });
    const locate = (offset: number): SourceLocation => {
      const { line, col } = lineCounter.linePos(offset);
      return { file, line: Math.max(line, 1), column: Math.max(col, 1) };
    };
    // Later errors are mostly echoes of the first.
    const error = document.errors.at(0);
    if (!error) return new YamlValue(document.contents, { document, locate }, 'a sheet', locate(0));
    const message = error.code === 'MULTIPLE_DOCS' ? 'a sheet is a single document' : error.message;
    reporter.error(`invalid YAML: ${message}`, locate(error.pos[0]));
    return undefined;
  }

  get isNull(): boolean {
    return this.#node == null || (isScalar(this.#node) && this.#node.value === null);
  }

  get isList(): boolean {
    return isSeq(this.#node);
  }

  get isBoolean(): boolean {
    return isScalar(this.#node) && typeof this.#node.value === 'boolean';
  }

  problem(message: string, hint?: string): SheetProblem {
    return new SheetProblem(message, this.location, hint);
  }

  /** A number is its text as written, so that `1.0` and 8-byte values survive. */
  text(): string {
    if (!isScalar(this.#node) || this.isNull) {
      throw this.problem(`${this.label} must be text`, 'put it in quotes');
    }
    return typeof this.#node.value === 'string' ? this.#node.value : (this.#node.source ?? '');
  }

  boolean(): boolean {
    if (!isScalar(this.#node) || !this.isBoolean) throw this.problem(`${this.label} must be true or false`);
    return this.#node.value === true;
  }

  choice<T extends string>(choices: readonly T[]): T {
    const text = this.text();
    const choice = choices.find((candidate) => candidate === text);
    if (choice !== undefined) return choice;
    throw this.problem(`${this.label} must be one of ${choices.join(', ')}`, didYouMean(text, choices));
  }

  list(): YamlValue[] {
    if (!isSeq(this.#node)) throw this.problem(`${this.label} must be a list`);
    return this.#node.items.map((item) => this.#child(item, `an item of ${this.label}`, item));
  }

  /** A single value stands for a list of one. */
  oneOrMany(): YamlValue[] {
    return this.isList ? this.list() : [this];
  }

  /** With `keys`, any other key is refused. */
  map(keys?: readonly string[]): Map<string, YamlValue> {
    if (!isMap(this.#node)) throw this.problem(`${this.label} must be a set of 'key: value' pairs`);
    const values = new Map<string, YamlValue>();
    for (const pair of this.#node.items) {
      const key = this.#child(pair.key, 'a key', pair.key).text();
      const value = this.#child(pair.value, `'${key}'`, pair.key);
      if (keys && !keys.includes(key)) {
        const hint = didYouMean(key, keys) ?? `the keys here are ${keys.join(', ')}`;
        throw value.problem(`unknown key '${key}'`, hint);
      }
      values.set(key, value);
    }
    return values;
  }

  #child(node: unknown, label: string, placedAt: unknown): YamlValue {
    const offset = isNode(placedAt) ? placedAt.range?.[0] : undefined;
    const location = offset === undefined ? this.location : this.#source.locate(offset);
    return new YamlValue(node, this.#source, label, location);
  }
}
