import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Reporter } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/error.js';
import type { FileHost } from '../files/file-host.js';
import { freezeModel } from '../model/freeze.js';
import type { SourceLocation } from '../model/syntax.js';
import { TemplateError } from '../render/template.js';
import type { FileView, Target } from '../view/target.js';
import { readNamedFile } from './inputs.js';

export function findViewModule(folder: string, host: FileHost): string | undefined {
  return ['view.js', 'view.mjs'].map((name) => posix.join(folder, name)).find((path) => host.kindOf(path));
}

/** The innermost place in the module that the error's stack names. */
function locateThrow(error: unknown, file: string): SourceLocation {
  const stack = (error instanceof Error && error.stack) || '';
  const [, line = 1, column = 1] = /[\\/]view\.m?js(?:\?[^:]*)?:(\d+)(?::(\d+))?/.exec(stack) ?? [];
  return { file, line: Number(line), column: Number(column) };
}

/** An import's error does not say where the syntax is wrong, but `node --check` prints it, with a caret. */
async function locateSyntaxError(source: string, file: string): Promise<SourceLocation | undefined> {
  const { spawnSync } = await import('node:child_process');
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--check'], { input: source });
  const [, line, indent] = /^\[stdin\]:(\d+)\r?\n.*\r?\n([ \t]*)/m.exec(String(stderr)) ?? [];
  return line === undefined ? undefined : { file, line: Number(line), column: indent.length + 1 };
}

function isFileView(view: Partial<FileView> | undefined): boolean {
  return typeof view?.path === 'string' && typeof view.template === 'string';
}

/** No compiler has checked a user's module, so this checks what it returns and locates what it throws. */
function guard(target: Target, file: string): Target {
  const describe = target.describe?.bind(target);
  return {
    ...target,
    describe: describe && ((model, context) => describe(freezeModel(model), context)),
    view(model, context) {
      try {
        const views = target.view(freezeModel(model), context);
        if (Array.isArray(views) && views.every(isFileView)) return views;
        throw new Error('it must return an array of { path, template, data }');
      } catch (error) {
        throw new TemplateError(`the view failed: ${messageOf(error)}`, locateThrow(error, file));
      }
    },
  };
}

export async function importTarget(
  file: string,
  host: FileHost,
  reporter: Reporter,
): Promise<Target | undefined> {
  const source = readNamedFile(file, host, reporter);
  if (source === undefined) return undefined;
  // Node caches a module by its URL, and a watcher must see each edit.
  const path = host.identify(file);
  const url = `${pathToFileURL(path).href}?modified=${statSync(path).mtimeMs}`;
  try {
    const { target } = (await import(/* @vite-ignore */ url)) as { target?: Target };
    if (typeof target?.view === 'function') return guard(target, file);
    throw new Error("it must export 'target', an object with a 'view' function");
  } catch (error) {
    const place = (await locateSyntaxError(source, file)) ?? locateThrow(error, file);
    reporter.error(`cannot load the view: ${messageOf(error)}`, place);
    return undefined;
  }
}
