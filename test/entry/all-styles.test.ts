import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import * as dom from '../../core/entry/dom.js';
import * as g from '../../core/entry/gdome.js';
import * as java from '../../core/entry/java.js';
import * as smart from '../../core/entry/smart.js';

const exc = { code: 0 };

/** Each style adds one level, below the element that the style before it made. */
function build() {
  const doc = dom.implementation.createDocument(null, 'typescript', null);
  const inJava = java.wrap(doc).getDocumentElement().appendChild(java.wrap(doc).createElement('java'));
  const made = g.gdome_doc_createElement(g.wrap(doc), 'gdome', exc);
  const inGdome = g.gdome_el_appendChild(g.wrap(java.unwrap(inJava)), made, exc);
  const inSmart = smart.wrap(g.unwrap(inGdome)).appendChild(smart.wrap(doc).createTextNode('smart'));
  return { doc, inJava, inGdome, inSmart, text: smart.unwrap(inSmart) };
}

describe('one tree in four styles', () => {
  it("shows each style the others' changes", () => {
    const { doc, inJava, inGdome, inSmart, text } = build();
    expect(dom.serialize(doc)).toBe('<typescript><java><gdome>smart</gdome></java></typescript>');
    const views = () => [
      text.data,
      inJava.getFirstChild().getFirstChild().getNodeValue(),
      g.gdome_n_textContent(inGdome, exc).str,
      new smart.Text(inSmart).get_data(),
    ];
    const edits = {
      one: () => (text.data = 'one'),
      two: () => java.wrap(text).setData('two'),
      three: () => g.gdome_cd_set_data(g.wrap(text), g.gdome_str_mkref('three'), exc),
      four: () => inSmart.set_nodeValue('four'),
    };
    for (const [value, edit] of Object.entries(edits)) {
      edit();
      expect(views()).toEqual([value, value, value, value]);
    }
  });

  it('keeps identity while the styles take turns', () => {
    const { doc, inJava, inGdome, inSmart, text } = build();
    for (let round = 0; round < 3; round++) {
      expect(java.wrap(doc).getDocumentElement().getFirstChild()).toBe(inJava);
      expect(g.gdome_n_parentNode(g.wrap(text), exc)).toBe(inGdome);
      expect(java.unwrap(inJava.getFirstChild())).toBe(g.unwrap(inGdome));
      expect(smart.wrap(text.parentNode).get_firstChild().equals(inSmart)).toBe(true);
    }
  });

  it('gives each listener the event in its own style', () => {
    const { doc, text } = build();
    const type = 'DOMCharacterDataModified';
    const heard = [];
    doc.addEventListener(type, (event) => heard.push([event.newValue, event.target]), false);
    const handleEvent = (event) => heard.push([event.getNewValue(), java.unwrap(event.getTarget())]);
    java.wrap(doc).addEventListener(type, { handleEvent }, false);
    const listener = g.gdome_evntl_mkref((_self, event, exc) => {
      heard.push([g.gdome_mevnt_newValue(event, exc).str, g.unwrap(g.gdome_evnt_target(event, exc))]);
    });
    g.gdome_doc_addEventListener(g.wrap(doc), type, listener, false, exc);
    smart
      .wrap(doc)
      .addEventListener(
        type,
        (event) => heard.push([event.get_newValue(), smart.unwrap(event.get_target())]),
        false,
      );

    java.wrap(text).setData('new');
    expect(heard.map(([value, target]) => [value, target === text])).toEqual(Array(4).fill(['new', true]));
  });

  it('throws an error in three styles, and stores it in the fourth', () => {
    const { doc, inJava, inGdome } = build();
    const root = doc.documentElement;
    const attempts = [
      [() => root.firstChild.appendChild(root), dom.DOMException],
      [() => inJava.appendChild(java.wrap(root)), java.DOMException],
      [() => smart.wrap(root).get_firstChild().appendChild(smart.wrap(root)), smart.DOMException],
    ];
    for (const [attempt, exception] of attempts) {
      expect(attempt).toThrow(exception);
      expect(attempt).toThrow(expect.objectContaining({ code: exception.HIERARCHY_REQUEST_ERR }));
    }
    expect(g.gdome_n_appendChild(inGdome, g.wrap(root), exc)).toBeNull();
    expect(exc.code).toBe(g.GDOME_HIERARCHY_REQUEST_ERR);
    expect(root.parentNode).toBe(doc);
  });
});

describe('a wrapper where a node of the core belongs', () => {
  const { inJava, inGdome, inSmart } = build();

  it.each([
    ['serialize', () => dom.serialize(inJava)],
    ['a method', () => java.unwrap(inJava).appendChild(inGdome)],
    ["java's wrap", () => java.wrap(inSmart)],
    ["smart's wrap", () => smart.wrap(inGdome)],
  ])('is refused by %s with the remedy', (_, attempt) => {
    expect(attempt).toThrow(/a wrapper.*; unwrap\(\) it first/);
  });

  it('gets no handle', () => {
    expect([g.wrap(inJava), g.wrap(inSmart)]).toEqual([null, null]);
  });
});

it('prints a handle without its tables', () => {
  const handle = g.wrap(dom.parseXml('<a/>').documentElement);
  expect(inspect(handle, { breakLength: 100 })).toBe(
    "{ interface: 'Element', object: [Element <a>], refcnt: 1, user_data: null }",
  );
});
