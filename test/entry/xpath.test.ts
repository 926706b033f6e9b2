// The npm package knows nothing of this DOM, so it shows that code written for others works on it.
import { expect, it } from 'vitest';
import xpath from 'xpath';
import { parseXml } from '../../core/entry/dom.js';

const doc = parseXml(`<!DOCTYPE feed [<!ATTLIST entry key ID #IMPLIED>]>
<feed xmlns="urn:feed" xmlns:m="urn:meta" xml:lang="en">
  <entry key="a" m:rank="2"><title>First</title><m:note>old</m:note></entry>
  <!--gap--><?mark here?>
  <entry key="b" m:rank="5"><title>Second</title><title xmlns="">Bare</title></entry>
</feed>`);
const select = xpath.useNamespaces({ f: 'urn:feed', meta: 'urn:meta' });

it.each([
  ['count(//f:title)', 2],
  ['string(//title)', 'Bare'],
  ['string(/f:feed/f:entry[@meta:rank > 3]/f:title)', 'Second'],
  ['sum(//@meta:rank)', 7],
  ['name(//meta:*)', 'm:note'],
  ['namespace-uri(//f:entry[1]/@meta:rank)', 'urn:meta'],
  ['string(//meta:note/ancestor::f:entry/@key)', 'a'],
  ['string(//f:entry[last()]/preceding-sibling::comment())', 'gap'],
  ['string(//processing-instruction("mark"))', 'here'],
  ['string(id("b")/@meta:rank)', '5'],
  ['string(/f:feed/namespace::m)', 'urn:meta'],
  ['boolean(//f:title[lang("en")])', true],
])('evaluates %s', (query, expected) => {
  expect(select(query, doc)).toBe(expected);
});

it("gives the document's own nodes, in document order", () => {
  const [first] = doc.getElementsByTagNameNS('urn:feed', 'entry');
  const nodes = select('//meta:note | //f:entry/@meta:rank | //f:title', doc);
  expect(nodes.map((node) => node.textContent)).toEqual(['2', 'First', 'old', '5', 'Second']);
  expect(nodes[0]).toBe(first.getAttributeNodeNS('urn:meta', 'rank'));
});
