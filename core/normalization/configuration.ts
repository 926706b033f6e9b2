import type * as dom from '../../generated/typescript/index.js';
import type { Document } from '../interfaces/document.js';
import { domError } from '../interfaces/dom-exception.js';
import { DOMStringList } from '../interfaces/string-list.js';
import { asString, isCallback, noConstructor } from '../tree/arguments.js';
import { NOT_FOUND_ERR, NOT_SUPPORTED_ERR, TYPE_MISMATCH_ERR } from '../tree/constants.js';
import { describe, quote } from '../tree/describe.js';

type Value = boolean | string | dom.DOMErrorHandler | null;

const DEFAULTS = {
  'canonical-form': false,
  'cdata-sections': true,
  'check-character-normalization': false,
  comments: true,
  'datatype-normalization': false,
  'element-content-whitespace': true,
  entities: true,
  namespaces: true,
  'namespace-declarations': true,
  'normalize-characters': false,
  'split-cdata-sections': true,
  validate: false,
  'validate-if-schema': false,
  'well-formed': true,
};

export type Flags = typeof DEFAULTS;
type Flag = keyof Flags;

const ALWAYS_OFF = ['canonical-form', 'datatype-normalization', 'validate', 'validate-if-schema'];

/** What `infoset` stands for. */
const INFOSET: Partial<Flags> = {
  'cdata-sections': false,
  comments: true,
  'element-content-whitespace': true,
  entities: false,
  namespaces: true,
  'namespace-declarations': true,
  'well-formed': true,
};

const NAMES = [...Object.keys(DEFAULTS), 'error-handler', 'infoset'].sort();

export class DOMConfiguration implements dom.DOMConfiguration {
  readonly _flags: Flags = { ...DEFAULTS };
  _errorHandler: dom.DOMErrorHandler | null = null;

  constructor(document: Document) {
    if (document?._writableState === undefined) throw noConstructor(this);
  }

  get [Symbol.toStringTag](): string {
    return 'DOMConfiguration';
  }

  get parameterNames(): DOMStringList {
    return new DOMStringList(NAMES);
  }

  getParameter(name: string): Value {
    const key = knownName(name, 'DOMConfiguration.getParameter');
    if (key === 'error-handler') return this._errorHandler;
    if (key !== 'infoset') return this._flags[key as Flag];
    return Object.entries(INFOSET).every(([flag, value]) => this._flags[flag as Flag] === value);
  }

  canSetParameter(name: string, value: Value): boolean {
    const key = asString(name, 'DOMConfiguration.canSetParameter').toLowerCase();
    return NAMES.includes(key) && refusalOf(key, value) === null;
  }

  setParameter(name: string, value: Value): void {
    const member = 'DOMConfiguration.setParameter';
    const key = knownName(name, member);
    const refusal = refusalOf(key, value);
    if (refusal !== null) throw domError(refusal.code, member, refusal.reason);
    if (key === 'error-handler') this._errorHandler = (value ?? null) as dom.DOMErrorHandler | null;
    else if (key !== 'infoset') this._flags[key as Flag] = (value ?? DEFAULTS[key as Flag]) as boolean;
    else if (value) Object.assign(this._flags, INFOSET);
  }
}

function knownName(name: string, member: string): string {
  const key = asString(name, member).toLowerCase();
  if (NAMES.includes(key)) return key;
  throw domError(NOT_FOUND_ERR, member, `there is no parameter ${quote(key)}`);
}

function refusalOf(key: string, value: Value): { code: number; reason: string } | null {
  if (value == null) return null;
  const isHandler = key === 'error-handler';
  if (isHandler ? !isCallback(value, 'handleError') : typeof value !== 'boolean') {
    const expected = isHandler ? 'a function or an object with handleError' : 'a boolean';
    return { code: TYPE_MISMATCH_ERR, reason: `"${key}" takes ${expected}, not ${describe(value)}` };
  }
  if (value === true && ALWAYS_OFF.includes(key))
    return { code: NOT_SUPPORTED_ERR, reason: `"${key}" can only be false` };
  return null;
}
