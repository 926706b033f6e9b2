// Cuts the runtime down to what one index.ts uses. It goes by the layout that Prettier gives our own files.
import { normalizePath } from '../../files/paths.js';
import type { RenderedFile } from '../target.js';

/** Where a statement starts, with the comments before it. A comment before an import stands alone. */
const STATEMENT_START = /^(?<!^(?:\/\/|\/\*\*| \*).*\n)(?=[^\s})\]])|^(?=import )/m;
const DECLARED = /^(?:export )?(?:abstract )?(?:function\*?|class|const|let|interface|type) ([\w$]+)/m;

/** A statement, at any depth, that the comment before it makes optional. With `Only`, in a whole runtime too. */
const OPTIONAL =
  /^( *)\/\/ (If|Only if) index\.ts has (.*)\n((?:\1(?:\/\/|\/\*\*| \*).*\n)*\1\S.*\n(?:\n*\1[ })\]].*\n)*)/m;

/** An import from another of the target's files, or an export from one. */
const LINK =
  /(import|export) (type )?(?:\{([^}]*)\}|\* as (\w+)) from '(\.\.?\/(?:runtime\/)?[\w-]+)\.js';\n/g;

/** Where the links at the top of a module have surely ended. */
const BODY_START = /^(?:export )?(?:abstract )?(?:function|class|const|let|interface|type \w|define\w)/m;

/** Strings and comments, and then members' names where they are used and where they are declared. */
const NOT_A_USE =
  /(`[^`]*`)|(['"])(?:\\.|(?!\2).)*\2|\/\/.*|\/\*.*?(?:\*\/|$)|^\s*\*.*|(?<!\.\.)\.[\w$]+|[\w$]+(?=\??:|(?:<[^>]*>)?\((?:\):|(?:\.\.\.)?[\w$]+\??:))/g;

const namesIn = (line: string) => line.replace(NOT_A_USE, ' $1').split(/[^\w$]+/);

function uses(code: string, name: string): boolean {
  for (let at = code.indexOf(name); at >= 0; at = code.indexOf(name, at + name.length)) {
    if (/[\w$]/.test(code.charAt(at - 1) + code.charAt(at + name.length))) continue;
    const line = code.slice(code.lastIndexOf('\n', at) + 1, code.indexOf('\n', at) + 1 || undefined);
    if (namesIn(line.trimEnd()).includes(name)) return true;
  }
  return false;
}

function withOptionalParts(source: string, isWhole: boolean, has: (sign: string) => boolean): string {
  const keep = (_: string, ...[, opening, signs, statement]: string[]) =>
    (isWhole && opening === 'If') || signs.split('`').some((sign, index) => index % 2 === 1 && has(sign))
      ? statement
      : '';
  let text = source;
  while (OPTIONAL.test(text)) text = text.replace(OPTIONAL, keep);
  return text.replace(/\n\n(?=\n| *\})/g, '\n');
}

/** Drops the imports that a module does not use. `need` hears of the rest, and of what it exports again. */
function withUsedImports(path: string, text: string, need: (path: string, name: string) => void): string {
  const end = BODY_START.exec(text)?.index ?? text.length;
  const [head, rest] = [text.slice(0, end), text.slice(end)];
  const isUsed = (name: string) => uses(rest, name) || uses(head.replace(LINK, ''), name);

  const pruned = (link: string, ...[keyword, type = '', list, namespace, from]: string[]) => {
    if (namespace) return isUsed(namespace) ? link : '';
    const all = list
      .trim()
      .split(/\s*,\s*/)
      .filter(Boolean);
    const kept = all.filter((each) => keyword === 'export' || isUsed(each.split(' ').at(-1)!));
    for (const each of kept) need(normalizePath(`${path}/../${from}.ts`), each.replace(/^type | as .*/g, ''));
    if (kept.length === 0) return '';
    return kept.length === all.length
      ? link
      : `${keyword} ${type}{ ${kept.join(', ')} } from '${from}.js';\n`;
  };
  const links = head.replace(LINK, pruned);
  return links === head ? text : links + rest;
}

/** The statements that declare these names or none, and those that they use in turn. */
function withDeclarationsOf(names: ReadonlySet<string>, text: string): string {
  const statements = text.split(STATEMENT_START).map((code) => ({ code, name: DECLARED.exec(code)?.[1] }));
  const kept = new Set(statements.filter(({ name }) => name === undefined || names.has(name)));
  for (const { code } of kept) {
    const used = code.startsWith('import ') ? [] : code.split('\n').flatMap(namesIn);
    for (const other of statements) if (other.name && used.includes(other.name)) kept.add(other);
  }
  const codes = statements.filter((each) => kept.has(each)).map(({ code }) => code);
  return `${codes.join('').trimEnd()}\n`;
}

const isRuntime = (path: string) => path === 'core.ts' || path.startsWith('runtime/');

/**
 * Drops the imports that index.ts does not use, and all of the runtime that it then does not reach. With
 * `overridden` the runtime stays whole, because a user's file may rely on any part of it.
 */
export function dropUnused(files: readonly RenderedFile[], overridden = false): readonly RenderedFile[] {
  const index = files.find(({ path }) => path === 'index.ts');
  if (!index) return files;
  const sources = new Map(files.flatMap(({ path, text }) => (isRuntime(path) ? [[path, text]] : [])));
  const needed = new Map<string, Set<string>>();
  const pending = new Set(overridden ? sources.keys() : []);
  const need = (path: string, name: string) => {
    const names = needed.get(path) ?? new Set();
    if (overridden || !sources.has(path) || names.has(name)) return;
    needed.set(path, names.add(name));
    pending.add(path);
  };
  const signs = new Map<string, boolean>();
  const has = (sign: string) => signs.get(sign) ?? signs.set(sign, index.text.includes(sign)).get(sign)!;

  const texts = new Map([[index.path, withUsedImports(index.path, index.text, need)]]);
  for (const path of pending) {
    pending.delete(path);
    const whole = withOptionalParts(sources.get(path)!, overridden, has);
    texts.set(
      path,
      withUsedImports(path, overridden ? whole : withDeclarationsOf(needed.get(path)!, whole), need),
    );
  }
  return files.flatMap(({ path, text }) =>
    texts.has(path) || !isRuntime(path) ? { path, text: texts.get(path) ?? text } : [],
  );
}
