// The twin of tour.c.
import * as g from '../../../core/entry/gdome.js';

const exc = { code: 0 };
let di: g.GdomeDOMImplementation;
let output = '';

const write = (text: string) => (output += text);
const puts = (line: string) => write(`${line}\n`);

/** Strings made by S() live until the tour ends. */
const pool: g.GdomeDOMString[] = [];

function S(text: string) {
  const string = g.gdome_str_mkref(text);
  pool.push(string);
  return string;
}

function show(label: string, value: g.GdomeDOMString | null) {
  puts(`${label}: ${value ? value.str : '(null)'}`);
  if (value) g.gdome_str_unref(value);
}

function count(label: string, value: number | boolean) {
  puts(`${label}: ${Number(value)}`);
}

function failure(label: string, result: unknown) {
  const type = g.GDOME_EXCEPTION_TYPE(exc.code);
  puts(`${label}: ${result ? 'a result' : 'null'}, type ${type}, code ${g.GDOME_EXCEPTION_CODE(exc.code)}`);
  exc.code = 0;
}

function drop(...nodes: (g.GdomeNode | null)[]) {
  for (const node of nodes) g.gdome_n_unref(node, exc);
}

function save(doc: g.GdomeDocument | null, mode: number) {
  const mem = { value: '' };
  g.gdome_di_saveDocToMemoryEnc(di, doc, mem, 'UTF-8', mode, exc);
  write(mem.value);
}

function outline(node: g.GdomeNode | null, depth: number) {
  const name = g.gdome_n_nodeName(node, exc);
  const type = g.gdome_n_nodeType(node, exc);
  write(`${' '.repeat(depth * 2)}${type} `);
  show(name!.str, g.gdome_n_nodeValue(node, exc));
  g.gdome_str_unref(name);
  if (type !== g.GDOME_ELEMENT_NODE) return;
  let child = g.gdome_n_firstChild(node, exc);
  while (child) {
    const next = g.gdome_n_nextSibling(child, exc);
    outline(child, depth + 1);
    drop(child);
    child = next;
  }
}

function add(doc: g.GdomeDocument | null, parent: g.GdomeElement | null, name: string) {
  const element = g.gdome_doc_createElement(doc, S(name), exc);
  drop(g.gdome_el_appendChild(parent, element, exc));
  return element;
}

function strings() {
  puts('== strings');
  show('concat', g.gdome_str_concat(S('lib'), S('rary')));
  count('length', g.gdome_str_length(S('library')));
  puts(`charAt: ${g.gdome_str_charAt(S('library'), 2)}`);
  count('equal', g.gdome_str_equal(S('a'), S('A')));
  count('equalIgnoreCase', g.gdome_str_equalIgnoreCase(S('a'), S('A')));
  count('startsWith', g.gdome_str_startsWith(S('library'), S('lib')));
  count('endsWith', g.gdome_str_endsWith(S('library'), S('lib')));
}

function building() {
  puts('== building');
  const doc = g.gdome_di_createDocument(di, null, S('menu'), null, exc);
  const menu = g.gdome_doc_documentElement(doc, exc);
  const soup = add(doc, menu, 'soup');
  const cake = add(doc, menu, 'cake');
  g.gdome_el_setAttribute(soup, S('price'), S('4 < 5'), exc);
  const text = g.gdome_doc_createTextNode(doc, S('Leek & potato'), exc);
  drop(g.gdome_el_appendChild(soup, text, exc));
  const comment = g.gdome_doc_createComment(doc, S('sweet'), exc);
  drop(g.gdome_el_insertBefore(menu, comment, cake, exc));
  save(doc, g.GDOME_SAVE_STANDARD);
  save(doc, g.GDOME_SAVE_LIBXML_INDENT);

  const first = g.gdome_el_firstChild(menu, exc);
  count('one handle', first === soup);
  count('an element', g.GDOME_EL(first) !== null);
  count('a text', g.gdome_n_query_interface(first, 'Text', exc) !== null);
  drop(first, comment, text, cake, soup, menu, doc);
}

function loading(path: string) {
  puts('== loading');
  for (const mode of [g.GDOME_LOAD_PARSING, g.GDOME_LOAD_SUBSTITUTE_ENTITIES]) {
    const doc = g.gdome_di_createDocFromURI(di, path, mode, exc);
    const root = g.gdome_doc_documentElement(doc, exc);
    outline(root, 0);
    const doctype = g.gdome_doc_doctype(doc, exc);
    show('doctype', g.gdome_dt_name(doctype, exc));
    const book = g.gdome_doc_getElementById(doc, S('b1'), exc);
    const shelf = g.gdome_el_getAttributeNodeNS(book, S('urn:example:meta'), S('shelf'), exc);
    show('prefix', g.gdome_a_prefix(shelf, exc));
    show('value', g.gdome_a_value(shelf, exc));
    drop(shelf, book, doctype, root, doc);
  }

  const table = [{ name: 'sign', value: '<b>Ann</b>' }];
  const doc = g.gdome_di_createDocFromMemoryWithEntitiesTable(
    di,
    '<note>&sign;</note>',
    table,
    g.GDOME_LOAD_SUBSTITUTE_ENTITIES,
    exc,
  );
  save(doc, g.GDOME_SAVE_STANDARD);
  drop(doc);
  count('malformed', g.gdome_di_createDocFromMemory(di, '<a><b></a>', g.GDOME_LOAD_PARSING, exc) !== null);
}

function editing() {
  puts('== editing');
  const doc = g.gdome_di_createDocFromMemory(di, "<p k='v'>one two<i/><i/></p>", 0, exc);
  const p = g.gdome_doc_documentElement(doc, exc);
  const text = g.GDOME_T(g.gdome_el_firstChild(p, exc));
  g.gdome_t_appendData(text, S(' four'), exc);
  g.gdome_t_insertData(text, 7, S(' three'), exc);
  g.gdome_t_replaceData(text, 0, 3, S('ONE'), exc);
  g.gdome_t_deleteData(text, 3, 4, exc);
  show('substring', g.gdome_t_substringData(text, 4, 5, exc));
  const tail = g.gdome_t_splitText(text, 3, exc);
  show('tail', g.gdome_t_data(tail, exc));

  const italics = g.gdome_el_getElementsByTagName(p, S('i'), exc);
  count('italics', g.gdome_nl_length(italics, exc));
  const italic = g.gdome_nl_item(italics, 0, exc);
  drop(g.gdome_el_removeChild(p, italic, exc));
  count('italics', g.gdome_nl_length(italics, exc));
  drop(g.gdome_el_replaceChild(p, italic, tail, exc));
  const copy = g.gdome_el_cloneNode(p, true, exc);
  drop(g.gdome_n_appendChild(italic, copy, exc));
  count('italics', g.gdome_nl_length(italics, exc));

  const attributes = g.gdome_el_attributes(p, exc);
  drop(g.gdome_nnm_removeNamedItem(attributes, S('k'), exc));
  count('attributes', g.gdome_nnm_length(attributes, exc));
  save(doc, g.GDOME_SAVE_STANDARD);
  g.gdome_nnm_unref(attributes, exc);
  g.gdome_nl_unref(italics, exc);
  drop(copy, italic, tail, text, p, doc);
}

function errors() {
  puts('== errors');
  const doc = g.gdome_di_createDocFromMemory(di, "<a k='v'><b/>text</a>", 0, exc);
  const other = g.gdome_di_createDocument(di, null, S('other'), null, exc);
  const a = g.gdome_doc_documentElement(doc, exc);
  const b = g.gdome_el_firstChild(a, exc);
  const text = g.gdome_el_lastChild(a, exc);
  const stranger = g.gdome_doc_createElement(other, S('stranger'), exc);
  const k = g.gdome_el_getAttributeNode(a, S('k'), exc);
  const blank = g.gdome_evnt_mkref();

  failure('offset', g.gdome_cd_substringData(g.GDOME_CD(text), 9, 1, exc));
  failure('ancestor', g.gdome_n_appendChild(b, a, exc));
  failure('other document', g.gdome_el_appendChild(a, stranger, exc));
  failure('not a child', g.gdome_n_removeChild(b, text, exc));
  failure('event module', g.gdome_doc_createEvent(doc, S('WeatherEvents'), exc));
  failure('attribute in use', g.gdome_el_setAttributeNode(g.GDOME_EL(b), k, exc));
  failure('prefix', g.gdome_doc_createElementNS(doc, S('urn:x'), S('xml:a'), exc));
  failure('null', g.gdome_n_nodeName(null, exc));
  g.gdome_el_dispatchEvent(a, blank, exc);
  failure('no event type', null);
  save(doc, g.GDOME_SAVE_STANDARD);
  g.gdome_evnt_unref(blank, exc);
  drop(k, stranger, text, b, a, other, doc);
}

function hear(self: g.GdomeEventListener, event: g.GdomeEvent, exc: g.GdomeException) {
  const target = g.GDOME_N(g.gdome_evnt_target(event, exc));
  write(`${g.gdome_evntl_get_priv(self)}, phase ${g.gdome_evnt_eventPhase(event, exc)}, `);
  const type = g.gdome_evnt_type(event, exc);
  show(type!.str, g.gdome_n_nodeName(target, exc));
  g.gdome_str_unref(type);
  g.gdome_n_unref(target, exc);
}

function compare(_self: g.GdomeEventListener, event: g.GdomeEvent, exc: g.GdomeException) {
  show('was', g.gdome_mevnt_prevValue(g.GDOME_MEVNT(event), exc));
  show('is', g.gdome_mevnt_newValue(g.GDOME_MEVNT(event), exc));
  g.gdome_evnt_stopPropagation(event, exc);
}

function farewell(self: g.GdomeEventListener) {
  puts(`${g.gdome_evntl_get_priv(self)} is released`);
}

function events() {
  puts('== events');
  const doc = g.gdome_di_createDocFromMemory(di, '<a><b>old</b></a>', 0, exc);
  const a = g.gdome_doc_documentElement(doc, exc);
  const b = g.GDOME_EL(g.gdome_el_firstChild(a, exc));
  const text = g.GDOME_T(g.gdome_el_firstChild(b, exc));
  const down = g.gdome_evntl_aux_mkref(hear, 'down', farewell);
  const up = g.gdome_evntl_mkref(hear, 'up');
  const change = g.gdome_evntl_mkref(compare, null);
  const inserted = S('DOMNodeInserted');
  const modified = S('DOMCharacterDataModified');
  g.gdome_el_addEventListener(a, inserted, down, true, exc);
  g.gdome_el_addEventListener(a, inserted, up, false, exc);
  g.gdome_el_addEventListener(a, modified, up, false, exc);
  g.gdome_el_addEventListener(b, modified, change, false, exc);
  g.gdome_evntl_unref(down, exc); // The element still holds it.

  drop(add(doc, b, 'heard'));
  g.gdome_t_set_data(text, S('new'), exc);
  g.gdome_di_disableEvent(di, doc, 'DOMNodeInserted', exc);
  count('enabled', g.gdome_di_eventIsEnabled(di, doc, 'DOMNodeInserted', exc));
  drop(add(doc, b, 'unheard'));
  g.gdome_di_enableEvent(di, doc, 'DOMNodeInserted', exc);

  const event = g.gdome_mevnt_mkref();
  g.gdome_mevnt_initMutationEvent(event, inserted, true, false, null, null, null, null, 0, exc);
  count('dispatched', g.gdome_el_dispatchEvent(b, event, exc));
  g.gdome_el_removeEventListener(a, inserted, down, true, exc);
  g.gdome_el_subTreeDispatchEvent(b, event, exc);

  g.gdome_el_removeEventListener(a, inserted, up, false, exc);
  g.gdome_el_removeEventListener(a, modified, up, false, exc);
  g.gdome_el_removeEventListener(b, modified, change, false, exc);
  g.gdome_mevnt_unref(event, exc);
  g.gdome_evntl_unref(change, exc);
  g.gdome_evntl_unref(up, exc);
  drop(text, b, a, doc);
}

/** What the C program prints. */
export function tour(path: string): string {
  output = '';
  di = g.gdome_di_mkref();
  strings();
  building();
  loading(path);
  editing();
  errors();
  events();
  for (const string of pool.splice(0)) g.gdome_str_unref(string);
  g.gdome_di_unref(di, exc);
  return output;
}
