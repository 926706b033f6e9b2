// How each style spells the same few actions.
import * as dom from '../../../core/entry/dom.js';
import * as gdome from '../../../core/entry/gdome.js';
import * as java from '../../../core/entry/java.js';
import * as smart from '../../../core/entry/smart.js';
import { extendedAttributeValue } from '../../../generator/model/lookup.js';
import { findMember, lineageOf, operationOf } from './members.js';
import type { Settings } from './run-case.js';

export interface Raised {
  exception: 'DOMException' | 'EventException' | 'XPathException' | 'misuse';
  code?: number;
}

export interface Adapter {
  /** For a DOM that is not in this process, in place of `wrap`. */
  remote?: { implementation: unknown; load(path: string, settings: Settings): unknown };
  wrap(core: object): unknown;
  unwrap(value: unknown): object;
  get(self, name: string): unknown;
  set(self, name: string, value: unknown): void;
  /** `declared` names the interface, for an object that does not. */
  call(self, name: string, values: unknown[], declared?: string): unknown;
  same(a, b): boolean;
  isInstance(value, interfaceName: string): boolean;
  /** An implementation of a callback interface. */
  callback(interfaceName: string, handle: (...values) => unknown): unknown;
  /** Gives `undefined` for an error that is no report from the DOM. */
  raised(error: unknown): Raised | undefined;
}

export const interfaceOf = (adapter: Adapter, value: unknown): string =>
  adapter.unwrap(value)[Symbol.toStringTag];

const capitalised = (name: string) => name[0].toUpperCase() + name.slice(1);

const throwing = {
  call: (self, name, values) => self[name](...values),
  same: (a, b) => a === b,
  callback: (interfaceName, handle) => ({ [operationOf(interfaceName).name]: handle }),
  raised(error) {
    if (error instanceof dom.DOMException) return { exception: 'DOMException', code: error.code };
    if (error instanceof dom.EventException) return { exception: 'EventException', code: error.code };
    if (error instanceof dom.XPathException) return { exception: 'XPathException', code: error.code };
    return error instanceof TypeError ? { exception: 'misuse' } : undefined;
  },
} satisfies Partial<Adapter>;

export class StoredError extends Error {
  constructor(readonly code: number) {
    super(`exc.code is ${code}`);
  }
}

/** Calls the flat function where gdome2 has one, and the table otherwise. */
function callGdome(self, member: string, slot: string, values: unknown[], declared?: string) {
  const owner = findMember(declared ?? interfaceOf(adapters.gdome, self), member)?.owner;
  const prefix = owner && extendedAttributeValue(owner, 'CPrefix');
  const exc = { code: -1 };
  const result = (prefix ? gdome[`gdome_${prefix}_${slot}`] : self.vtab[slot])(self, ...values, exc);
  if (exc.code !== 0) throw new StoredError(exc.code);
  // What is declared `any` comes back as it went in.
  if (typeof result === 'string' && !/UserData$/.test(slot))
    throw new Error(`${slot} gave a plain string, not a GdomeDOMString`);
  return plain(result);
}

const plain = (value) => value?.str ?? value;

const GDOME_CALLBACK_MAKERS = {
  EventListener: gdome.gdome_evntl_mkref,
  DOMErrorHandler: gdome.gdome_dom_error_handler_mkref,
  UserDataHandler: gdome.gdome_user_data_handler_mkref,
};

export const adapters: Record<string, Adapter> = {
  typescript: {
    ...throwing,
    wrap: (core) => core,
    unwrap: (value) => value as object,
    get: (self, name) => self[name],
    set: (self, name, value) => void (self[name] = value),
    isInstance: (value, name) => value instanceof dom[name],
  },
  java: {
    ...throwing,
    wrap: java.wrap,
    unwrap: java.unwrap,
    get: (self, name) => self[`get${capitalised(name)}`](),
    set: (self, name, value) => self[`set${capitalised(name)}`](value),
    isInstance: (value, name) => value instanceof java[name],
  },
  gdome: {
    wrap: gdome.wrap,
    unwrap: gdome.unwrap,
    get: (self, name) => callGdome(self, name, name, []),
    set: (self, name, value) => void callGdome(self, name, `set_${name}`, [value]),
    call: (self, name, values, declared) => callGdome(self, name, name, values, declared),
    same: (a, b) => a === b,
    isInstance(value, name) {
      const prefix = extendedAttributeValue(lineageOf(name)[0], 'CPrefix');
      return gdome[`gdome_cast_${prefix}`](value) !== null;
    },
    callback: (interfaceName, handle) =>
      GDOME_CALLBACK_MAKERS[interfaceName](
        (_self, ...values) => handle(...values.slice(0, -1).map(plain)),
        null,
      ),
    raised(error) {
      if (!(error instanceof StoredError)) return undefined;
      if (error.code === gdome.GDOME_NULL_POINTER_ERR) return { exception: 'misuse' };
      if (error.code === gdome.GDOME_INVALID_EXPRESSION_ERR || error.code === gdome.GDOME_TYPE_ERR)
        return { exception: 'XPathException', code: error.code };
      return {
        exception: error.code >> 16 === 1 ? 'EventException' : 'DOMException',
        code: error.code & 0xffff,
      };
    },
  },
  smart: {
    ...throwing,
    wrap: smart.wrap,
    unwrap: smart.unwrap,
    get: (self, name) => self[`get_${name}`](),
    set: (self, name, value) => self[`set_${name}`](value),
    same: (a, b) => a?.equals?.(b) ?? a === b,
    isInstance: (value, name) => !new smart[name](value).isNull(),
  },
};
