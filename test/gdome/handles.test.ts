import { describe, expect, it } from 'vitest';
import { parseHtml, serialize } from '../../core/entry/dom.js';
import * as g from '../../core/entry/gdome.js';
import { exc, load, outcome } from './support.js';

describe('references', () => {
  it('are one for each result, on one handle', () => {
    const { root, child } = load('<a><b/></a>');
    expect(g.gdome_el_lastChild(root, exc)).toBe(child);
    expect(g.wrap(g.unwrap(child))).toBe(child);
    g.gdome_n_ref(child, exc);
    expect(child.refcnt).toBe(4);
    expect(g.gdome_el_childNodes(root, exc)).toBe(g.gdome_el_childNodes(root, exc));
  });

  it('are taken by query_interface, and not by a cast', () => {
    const { child } = load('<a><![CDATA[x]]></a>');
    expect([g.GDOME_T(child), g.GDOME_EVNTT(child), g.GDOME_EL(child), g.GDOME_N(null)]).toEqual([
      child,
      child,
      null,
      null,
    ]);
    expect(outcome(g.gdome_n_query_interface(child, 'Nothing', exc))).toEqual([null, 0]);
    expect(child.refcnt).toBe(1);
    g.gdome_n_query_interface(child, 'CharacterData', exc);
    expect(child.refcnt).toBe(2);
  });

  it('show a leak in the count of live handles', () => {
    const { root } = load('<a><b/><c/></a>');
    const before = g.gdome_live_handles();
    const leaked = g.gdome_el_lastChild(root, exc);
    g.gdome_n_ref(leaked, exc);
    g.gdome_n_unref(leaked, exc);
    expect(g.gdome_live_handles()).toBe(before + 1);
    g.gdome_n_unref(leaked, exc);
    g.gdome_n_unref(leaked, exc);
    expect(g.gdome_live_handles()).toBe(before);
  });
});

describe('a released handle', () => {
  it('is refused wherever it goes, and leaves the tree alone', () => {
    const { doc, root, child } = load('<a><b>kept</b></a>');
    g.gdome_n_unref(child, exc);
    expect(outcome(g.gdome_n_nodeName(child, exc))).toEqual([null, 100]);
    expect(outcome(g.gdome_el_removeChild(root, child, exc))).toEqual([null, 100]);
    expect(
      outcome(g.gdome_el_insertBefore(root, g.gdome_doc_createComment(doc, '', exc), child, exc)),
    ).toEqual([null, 100]);
    expect(outcome(g.gdome_n_ref(child, exc))).toEqual([undefined, 100]);
    expect(outcome(g.gdome_n_unref(child, exc))).toEqual([undefined, 100]);
    expect(g.gdome_cast_n(child)).toBeNull();
    expect(serialize(g.unwrap(doc))).toBe('<a><b>kept</b></a>');
  });

  it('comes back when its node is returned again, without its user_data', () => {
    const { root, child } = load('<a><b/></a>');
    child.user_data = 'mine';
    g.gdome_n_unref(g.gdome_el_firstChild(root, exc), exc);
    expect(child.user_data).toBe('mine');
    g.gdome_n_unref(child, exc);
    expect(g.gdome_el_firstChild(root, exc)).toBe(child);
    expect([child.refcnt, child.user_data, g.gdome_n_nodeName(child, exc).str]).toEqual([1, null, 'b']);
  });

  it("is what freeDoc leaves of a document's, while its nodes go on", () => {
    const { di, doc, root } = load('<a/>');
    g.gdome_doc_ref(doc, exc);
    expect(outcome(g.gdome_di_freeDoc(di, doc, exc))).toEqual([undefined, 0]);
    expect(outcome(g.gdome_doc_nodeType(doc, exc))).toEqual([0, 100]);
    expect(g.gdome_el_tagName(root, exc).str).toBe('a');
  });
});

describe('vtab', () => {
  it('is the frozen table of the most derived interface, inherited members included', () => {
    const { child } = load('<a>x</a>');
    expect(child.vtab).toBe(g.gdome_t_vtab);
    expect(Object.isFrozen(child.vtab)).toBe(true);
    child.vtab.set_nodeValue(child, 'y', exc);
    expect(child.vtab.data(child, exc).str).toBe('y');
    expect(child.vtab.tagName).toBeUndefined();
  });

  it('serves an interface without a prefix, which has no aliases', () => {
    const link = g.wrap(parseHtml('<a href="u"></a>').body.firstChild);
    expect(g.gdome_html_anchor_element_href(link, exc).str).toBe('u');
    expect(link.vtab.tagName(link, exc).str).toBe('A');
    expect(g).not.toHaveProperty('gdome_html_anchor_element_tagName');
  });
});

describe('exc', () => {
  it('is cleared by every call, and explained by gdome_exc_error', () => {
    const { child } = load('<a>x</a>');
    expect(outcome(g.gdome_t_splitText(child, 2, exc))).toEqual([null, g.GDOME_INDEX_SIZE_ERR]);
    expect(g.gdome_exc_error(exc).message).toContain('splitText');
    expect(Object.keys(exc)).toEqual(['code']);
    expect(outcome(g.gdome_t_length(child, exc))).toEqual([1, 0]);
    expect(g.gdome_exc_error(exc)).toBeNull();
  });

  it('tells an EventException from a DOMException', () => {
    const { root } = load('<a/>');
    expect(outcome(g.gdome_el_dispatchEvent(root, g.gdome_evnt_mkref(), exc))).toEqual([false, 1 << 16]);
  });

  it('gets 100 for a null where the IDL allows none', () => {
    const { doc, root, child } = load('<a>x</a>');
    expect(outcome(g.gdome_n_hasChildNodes(null, exc))).toEqual([false, 100]);
    expect(outcome(g.gdome_n_nodeType(undefined, exc))).toEqual([0, 100]);
    expect(outcome(g.gdome_el_appendChild(root, null, exc))).toEqual([null, 100]);
    expect(outcome(g.gdome_doc_createTextNode(doc, null, exc))).toEqual([null, 100]);
    expect(outcome(g.gdome_t_splitText(child, null, exc))).toEqual([null, 100]);
    expect(outcome(g.gdome_el_insertBefore(root, child, null, exc))).toEqual([child, 0]);
  });

  it('gets GDOME_BAD_ARGUMENT_ERR for a value of the wrong kind', () => {
    const { root, child } = load('<a>x</a>');
    const calls = [
      () => g.gdome_cd_data(root, exc),
      () => g.gdome_n_nodeName(g.unwrap(root), exc),
      () => g.gdome_n_nodeName('a', exc),
      () => g.gdome_el_setAttributeNode(root, child, exc),
      () => g.gdome_el_getAttribute(root, root, exc),
      () => g.gdome_t_splitText(child, {}, exc),
    ];
    for (const call of calls) expect(outcome(call())).toEqual([null, g.GDOME_BAD_ARGUMENT_ERR]);
  });

  it('may be missing or unwritable, and still nothing is thrown', () => {
    const { root } = load('<a/>');
    expect(g.gdome_n_nodeType(root)).toBe(1);
    for (const odd of [null, undefined, 0, Object.freeze({ code: 0 })])
      expect(g.gdome_n_nodeName(null, odd)).toBeNull();
  });
});

describe('strings', () => {
  it('are counted, and refused once released', () => {
    const { child } = load('<a>x</a>');
    const before = g.gdome_live_strings();
    const data = g.gdome_t_data(child, exc);
    expect(g.gdome_live_strings()).toBe(before + 1);
    g.gdome_str_unref(data);
    g.gdome_str_unref(data);
    expect(g.gdome_live_strings()).toBe(before);
    expect(outcome(g.gdome_t_appendData(child, data, exc))).toEqual([undefined, 100]);
    expect([data.str, g.gdome_str_length(data)]).toEqual(['x', 0]);
  });

  it('may be plain or null in the string functions', () => {
    expect(g.gdome_str_equal(g.gdome_str_mkref('a'), 'a')).toBe(true);
    expect([g.gdome_str_equal(null, null), g.gdome_str_mkref(null), g.gdome_str_concat(null, 'a')]).toEqual([
      false,
      null,
      null,
    ]);
    expect([g.gdome_str_concat('a', null).str, g.gdome_str_charAt('a', 1), g.gdome_str_length('😀')]).toEqual(
      ['a', '', 2],
    );
  });
});
