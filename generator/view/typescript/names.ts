// What TypeScript reserves, and how it spells a member's name.
import type { Reporter } from '../../diagnostics/diagnostic.js';
import type { Model } from '../../model/model.js';
import { isIdentifier, Scope } from '../neutral/scope.js';
import { stringLiteral } from './literals.js';

const words = (text: string) => text.trim().split(/\s+/);

/** What no variable of a module may be called. */
const RESERVED_WORDS = words(`
  arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof undefined var void while
  with yield Infinity NaN globalThis`);

/** TypeScript's own type words, the names that compilers rely on in a module, and the one that `import()` calls. */
const RESERVED_EXPORTS = words(`
  any as bigint boolean infer intrinsic keyof never number object readonly string symbol unique unknown
  Object exports require __esModule __proto__ then`);

/** A name as the key of a member of an interface. Unquoted, two names would read as constructors. */
export function memberKey(name: string): string {
  return isIdentifier(name) && name !== 'new' && name !== 'constructor' ? name : stringLiteral(name);
}

/** A name as a key in an object literal, where a plain `__proto__` would set the prototype. */
export function objectKey(name: string): string {
  return name === '__proto__' ? "['__proto__']" : memberKey(name);
}

/** `.name`, or `['name']` where a dot will not do. */
export function memberAccess(name: string): string {
  return isIdentifier(name) ? `.${name}` : `[${stringLiteral(name)}]`;
}

/** The top level of a module, where each definition has a name under its IDL name as id. */
export function moduleScope(model: Model, reserved: readonly string[] = [], reporter?: Reporter): Scope {
  const scope = new Scope({ reserved: [...RESERVED_WORDS, ...RESERVED_EXPORTS, ...reserved], reporter });
  scope.claimAll(model.definitions.map(({ name, location }) => ({ id: name, wanted: name, location })));
  return scope;
}

/** What parameters must avoid: reserved words, and the names that function bodies use. */
export function localScope(used: readonly string[] = []): Scope {
  return new Scope({ reserved: [...RESERVED_WORDS, ...used] });
}

/** Plain data as an expression. A map is an object whose keys may be any text. */
export function dataLiteral(data: unknown): string {
  if (typeof data === 'string') return stringLiteral(data);
  if (typeof data !== 'object' || data === null) return String(data);
  if (Array.isArray(data)) return `[${data.map(dataLiteral).join(', ')}]`;
  const entries = (data instanceof Map ? [...data] : Object.entries(data))
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${objectKey(key)}: ${dataLiteral(value)}`);
  return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
}
