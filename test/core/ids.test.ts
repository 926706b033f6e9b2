import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Element, parseHtml, parseXml } from '../../core/entry/dom.js';

const IDS = ['a', 'b', 'c', 'd'];
const load = (content) => parseXml(`<!DOCTYPE r [<!ATTLIST e id ID #IMPLIED>]><r>${content}</r>`);

test('getElementById agrees with a walk of the tree after any edits', () => {
  const edits = [
    (element, _other, id) => element.setAttribute('id', id),
    (element) => element.removeAttribute('id'),
    (element) => element.parentNode?.removeChild(element),
    (element, other) => element.canAppend(other) && element.appendChild(other),
    (element) => element.ownerDocument.documentElement.appendChild(element),
  ];
  const step = fc.tuple(
    fc.nat(edits.length - 1),
    fc.nat(4),
    fc.nat(4),
    fc.constantFrom(...IDS),
    fc.subarray(IDS),
  );

  fc.assert(
    fc.property(fc.array(step, { maxLength: 120, size: 'max' }), (steps) => {
      const doc = load('<e id="a"><e id="b"/></e><e/><e/><e/>');
      const elements = [...doc.getElementsByTagName('e')];
      for (const [edit, first, second, id, asked] of steps) {
        edits[edit](elements[first], elements[second], id);
        for (const wanted of asked) {
          const holders = [...doc.getElementsByTagName('e')].filter((e) => e.getAttribute('id') === wanted);
          expect((holders.length > 0 ? holders : [null]).includes(doc.getElementById(wanted))).toBe(true);
        }
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('getElementById gives the first of the elements that a page repeats an ID on', () => {
  const page = parseHtml('<p id=a>1<p id=a>2');
  page.body.removeChild(page.getElementById('a'));
  expect(page.getElementById('a').textContent).toBe('2');
});

test('IDs come and go with the doctype that declares them', () => {
  const doc = load('<e id="a"/>');
  const { doctype, documentElement: root } = doc;
  expect(doc.getElementById('a')).toBe(root.firstChild);
  doc.removeChild(doctype);
  expect(doc.getElementById('a')).toBeNull();
  doc.insertBefore(doctype, root);
  expect(doc.getElementById('a')).toBe(root.firstChild);
});

test('making sure that each new ID is free takes linear work', () => {
  const size = 1000;
  const doc = load('');
  const looks = vi.spyOn(Element.prototype, '_declarationOf');
  for (let i = 0; i < size; i++) {
    expect(doc.getElementById(`n${i}`)).toBeNull();
    doc.documentElement.appendChild(doc.createElement('e')).setAttribute('id', `n${i}`);
  }
  expect(doc.getElementById('n500')).toBe(doc.documentElement.childNodes[500]);
  expect(looks.mock.calls.length).toBeLessThan(size * 10);
  looks.mockRestore();
});
