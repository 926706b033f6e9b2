import fc from 'fast-check';
import { expect, test } from 'vitest';
import { implementation, parseXml, serialize, XmlParseError } from '../../core/entry/dom.js';
import { serializeToBytes } from '../../core/serialize.js';
import { element, meaning } from './arbitrary-trees.js';
import { outline } from './outline.js';

const seed = 1998;

test('a built tree means the same after saving and loading, and then no longer changes', () => {
  const encodings = fc.constantFrom('UTF-8', 'UTF-16BE', 'US-ASCII', 'windows-1252');
  const property = fc.property(element, encodings, (make, encoding) => {
    const document = implementation.createDocument(null, null, null);
    document.appendChild(make(document));
    const loaded = parseXml(serializeToBytes(document, { encoding }));
    expect(meaning(loaded)).toEqual(meaning(document));
    expect(outline(parseXml(serialize(loaded)))).toEqual(outline(loaded));
  });
  fc.assert(property, { seed, numRuns: 500 });
});

const DOCUMENT = `<?xml version="1.0" encoding="UTF-8"?><!-- é -->
<!DOCTYPE a PUBLIC "p" "dtd" [
<!ENTITY % d "<!ENTITY t 'x &#38;amp; y'>">%d;<!ENTITY m "<b c='&t;'>&t;</b>"><!ENTITY x SYSTEM "part">
<!ELEMENT a (#PCDATA|b)*><!NOTATION n SYSTEM "n"><!ENTITY u SYSTEM "u" NDATA n><?p d?>
<!ATTLIST a i ID #IMPLIED k (l|m) "l" xmlns:q CDATA #FIXED "2">]>
<a xmlns="1" i=" &t; " q:z='&#9;&e;'>&m;&x;&e;&#x1F600;<![CDATA[<]]><q:b/><?p?></a>`;
const FILES = {
  dtd: '<!ENTITY % c "(a,(b|c)+)?"><!ENTITY % k "INCLUDE"><![%k;[<!ELEMENT b %c;><!ENTITY e "%k;">]]><![IGNORE[<![]]>]]>',
  part: '<?xml encoding="UTF-8"?>t<b>&t;</b>',
};
const TOKENS = [
  ...'<>&%;"\'[]()|/=:#? \r\0\xff',
  '',
  '--',
  ']]>',
  '<![',
  '&m;',
  '&x;',
  '%d;',
  '%c;',
  '</b>',
  '<b>',
  'xmlns',
];

const mutations = fc.array(
  fc.record({
    place: fc.noBias(fc.nat(9999)),
    removed: fc.constantFrom(0, 0, 1, 2, 9),
    added: fc.constantFrom(...TOKENS),
  }),
  { minLength: 1, maxLength: 2 },
);

/** Edits the bytes, so that it can break the encoding too. */
function mutate(source, edits) {
  let bytes = Buffer.from(source).toString('latin1');
  for (const { place, removed, added } of edits) {
    const at = place % bytes.length;
    bytes = bytes.slice(0, at) + added + bytes.slice(at + removed);
  }
  return Buffer.from(bytes, 'latin1');
}

test('a mutated document is either refused with an XmlParseError or survives a round trip', () => {
  const outcomes = { accepted: 0, refused: 0 };
  const victims = fc.constantFrom('document', 'document', 'dtd', 'part');
  const modes = fc.record({ entityReferences: fc.constantFrom('expand', 'keep'), namespaces: fc.boolean() });
  const property = fc.property(victims, mutations, modes, (victim, edits, mode) => {
    const load = (id, source) => (id === victim ? mutate(source, edits) : source);
    const options = { ...mode, externalEntities: (id) => load(id, FILES[id]) };
    let document;
    try {
      document = parseXml(load('document', DOCUMENT), options);
    } catch (error) {
      if (!(error instanceof XmlParseError)) throw error;
      outcomes.refused++;
      return;
    }
    outcomes.accepted++;

    expect(outline(parseXml(serialize(document), options))).toEqual(outline(document));
    const bytes = Buffer.from(load('document', DOCUMENT));
    expect(Buffer.from(serializeToBytes(parseXml(bytes, { ...options, keepSource: true })))).toEqual(bytes);
    // Entity nodes are parsed only now.
    expect(() => [...(document.doctype?.entities ?? [])]).not.toThrow();
  });
  fc.assert(property, { seed, numRuns: 5000 });
  expect(Math.min(outcomes.accepted, outcomes.refused)).toBeGreaterThan(250);
});
