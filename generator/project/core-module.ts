import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { withSlashes } from '../files/file-host.js';

/** The user's implementation: a file, which need not exist yet, or a package. */
export type Core =
  | { readonly file: string }
  | {
      readonly specifier: string;
      /** What the same name means to a command that creates the core, if it can be read as a path. */
      readonly newFile?: string;
    };

const TYPESCRIPT = /(?:\.d)?\.([cm]?)tsx?$/;
const SCRIPT = /\.[cm]?[jt]sx?$/;
/** Not that of `@scope/name`, `#import` or a URL. */
const PLAIN_START = /^[\w.-]+(?:\/|$)/;

const isFile = (path: string) => existsSync(path) && statSync(path).isFile();

/** The existing file that a path means, as TypeScript would look for it. */
function findModuleFile(path: string): string | undefined {
  const candidates = SCRIPT.test(path)
    ? [path.replace(/js(x?)$/, 'ts$1'), path]
    : ['.ts', '.js', '/index.ts', '/index.js'].map((ending) => resolve(path + ending));
  return candidates.find(isFile);
}

/** Decides whether `module` is a package or a path from `folder`, which is absolute. */
export function findCore(module: string, folder: string): Core {
  const path = resolve(folder, module.replace(/[\\/]$/, '/index'));
  const file = findModuleFile(path);
  const looksLikePath = /^\.\.?([\\/]|$)/.test(module) || isAbsolute(module) || TYPESCRIPT.test(module);
  const isScript = SCRIPT.test(module);
  // `src/core` and `core.js` could be either, so each is a path only if the file is there.
  if (looksLikePath || (file && (isScript || module.includes('/')))) {
    return { file: file ?? (isScript ? path : `${path}.ts`) };
  }
  return isScript && PLAIN_START.test(module) ? { specifier: module, newFile: path } : { specifier: module };
}

/** Follows the links in as much of a path as exists. */
function realFolder(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realFolder(dirname(path)), basename(path));
}

/** What a module in `folder`, which is absolute, writes to import the core. */
export function coreSpecifier(core: Core, folder: string): string {
  if ('specifier' in core) return core.specifier;
  // Node resolves an import from where the importing file really is.
  const path = relative(realFolder(folder), join(realFolder(dirname(core.file)), basename(core.file)));
  const specifier = withSlashes(path).replace(TYPESCRIPT, '.$1js').replace(/[%#?]/g, encodeURIComponent);
  return specifier.startsWith('../') ? specifier : `./${specifier}`;
}
