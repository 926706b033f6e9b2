import fc from 'fast-check';
import { XmlDocument } from 'libxml2-wasm';
import { expect, test } from 'vitest';
import { evaluateXPath, parseXml } from '../../core/entry/dom.js';
import { expressions, NAMESPACES, trees } from './arbitraries.js';

const EVERY_NODE = '/ | //node() | //@*';

/** The nodes of a tree in document order, found without XPath. */
const listed = (node) => [
  node,
  ...[...(node.attributes ?? [])].filter(({ name }) => !name.startsWith('xmlns')),
  ...[...node.childNodes].flatMap(listed),
];

test('random expressions have on random trees the values that libxml2 gives', () => {
  let found = 0;
  const agree = (xml, some, pick) => {
    const [ours, theirs] = [parseXml(xml), XmlDocument.fromString(xml)];
    try {
      const nodes = listed(ours);
      // An edit drops the index that the parser leaves.
      if (pick % 2 === 0) ours.documentElement.appendChild(ours.createElement('a')).remove();
      const twins = theirs.eval(`(${EVERY_NODE})[position() > 1]`);
      const places = new Map(twins.map(({ _nodePtr }, index) => [_nodePtr, index + 1]));
      const at = 1 + (pick % twins.length);
      const context = nodes[at].nodeType === 2 ? 2 : at;
      for (const expression of some) {
        const value = evaluateXPath(expression, nodes[context], { namespaces: NAMESPACES });
        // libxml2-wasm has no object for the root node.
        const expected = twins[context - 1].eval(
          Array.isArray(value) ? `(${expression})[..]` : expression,
          NAMESPACES,
        );
        if (!Array.isArray(value)) {
          expect(value, expression).toBe(expected);
          continue;
        }
        found += value.length > 0 ? 1 : 0;
        expect(value.length, expression).toBe(twins[context - 1].eval(`count(${expression})`, NAMESPACES));
        expect(
          value.filter((node) => node !== ours).map((node) => nodes.indexOf(node)),
          expression,
        ).toEqual(expected.map(({ _nodePtr }) => places.get(_nodePtr)).sort((a, b) => a - b));
      }
    } finally {
      theirs.dispose();
    }
  };
  fc.assert(fc.property(trees, fc.array(expressions, { minLength: 25, maxLength: 25 }), fc.nat(), agree), {
    seed: 11,
    numRuns: 200,
    endOnFailure: true,
  });
  expect(found).toBeGreaterThan(500);
});

test('references, CDATA sections and divided or empty text change no value', () => {
  const summary = (value) =>
    Array.isArray(value) ? value.map((node) => evaluateXPath('concat(name(), .)', node)) : value;
  const agree = (xml, some) => {
    const plain = parseXml(xml);
    const tangled = parseXml(
      `<!DOCTYPE a [<!ENTITY none ""><!ENTITY x "&none;x"><!ENTITY b "<b></b>">]>` +
        xml
          .replace(/>x/g, '>&none;&x;')
          .replace(/>1/g, '><![CDATA[]]><![CDATA[1]]>')
          .replaceAll('<b></b>', '&b;'),
      { entityReferences: 'keep' },
    );
    for (const element of [...tangled.getElementsByTagName('a')]) element.prepend('');
    for (const expression of some) {
      const [expected, actual] = [plain, tangled].map((doc) =>
        summary(evaluateXPath(expression, doc.documentElement, { namespaces: NAMESPACES })),
      );
      expect(actual, expression).toEqual(expected);
    }
  };
  fc.assert(fc.property(trees, fc.array(expressions, { minLength: 20, maxLength: 20 }), agree), {
    seed: 12,
    numRuns: 60,
    endOnFailure: true,
  });
});
