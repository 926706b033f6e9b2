// Adds text to a source file. It only ever inserts, so every handwritten byte stays.
import { existsSync, readFileSync } from 'node:fs';
import { ts } from 'ts-morph';
import type { Model } from '../model/model.js';
import { stringLiteral } from '../view/typescript/literals.js';
import { moduleScope } from '../view/typescript/names.js';
import { isJavaScript, specifierOf } from './paths.js';
import { indented, spaced, StubWriter, type Lines } from './stubs.js';

const BYTE_ORDER_MARK = '\uFEFF';

/** The names that a file declares or imports at its top level. */
function topLevelNames({ statements }: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isExportDeclaration(node) || ts.isExpression(node)) return;
    const name = ts.isImportDeclaration(node) ? undefined : ts.getNameOfDeclaration(node as ts.Declaration);
    if (name && ts.isIdentifier(name)) names.add(name.text);
    if (!name || !ts.isIdentifier(name) || ts.isImportClause(node)) ts.forEachChild(node, visit);
  };
  statements.forEach(visit);
  return names;
}

export class FileEdit {
  readonly stubs: StubWriter;
  readonly names: Set<string>;
  /** The text on disk, or nothing if writing it back as UTF-8 would change it. */
  readonly #original: string | undefined;
  readonly #insertions: { readonly position: number; readonly text: string }[] = [];
  readonly #imports: string[] = [];
  readonly #classes: Lines[] = [];
  readonly #typesImport: string | undefined;
  readonly #indent: string;

  constructor(
    readonly source: ts.SourceFile,
    model: Model,
    typesFile: string,
  ) {
    const bytes = existsSync(source.fileName) ? readFileSync(source.fileName) : Buffer.of();
    const text = bytes.toString('utf8');
    this.#original = Buffer.from(text).equals(bytes) ? text : undefined;
    this.#indent = /\{[ \t]*\r?\n([ \t]+)[^\s*]/.exec(text)?.[1] ?? '  ';
    this.names = topLevelNames(source);

    const specifier = specifierOf(source.fileName, typesFile);
    let namespace = this.#namespaceImportOf(specifier);
    if (namespace === undefined) {
      const definitions = moduleScope(model);
      for (namespace = 'idl'; this.names.has(namespace) || definitions.isTaken(namespace);) namespace += '_';
      this.#typesImport = `import type * as ${namespace} from ${stringLiteral(specifier)};`;
    }
    this.stubs = new StubWriter(model, namespace, !isJavaScript(source.fileName));
  }

  #namespaceImportOf(specifier: string): string | undefined {
    const folderOf = (path: string): string => path.replace(/\/index(?:\.[jt]s)?$/, '');
    for (const { importClause, moduleSpecifier } of this.source.statements.filter(ts.isImportDeclaration)) {
      const bindings = importClause?.namedBindings;
      const isTypes =
        ts.isStringLiteral(moduleSpecifier) && folderOf(moduleSpecifier.text) === folderOf(specifier);
      if (isTypes && bindings && ts.isNamespaceImport(bindings)) return bindings.name.text;
    }
    return undefined;
  }

  /** Why nothing can be added, if so. */
  get obstacle(): string | undefined {
    if (this.source.isDeclarationFile) return 'is a declaration file';
    return this.#original === undefined ? 'is not in UTF-8' : undefined;
  }

  addImport(name: string, file: string): void {
    this.names.add(name);
    this.#imports.push(`import { ${name} } from ${stringLiteral(specifierOf(this.source.fileName, file))};`);
  }

  addClass(lines: Lines): void {
    this.#classes.push(lines);
  }

  addMembers(declaration: ts.ClassLikeDeclaration, blocks: readonly Lines[]): void {
    const { text } = this.source;
    const close = declaration.end - 1;
    const lineStart = text.lastIndexOf('\n', close) + 1;
    const margin = /^[ \t]*/.exec(text.slice(lineStart, close))?.[0] ?? '';
    const closesOwnLine = lineStart + margin.length === close;

    // After a field without a semicolon, a `[` would continue its value.
    const last = declaration.members.at(-1);
    const isOpenEnded = last && ts.isPropertyDeclaration(last) && text[last.end - 1] !== ';';
    const [first, ...rest] = spaced(blocks);
    const lines = indented([isOpenEnded && first.startsWith('[') ? `;${first}` : first, ...rest]);
    const body = this.#format([...(last ? [''] : []), ...lines], margin);
    this.#insertions.push(
      closesOwnLine ? { position: lineStart, text: body } : { position: close, text: `\n${body}${margin}` },
    );
  }

  #format(lines: Lines, margin = ''): string {
    const format = (line: string): string =>
      line && margin + line.replace(/^\t+/, (tabs) => this.#indent.repeat(tabs.length));
    return lines.map((line) => `${format(line)}\n`).join('');
  }

  /** Imports go after the last one, or else before the first statement and the comment attached to it. */
  #importInsertion(text: string, lines: Lines): { position: number; text: string } {
    const last = this.source.statements.findLast(ts.isImportDeclaration);
    const lineEnd = last && /^[ \t]*(?:\/\/.*)?\r?\n/.exec(text.slice(last.end));
    if (last && lineEnd) return { position: last.end + lineEnd[0].length, text: this.#format(lines) };
    if (last) return { position: last.end, text: `\n${this.#format(lines)}` };
    const heading =
      /^(?:#!.*\r?\n)?(?:\/\/\/ ?<.*\r?\n|(?:\/\/.*\r?\n)+\r?\n|\/\*(?:[^*]|\*(?!\/))*\*\/(?:\r?\n){2}|['"]use .*\r?\n)*/;
    return { position: heading.exec(text)?.[0].length ?? 0, text: `${this.#format(lines)}\n` };
  }

  /** The new text, or nothing if there is nothing to add. */
  apply(): string | undefined {
    if (this.#original === undefined || this.#insertions.length + this.#classes.length === 0)
      return undefined;
    const mark = this.#original.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
    let text = this.#original.slice(mark.length);

    const imports = [
      ...(this.stubs.types.isUsed && this.#typesImport ? [this.#typesImport] : []),
      ...this.#imports,
    ];
    const gap = text === '' ? '' : text.endsWith('\n') ? '\n' : '\n\n';
    const insertions = [
      ...(imports.length > 0 ? [this.#importInsertion(text, imports)] : []),
      ...this.#insertions,
      ...(this.#classes.length > 0
        ? [{ position: text.length, text: gap + this.#format(spaced(this.#classes)) }]
        : []),
    ];
    const lineBreak = text.includes('\r\n') ? '\r\n' : '\n';
    for (const { position, text: added } of insertions.sort((a, b) => a.position - b.position).reverse()) {
      text = text.slice(0, position) + added.replaceAll('\n', lineBreak) + text.slice(position);
    }
    return mark + text;
  }
}
