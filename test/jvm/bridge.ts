// The W3C suite's adapter for the jar, which it reaches through fixtures/Bridge.java.
import type { Adapter } from '../conformance/domts/adapters.js';
import { findMember, lineageOf } from '../conformance/domts/members.js';
import { extendedAttributeValue } from '../../generator/model/lookup.js';
import { upperFirst } from '../../generator/target.js';
import { converse } from '../support/conversation.js';

class Thrown extends Error {
  constructor(
    readonly className: string,
    readonly code: number,
    message: string,
  ) {
    super(`${className}: ${message}`);
  }
}

const RAISED = {
  'org.w3c.dom.DOMException': 'DOMException',
  'org.w3c.dom.events.EventException': 'EventException',
  'idlsmith.dom.XPathException': 'XPathException',
  'java.lang.NullPointerException': 'misuse',
};

function wordFor(value) {
  if (typeof value === 'string') return `s${Buffer.from(value, 'utf16le').toString('hex')}`;
  if (typeof value === 'number') return `d${value}`;
  return value?.word ?? String(value ?? null);
}

export function startBridge(folder: string, classPath: string[]) {
  const { say, hear, stop } = converse(`${folder}/bridge`, 'java', ['-cp', classPath.join(':'), 'Bridge']);
  const [objects, callbacks] = [new Map(), new Map()];

  function valueOf(word: string) {
    if (word.startsWith('s')) return Buffer.from(word.slice(1), 'hex').toString('utf16le');
    if (word.startsWith('d')) return Number(word.slice(1));
    if (!word.startsWith('o')) return JSON.parse(word);
    if (!objects.has(word)) objects.set(word, { word, [Symbol.toStringTag]: word.split(':')[1] });
    return objects.get(word);
  }

  /** Without an object it is a method of the bridge's. */
  function call(self, name: string, values: unknown[]) {
    say([name, ...[self, ...values].map(wordFor)]);
    for (;;) {
      const [outcome, ...words] = hear();
      const [first, ...others] = words.map(valueOf);
      if (outcome === 'gave') return first;
      if (outcome === 'threw') throw new Thrown(first, others[0], others[1]);
      say(['return', wordFor(callbacks.get(first)(...others))]);
    }
  }

  const adapter: Adapter = {
    remote: {
      implementation: call(null, 'implementation', []),
      load: (path, { expandEntityReferences, namespaceAware, validating }) =>
        call(null, 'load', [path, expandEntityReferences, namespaceAware, validating]),
    },
    wrap: (core) => core,
    unwrap: (value) => value as object,
    get(self, name) {
      const { member } = findMember(self[Symbol.toStringTag], name)!;
      return call(self, extendedAttributeValue(member, 'JavaGetter') ?? `get${upperFirst(name)}`, []);
    },
    set: (self, name, value) => void call(self, `set${upperFirst(name)}`, [value]),
    call,
    same: (a, b) => a === b,
    isInstance: (value, name) => call(null, 'isInstance', [value, lineageOf(name)[0].name]),
    callback(name, handle) {
      const callback = call(null, 'callback', [name]);
      callbacks.set(callback, handle);
      return callback;
    },
    raised: (error) =>
      error instanceof Thrown && RAISED[error.className]
        ? { exception: RAISED[error.className], code: error.code }
        : undefined,
  };
  return { adapter, stop };
}
