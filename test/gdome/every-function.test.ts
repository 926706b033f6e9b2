// Calls each of gdome2's functions. One that the IDL describes must do what the same member does on the core.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { implementation, parseXml, serialize } from '../../core/entry/dom.js';
import * as g from '../../core/entry/gdome.js';
import { lacks, sharedPath } from '../support/needs.js';

const list = sharedPath('reference', 'gdome2-functions.txt');
const names = existsSync(list) ? readFileSync(list, 'utf8').trim().split(/\s+/) : [];
const folder = mkdtempSync(join(tmpdir(), 'idlsmith-gdome-'));
afterAll(() => rmSync(folder, { recursive: true }));

const XML = `<!DOCTYPE p:r PUBLIC "pub" "sys" [
<!ENTITY e "entity"><!NOTATION n PUBLIC "np" "ns"><!ATTLIST x id ID #IMPLIED>
]><p:r xmlns:p="urn:p" p:k="v" plain="w">text<![CDATA[cdata]]><!--note--><?pi data?>&e;<x id="i"/></p:r>`;

const INTERFACES = {
  n: 'Node', el: 'Element', a: 'Attr', cd: 'CharacterData', t: 'Text', cds: 'CDATASection', c: 'Comment',
  pi: 'ProcessingInstruction', er: 'EntityReference', ent: 'Entity', not: 'Notation', dt: 'DocumentType',
  doc: 'Document', df: 'DocumentFragment', nl: 'NodeList', nnm: 'NamedNodeMap', di: 'DOMImplementation',
  evnt: 'Event', mevnt: 'MutationEvent', evntt: 'EventTarget', evntl: 'EventListener',
}; // prettier-ignore

/** An object of the core for each prefix, and what the members take as arguments. */
function makeWorld() {
  const doc = parseXml(XML, { entityReferences: 'keep' });
  const el = doc.documentElement;
  const [t, cds, c, pi, er] = el.childNodes;
  const df = doc.createDocumentFragment();
  df.appendChild(doc.createElement('inner'));
  const mevnt = doc.createEvent('MutationEvents');
  mevnt.initMutationEvent('ping', true, true, el, 'old', 'new', 'k', 1);
  const heard = [];
  const evntl = () => heard.push(mevnt.currentTarget.nodeName);
  const dt = doc.doctype;
  const nodes = {
    doc,
    el,
    t,
    cds,
    c,
    pi,
    er,
    df,
    dt,
    a: el.getAttributeNode('p:k'),
    ent: dt.entities.item(0),
    not: dt.notations.item(0),
  };
  return {
    ...nodes, n: el, evntt: el, cd: t, nl: el.childNodes, nnm: el.attributes, di: implementation, evnt: mevnt, mevnt,
    heard, nodes, evntl, text: doc.createTextNode('fresh'), attr: doc.createAttributeNS('urn:p', 'p:k'),
  }; // prettier-ignore
}

const withChild = (self, world) => self.firstChild ?? world.text;
const ARGUMENTS = {
  'appendChild canAppend': (w) => [w.text],
  'insertBefore replaceChild': (w, self) => [w.text, withChild(self, w)],
  removeChild: (w, self) => [withChild(self, w)],
  cloneNode: () => [true],
  importNode: (w) => [w.el, true],
  'isSupported hasFeature': () => ['XML', '2.0'],
  'set_nodeValue set_data set_value set_prefix appendData': () => ['q'],
  'substringData deleteData': () => [1, 2],
  insertData: () => [1, 'q'],
  replaceData: () => [1, 2, 'q'],
  'splitText item': () => [1],
  'getAttribute getAttributeNode hasAttribute removeAttribute getNamedItem removeNamedItem': () => ['plain'],
  'getAttributeNS getAttributeNodeNS hasAttributeNS removeAttributeNS getNamedItemNS removeNamedItemNS':
    () => ['urn:p', 'k'],
  'setAttribute createProcessingInstruction': () => ['name', 'value'],
  setAttributeNS: () => ['urn:q', 'q:name', 'value'],
  'setAttributeNode setAttributeNodeNS setNamedItem setNamedItemNS': (w) => [w.attr],
  removeAttributeNode: (w) => [w.a],
  'getElementsByTagName createElement createAttribute createTextNode createComment createCDATASection':
    () => ['x'],
  createEntityReference: () => ['e'],
  'createElementNS createAttributeNS': () => ['urn:q', 'q:x'],
  getElementsByTagNameNS: () => ['*', 'x'],
  getElementById: () => ['i'],
  createEvent: () => ['MutationEvents'],
  createDocument: () => ['urn:q', 'q:x', null],
  createDocumentType: () => ['x', 'pub', 'sys'],
  'enableEvent disableEvent eventIsEnabled': (w) => [w.doc, 'DOMNodeRemoved'],
  'addEventListener removeEventListener': (w) => ['ping', w.evntl, false],
  'dispatchEvent subTreeDispatchEvent': (w) => [w.evnt],
  initEvent: () => ['pong', false, false],
  initMutationEvent: (w) => ['pong', false, false, w.t, 'a', 'b', 'c', 2],
};

function argumentsOf(member, world, self) {
  const [, make] = Object.entries(ARGUMENTS).find(([members]) => members.split(' ').includes(member)) ?? [];
  return make?.(world, self) ?? [];
}

function summary(value) {
  if (typeof value !== 'object' || value === null) return value;
  const fields = [
    'nodeName',
    'namespaceURI',
    'textContent',
    'publicId',
    'length',
    'type',
    'bubbles',
    'newValue',
  ];
  return [String(value), ...fields.map((field) => value[field])];
}

/** Runs a member in a new world, and tells all that came of it. */
function observe(part, member, run) {
  const world = makeWorld();
  const self = world[part];
  if (self.addEventListener && member !== 'addEventListener')
    run('addEventListener', self, ['ping', world.evntl, false]);
  if (member === 'enableEvent') implementation.disableEvent(world.doc, 'DOMNodeRemoved');
  const [result, code] = run(member, self, argumentsOf(member, world, self));
  const dispatched = self.dispatchEvent?.(world.evnt);
  return {
    result: code === 0 && member !== 'timeStamp' ? summary(result) : Boolean(result),
    code,
    dispatched,
    heard: world.heard,
    enabled: implementation.eventIsEnabled(world.doc, 'DOMNodeRemoved'),
    objects: [world.evnt, ...Object.values(world.nodes)].map(summary),
    children: Array.from(self.childNodes ?? [], summary),
    markup: world.doc.doctype ? serialize(world.doc) : null,
  };
}

function onCore(member, self, args) {
  try {
    if (member.startsWith('set_')) return [void (self[member.slice(4)] = args[0]), 0];
    expect(member in self).toBe(true);
    return [typeof self[member] === 'function' ? self[member](...args) : self[member], 0];
  } catch (error) {
    if (typeof error.code !== 'number') throw error;
    return [null, error.code];
  }
}

function inGdome(name, self, args) {
  const exc = { code: -1 };
  const convert = (value) =>
    typeof value === 'string' ? g.gdome_str_mkref(value) : (g.wrap(value) ?? value);
  const result = g[name](g.wrap(self), ...args.map(convert), exc);
  expect(typeof result).not.toBe('string');
  return [result?.vtab ? g.unwrap(result) : (result?.str ?? result), exc.code];
}

const exc = { code: 0 };
const S = g.gdome_str_mkref;
const rootName = (doc) => g.unwrap(doc).documentElement.nodeName;
const handleOf = (part) =>
  part === 'evntl' ? g.gdome_evntl_mkref(() => {}, 'priv') : g.wrap(makeWorld()[part]);
const table = [{ name: 'e', value: '<b/>' }];

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

function saved(save, ...encoding) {
  const [mem, path] = [{}, file('saved.xml', '')];
  const target = save.name.includes('File') ? path : mem;
  expect(save(handleOf('di'), g.wrap(parseXml('<é/>')), target, ...encoding, 0, exc)).toBe(true);
  return mem.value ?? readFileSync(path, encoding.length > 0 ? 'latin1' : 'utf8');
}

function refcntAfter(change, counted, ...rest) {
  const before = counted.refcnt;
  change(counted, ...rest);
  return counted.refcnt - before;
}

function heardBy(listen) {
  const heard = [];
  listen((self, event) => heard.push(g.gdome_evntl_get_priv(self), g.unwrap(event).type));
  return heard;
}

const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n<é/>\n`;
const hearWith = (mkref) =>
  heardBy((callback) => g.gdome_evntl_handleEvent(mkref(callback, 1, null), handleOf('evnt'), exc));

/** What no member of the core describes, as a call and its result. */
const OTHERS = {
  str_mkref: [(f) => f('a').str, 'a'],
  str_mkref_dup: [(f) => f('a').str, 'a'],
  str_mkref_own: [(f) => f('a').str, 'a'],
  str_ref: [(f) => refcntAfter(f, S('a')), 1],
  str_unref: [(f) => refcntAfter(f, S('a')), -1],
  str_charAt: [(f) => f(S('abc'), 1), 'b'],
  str_concat: [(f) => f(S('a'), S('b')).str, 'ab'],
  str_length: [(f) => f(S('abc')), 3],
  str_isEmpty: [(f) => [f(S('')), f(S('a'))], [true, false]],
  str_equal: [(f) => [f(S('a'), S('a')), f(S('a'), S('A'))], [true, false]],
  str_equalIgnoreCase: [(f) => [f(S('a'), S('A')), f(S('a'), S('b'))], [true, false]],
  str_startsWith: [(f) => [f(S('ab'), S('a')), f(S('ab'), S('b'))], [true, false]],
  str_endsWith: [(f) => [f(S('ab'), S('b')), f(S('ab'), S('a'))], [true, false]],
  di_mkref: [(f) => g.unwrap(f()), implementation],
  evnt_mkref: [(f) => f().vtab, g.gdome_evnt_vtab],
  mevnt_mkref: [(f) => f().vtab, g.gdome_mevnt_vtab],
  evntl_mkref: [hearWith, [1, 'ping']],
  evntl_aux_mkref: [hearWith, [1, 'ping']],
  evntl_handleEvent: [
    (f) => heardBy((callback) => f(g.gdome_evntl_mkref(callback), handleOf('evnt'), exc)),
    [null, 'ping'],
  ],
  evntl_get_priv: [(f) => f(handleOf('evntl')), 'priv'],
  di_freeDoc: [(f) => refcntAfter((doc) => f(handleOf('di'), doc, exc), handleOf('doc')), -1],
  di_createDocFromMemory: [(f) => rootName(f(handleOf('di'), '<a/>', 0, exc)), 'a'],
  di_createDocFromURI: [(f) => rootName(f(handleOf('di'), file('a.xml', '<a/>'), 0, exc)), 'a'],
  di_createDocFromMemoryWithEntitiesTable: [
    (f) => serialize(g.unwrap(f(handleOf('di'), '<a>&e;</a>', table, 4, exc))),
    '<a><b/></a>',
  ],
  di_createDocFromURIWithEntitiesTable: [
    (f) => serialize(g.unwrap(f(handleOf('di'), file('e.xml', '<a>&e;</a>'), table, 4, exc))),
    '<a><b/></a>',
  ],
  di_saveDocToMemory: [(f) => saved(f), declared('UTF-8')],
  di_saveDocToFile: [(f) => saved(f), declared('UTF-8')],
  di_saveDocToMemoryEnc: [(f) => saved(f, 'ISO-8859-1'), declared('ISO-8859-1')],
  di_saveDocToFileEnc: [(f) => saved(f, 'ISO-8859-1'), declared('ISO-8859-1')],
};

describe.skipIf(lacks(names.length > 0, "the list of gdome2's functions"))("gdome2's functions", () => {
  it('are 655', () => expect(new Set(names).size).toBe(655));

  it.each(names)('%s', (name) => {
    const [, short, part, member] = /^gdome_(([a-z]+)_(.*))$/.exec(name);
    if (short in OTHERS) {
      const [run, expected] = OTHERS[short];
      expect(run(g[name])).toEqual(expected);
    } else if (part === 'cast') {
      const handle = handleOf(member);
      expect(g[name](handle)).toBe(handle);
      expect(g[name](handleOf('nl'))).toBeNull();
    } else if (member === 'ref' || member === 'unref') {
      expect(refcntAfter(g[name], handleOf(part), exc)).toBe(member === 'ref' ? 1 : -1);
    } else if (member === 'query_interface') {
      const handle = handleOf(part);
      expect(g[name](handle, INTERFACES[part], exc)).toBe(handle);
      expect(g[name](handle, 'MouseEvent', exc)).toBeNull();
    } else {
      const expected = observe(part, member, onCore);
      expect(
        observe(part, member, (each, self, args) => inGdome(`gdome_${part}_${each}`, self, args)),
      ).toEqual(expected);
      expect(g[`gdome_${part}_vtab`][member]).toBe(g[name]);
    }
  });
});
