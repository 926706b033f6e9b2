// The part of the C preprocessor that IDL files use, on tokens, so that each keeps its place.
import type { Reporter } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { FileProblem, type Host } from '../files/host.js';
import { normalizePath } from '../files/paths.js';
import type { SourceLocation } from '../model/syntax.js';
import { tokenize } from './lexer.js';
import { DEEPEST_NESTING, tooDeep } from './limits.js';
import { Macros, type Macro, parseMacro } from './macros.js';
import { isWord, LimitProblem, locate, SyntaxProblem, textOf, type Token } from './token.js';

export interface ReadOptions {
  readonly host: Host;
  /** Where `#include` looks after the folder of the including file. */
  readonly includeDirs?: readonly string[];
  /** The folders that were named as input, where it looks last. */
  readonly folders?: readonly string[];
  /** The macros that every file starts with, each as `NAME` or `NAME=VALUE`. */
  readonly define?: readonly string[];
  /** Whether plain comments never document anything. */
  readonly docCommentsOnly?: boolean;
  readonly reporter: Reporter;
}

interface Conditional {
  readonly opening: Token;
  /** `waiting` until a branch is taken, and `done` after it or inside a branch that is left out. */
  state: 'active' | 'waiting' | 'done';
  hasElse: boolean;
  /** The words of its condition. A file that then defines one of them is guarded. */
  readonly tested: readonly string[];
  /** The macros that its conditions asked for in vain. */
  readonly missing: Set<string>;
}

interface SourceFile {
  readonly path: string;
  readonly conditionals: Conditional[];
  /** What it defined, for the later files that include it without reading it again. */
  readonly macros: Map<string, Macro>;
  guarded: boolean;
}

const DIRECTIVES =
  'if ifdef ifndef elif else endif define undef include import pragma error warning line'.split(' ');

function joinPath(folder: string, path: string): string {
  return folder === '' || /^(?:[A-Za-z]:)?\//.test(path)
    ? path
    : normalizePath(folder.replace(/\/?$/, '/') + path);
}

function macroName(directive: Token, operands: readonly Token[]): string {
  if (isWord(operands[0])) return operands[0].value;
  throw new SyntaxProblem(`expected the name of a macro after '#${directive.value}'`, directive);
}

function predefine(setting: string): [string, Macro] {
  const [, head, value = '1'] = /^([^=]*)(?:=([^]*))?$/.exec(setting)!;
  const [name, ...rest] = tokenize(`${head} ${value}`, '--define', true).slice(0, -1);
  return [name.value, parseMacro(rest)];
}

/** Reads each file of a run once, however often it is named or included. */
export class Preprocessor {
  readonly #files = new Map<string, SourceFile>();
  #open: SourceFile[] = [];
  #macros = new Macros();
  #output: Token[] = [];
  readonly #predefined: readonly [string, Macro][];
  /** The undefined macros that left something out, each with the first place where it did. */
  readonly #hiding = new Map<string, Token>();

  constructor(private readonly options: ReadOptions) {
    this.#predefined = options.define?.map(predefine) ?? [];
  }

  reportHidden(reporter: Reporter): void {
    const [place] = this.#hiding.values();
    if (!place) return;
    const names = [...this.#hiding.keys()];
    const message = `definitions are left out because these macros are not defined: ${names.join(', ')}`;
    reporter.notice(message, locate(place), { hint: `to have them, add --define ${names[0]}` });
  }

  #noteHidden({ conditionals }: SourceFile): void {
    const { missing, opening } = conditionals.find(({ state }) => state !== 'active')!;
    for (const name of missing) if (!this.#hiding.has(name)) this.#hiding.set(name, opening);
  }

  get paths(): string[] {
    return Array.from(this.#files.values(), ({ path }) => path);
  }

  /** The tokens of a file with its includes in place, ending in `eof`. None if it is not to be parsed. */
  read(path: string): Token[] | undefined {
    [this.#open, this.#macros, this.#output] = [[], new Macros(this.#predefined), []];
    if (this.#files.has(this.options.host.identify(path))) return undefined;
    try {
      const start = { file: path, line: 1, column: 1 };
      const text = this.#textOf(path, start);
      if (text === undefined) {
        this.options.reporter.error(`cannot find '${path}'`);
        return undefined;
      }
      if (text.trim() === '') this.options.reporter.notice('the file is empty', start);
      const end = this.#process(path, text);
      this.#output.push(end);
      return this.#output;
    } catch (problem) {
      this.#report(problem);
      return undefined;
    }
  }

  #report(problem: unknown): void {
    if (!(problem instanceof SyntaxProblem)) throw problem;
    this.options.reporter.error(problem.message, problem.location, { hint: problem.hint });
  }

  #textOf(path: string, at: SourceLocation): string | undefined {
    try {
      return this.options.host.readText(path);
    } catch (problem) {
      if (!(problem instanceof FileProblem)) throw problem;
      throw new SyntaxProblem(`cannot read '${path}': ${problem.message}`, at);
    }
  }

  /** Returns the file's `eof`. */
  #process(path: string, text: string): Token {
    const file: SourceFile = { path, conditionals: [], macros: new Map(), guarded: false };
    this.#files.set(this.options.host.identify(path), file);
    this.#open.push(file);
    const tokens = tokenize(text, path);
    let index = 0;
    while (tokens[index].type !== 'eof') {
      const token = tokens[index++];
      if (token.startsLine && token.value === '#') {
        const start = index;
        while (!tokens[index].startsLine) index++;
        if (index > start) this.#tryDirective(file, tokens[start], tokens.slice(start + 1, index));
      } else if (isActive(file)) {
        index = this.#macros.expand(tokens, index - 1, this.#output);
      } else if (token.startsLine) {
        this.#noteHidden(file);
      }
    }
    const unclosed = file.conditionals.at(-1)?.opening;
    if (unclosed) this.options.reporter.error(`'#${unclosed.value}' has no '#endif'`, locate(unclosed));
    this.#open.pop();
    return tokens[index];
  }

  #tryDirective(file: SourceFile, directive: Token, operands: readonly Token[]): void {
    try {
      if (/^(?:if|ifdef|ifndef|elif|else|endif)$/.test(directive.value))
        this.#branch(file, directive, operands);
      else if (isActive(file)) this.#directive(file, directive, operands);
      else if (/^(?:include|import)$/.test(directive.value)) this.#noteHidden(file);
    } catch (problem) {
      if (problem instanceof LimitProblem) throw problem;
      this.#report(problem);
    }
  }

  #branch(file: SourceFile, directive: Token, operands: readonly Token[]): void {
    const name = directive.value;
    if (name.startsWith('if')) {
      const state = isActive(file) ? 'waiting' : 'done';
      const tested = operands.map(({ value }) => value);
      file.conditionals.push({ opening: directive, state, hasElse: false, tested, missing: new Set() });
    }
    const conditional = name === 'endif' ? file.conditionals.pop() : file.conditionals.at(-1);
    if (!conditional) throw new SyntaxProblem(`'#${name}' has no '#if'`, directive);
    if (name === 'endif') return;
    if (conditional.hasElse) throw new SyntaxProblem(`'#${name}' comes after '#else'`, directive);
    conditional.hasElse = name === 'else';
    if (conditional.state !== 'waiting') conditional.state = 'done';
    else if (this.#holds(directive, operands, conditional.missing)) conditional.state = 'active';
  }

  #holds(directive: Token, operands: readonly Token[], missing: Set<string>): boolean {
    if (directive.value === 'else') return true;
    if (!directive.value.endsWith('def')) return this.#macros.test(directive, operands, missing);
    return this.#macros.has(macroName(directive, operands), missing) === (directive.value === 'ifdef');
  }

  #directive(file: SourceFile, directive: Token, operands: readonly Token[]): void {
    const text = (): string => textOf([directive, ...operands]);
    switch (directive.value) {
      case 'define': {
        const name = macroName(directive, operands);
        this.#define(name, parseMacro(operands.slice(1)));
        file.guarded ||= file.conditionals[0]?.tested.includes(name) ?? false;
        return;
      }
      case 'undef':
        return this.#define(macroName(directive, operands), undefined);
      case 'include':
      case 'import':
        return this.#include(file, directive, operands);
      case 'pragma':
        file.guarded ||= operands[0]?.value === 'once';
        return;
      case 'error':
        throw new SyntaxProblem(`#${text()}`, directive);
      case 'warning':
        return this.options.reporter.warning(`#${text()}`, locate(directive));
      default:
        // `# 12 "file"` is what a C preprocessor leaves behind.
        if (/^(?:line|ident)$/.test(directive.value) || directive.type === 'integer') return;
        throw new SyntaxProblem(
          `unknown directive '#${directive.value.slice(0, 40)}'`,
          directive,
          didYouMean(directive.value, DIRECTIVES),
        );
    }
  }

  #define(name: string, macro: Macro | undefined): void {
    for (const macros of [this.#macros.defined, ...this.#open.map((file) => file.macros)]) {
      if (macro) macros.set(name, macro);
      else macros.delete(name);
    }
  }

  #include(file: SourceFile, directive: Token, operands: readonly Token[]): void {
    const target = this.#macros.expandAll(operands).at(0);
    if (target?.type !== 'string' || target.value.length <= 2) {
      throw new SyntaxProblem(`expected "file" or <file> after '#${directive.value}'`, directive);
    }
    const name = target.value.slice(1, -1).replaceAll('\\', '/');
    const ownFolder = file.path.slice(0, file.path.lastIndexOf('/') + 1);
    const { host, reporter, includeDirs = [] } = this.options;
    const folders = target.value[0] === '<' ? [...includeDirs, ownFolder] : [ownFolder, ...includeDirs];
    // A file may reach its own folder by way of the parent, under the name that the folder once had.
    const renamed = /^\.\.\/[^./][^/]*\/(.+)/.exec(name)?.[1];
    const paths = [...folders, ...(this.options.folders ?? [])].map((folder) => joinPath(folder, name));

    for (const path of renamed ? [...paths, joinPath(ownFolder, renamed)] : paths) {
      const known = this.#files.get(host.identify(path));
      const text = known ? '' : this.#textOf(path, target);
      if (text === undefined) continue;
      if (!paths.includes(path))
        reporter.notice(`there is no '${name}', so '${path}' is read`, locate(target));
      // LibWeb's files import each other freely.
      if (known) return this.#includeAgain(known, directive.value === 'include' ? target : undefined);
      if (this.#open.length >= DEEPEST_NESTING) throw new LimitProblem(tooDeep('includes are'), target);
      this.#process(path, text);
      return;
    }
    // Each ORB has its own, and the names in it that other files use are built in.
    if (name === 'orb.idl') return;
    const searched = folders.map((folder) => `'${folder || '.'}'`).join(', ');
    const hint = `it is not in ${searched}; name its folder with --include`;
    throw new SyntaxProblem(`cannot find the included file '${name}'`, target, hint);
  }

  #includeAgain(file: SourceFile, at: Token | undefined): void {
    const cycle = this.#open.includes(file) ? this.#open.slice(this.#open.indexOf(file)) : undefined;
    if (at && cycle && !cycle.some(({ guarded }) => guarded)) {
      const paths = [...cycle, file].map(({ path }) => path).join(' -> ');
      const hint = 'remove one of these includes, or guard the files with #ifndef and #define';
      throw new SyntaxProblem(`include cycle: ${paths}`, at, hint);
    }
    for (const [name, macro] of file.macros) this.#define(name, macro);
  }
}

function isActive({ conditionals }: SourceFile): boolean {
  return (conditionals.at(-1)?.state ?? 'active') === 'active';
}
