import { describe, expect, test } from 'vitest';
import {
  DOMException,
  implementation,
  INVALID_STATE_ERR,
  parseHtml,
  parseXml,
  serialize,
} from '../../core/entry/dom.js';
import { thrownBy } from './outline.js';

const XMLNS = 'http://www.w3.org/2000/xmlns/';

/** A new document, after `edit` has had its root element. */
function built(edit, namespaceURI = null, name = 'a') {
  const document = implementation.createDocument(namespaceURI, name, null);
  edit(document.documentElement, document);
  return document;
}
const holding = (create) => built((a, document) => a.appendChild(create(document)));

describe('what was parsed', () => {
  test.each([
    '<a b="&lt;&amp;&quot;\'&#9;&#10;&#13;">&lt;&amp;&gt;"\'\t\n&#13;😀<c/></a>',
    '<!--c--><?p?><a><![CDATA[<&]]><![CDATA[]]><?p d ?></a><!---->',
    '<!DOCTYPE a PUBLIC "p" \'"s"\' [\n<!ENTITY e "<b/>"> <!-- ] -->\n]><a>&e;</a>',
    '<!DOCTYPE a PUBLIC "" "" []><a/>',
    '<!DOCTYPE a [<!ENTITY e "x"><!ATTLIST a xmlns CDATA "d" d CDATA "1">]><a b="1&e;"/>',
    '<p:a x="1" xmlns:p="1" xmlns="2"><b xmlns:p="1" p:y="" xml:lang="en"><c xmlns=""/></b></p:a>',
    '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<a/>',
  ])('is written as it was: %s', (xml) => {
    for (const namespaces of [true, false]) {
      const document = parseXml(xml, { entityReferences: 'keep', namespaces });
      expect(serialize(document)).toBe(xml);
      expect(serialize(document.cloneNode(true))).toBe(xml);
    }
  });

  test('a part takes along the namespaces and defaults that it needs', () => {
    const document = parseXml(
      '<!DOCTYPE a [<!ATTLIST b d CDATA "1">]><a xmlns="1" xmlns:p="2"><b p:x=""/>t</a>',
    );
    expect(serialize(document.documentElement.firstChild)).toBe('<b xmlns="1" xmlns:p="2" p:x="" d="1"/>');
  });

  test('a namespace that an external DTD declares is written out', () => {
    const externalEntities = () => '<!ATTLIST a xmlns CDATA "n" d CDATA "1">';
    const document = parseXml('<!DOCTYPE a SYSTEM "d"><a/>', { externalEntities });
    expect(serialize(document)).toBe('<!DOCTYPE a SYSTEM "d"><a xmlns="n"/>');
  });

  test('a default namespace from the DTD does not capture an element that has none', () => {
    const document = parseXml('<!DOCTYPE a [<!ATTLIST b xmlns CDATA "n">]><a/>');
    document.documentElement.appendChild(document.createElementNS(null, 'b'));
    expect(parseXml(serialize(document)).documentElement.firstChild.namespaceURI).toBe(null);
  });

  test('an HTML document is written as HTML', () => {
    expect(serialize(parseHtml('<p>a<br>'))).toBe('<html><head></head><body><p>a<br></p></body></html>');
    expect(serialize(parseHtml('<p>é').body, { indent: 2, encoding: 'ascii' })).toBe(
      '<body><p>&#233;</p></body>',
    );
  });
});

describe('what was built', () => {
  test('a CDATA section is split around what it cannot hold', () => {
    expect(serialize(holding((d) => d.createCDATASection('a]]>b\rc')))).toBe(
      '<a><![CDATA[a]]]]><![CDATA[>b]]>&#13;<![CDATA[c]]></a>',
    );
  });

  test('any node can be written', () => {
    const document = parseXml(
      '<!DOCTYPE a [<!NOTATION n SYSTEM "s"><!ENTITY e "<b/>">]><a x="&quot;">t<b/></a>',
    );
    const { doctype, documentElement: a } = document;
    const fragment = document.createDocumentFragment();
    for (const child of a.childNodes) fragment.appendChild(child.cloneNode(true));
    const nodes = [a.attributes[0], a.firstChild, fragment, doctype.entities[0], doctype.notations[0]];
    expect(nodes.map((node) => serialize(node))).toEqual([
      'x="&quot;"',
      't',
      't<b/>',
      '<b/>',
      '<!NOTATION n SYSTEM "s">',
    ]);
  });

  test.each([
    ['', '', '<!DOCTYPE a>'],
    [null, 's', '<!DOCTYPE a SYSTEM "s">'],
    ['', 's', '<!DOCTYPE a SYSTEM "s">'],
    ['p', null, '<!DOCTYPE a PUBLIC "p" "">'],
  ])('a doctype with the identifiers %j and %j', (publicId, systemId, xml) => {
    expect(serialize(implementation.createDocumentType('a', publicId, systemId))).toBe(xml);
  });

  test.each([
    ['"--"', holding((d) => d.createComment('a--b'))],
    ['ends in "-"', holding((d) => d.createComment('a-'))],
    ['carriage return', holding((d) => d.createComment('\r'))],
    ['"?>"', holding((d) => d.createProcessingInstruction('p', '?>'))],
    ['declaration option', holding((d) => d.createProcessingInstruction('xml', 'version="1.0"'))],
    ['U+0000', holding((d) => d.createTextNode('\0'))],
    ['U+DC00', holding((d) => d.createTextNode('😀\udc00'))],
    ['U+FFFF', holding((d) => d.createCDATASection('\uffff'))],
    ['U+001B', built((a) => a.setAttribute('b', '\x1b'))],
    ['&e; is not declared', holding((d) => d.createEntityReference('e'))],
    ['no root element', built((a, d) => d.removeChild(a))],
    ['both kinds', implementation.createDocumentType('a', null, '"\'')],
    ['not a public identifier', implementation.createDocumentType('a', '<', 's')],
    ['empty namespace', built((a) => a.setAttributeNS(XMLNS, 'xmlns:p', ''))],
    [
      'with and without',
      built(
        (a) => (
          a.setAttributeNS('1', 'p:x', ''),
          a.setAttributeNode(a.ownerDocument.createAttribute('q:x')),
          a.setAttribute('xmlns:q', '1')
        ),
      ),
    ],
  ])('is refused: %s', (reason, node) => {
    const error = thrownBy(() => serialize(node));
    expect(error).toBeInstanceOf(DOMException);
    expect(error).toMatchObject({ code: INVALID_STATE_ERR, message: expect.stringContaining(reason) });
  });
});

describe('namespace declarations', () => {
  const add = (parent, namespaceURI, name) =>
    parent.appendChild(parent.ownerDocument.createElementNS(namespaceURI, name));

  test.each([
    [
      '<a xmlns="1"><b/><c xmlns=""/><p:d xmlns:p="2"/></a>',
      '1',
      'a',
      (a) => [add(a, '1', 'b'), add(a, null, 'c'), add(a, '2', 'p:d')],
    ],
    ['<a xmlns="1"><b/></a>', '1', 'a', (a, d) => a.appendChild(d.createElement('b'))],
    [
      '<a xmlns="1"><b><c/><d xmlns=""/></b></a>',
      '1',
      'a',
      (a, d) =>
        a.appendChild(d.createElement('b')).append(d.createElementNS('1', 'c'), d.createElementNS(null, 'd')),
    ],
    ['<a xmlns="1" xmlns:ns1="1" ns1:x=""/>', '1', 'a', (a) => a.setAttributeNS('1', 'x', '')],
    ['<p:a xmlns:p="1" p:x=""/>', '1', 'p:a', (a) => a.setAttributeNS('1', 'x', '')],
    ['<p:a xmlns:p="1" xmlns:ns1="2" ns1:x=""/>', '1', 'p:a', (a) => a.setAttributeNS('2', 'p:x', '')],
    ['<ns1:a xmlns:ns1="1" xmlns:p="2"/>', '1', 'p:a', (a) => a.setAttributeNS(XMLNS, 'xmlns:p', '2')],
    ['<p:a xmlns:p="1"/>', '1', 'p:a', (a) => a.setAttribute('xmlns:p', '1')],
    ['<a xmlns=""/>', null, 'a', (a) => a.setAttributeNS(XMLNS, 'xmlns', '1')],
    [
      '<a xmlns="1"><b/></a>',
      null,
      'a',
      (a, d) => [a.setAttribute('xmlns', '1'), a.appendChild(d.createElement('b'))],
    ],
    [
      '<a xml:lang="en"/>',
      null,
      'a',
      (a) => a.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'lang', 'en'),
    ],
  ])('%s', (xml, namespaceURI, name, edit) => expect(serialize(built(edit, namespaceURI, name))).toBe(xml));
});

describe('a kept reference that has moved', () => {
  const moved = (value, from, to) => {
    const xml = `<!DOCTYPE r [<!ENTITY e "${value}">]><r><from ${from}>&e;</from><to ${to}/></r>`;
    const document = parseXml(xml, { entityReferences: 'keep' });
    const root = document.documentElement;
    root.lastChild.appendChild(root.firstChild.firstChild);
    return document;
  };

  test.each([
    ['<p:b/>', 'xmlns:p="1"', '', '<to xmlns:p="1">&e;</to>'],
    ["<b p:c=''/>", 'xmlns:p="1"', '', '<to xmlns:p="1">&e;</to>'],
    ['<p:b/>', 'xmlns:p="1"', 'xmlns:p="1"', '<to xmlns:p="1">&e;</to>'],
    ["<p:b xmlns:p='3'/>", 'xmlns:p="1"', '', '<to>&e;</to>'],
    ['t<p:b/>', 'xmlns:p="1"', 'xmlns:p="2"', '<to xmlns:p="2">t<p:b xmlns:p="1"/></to>'],
    ['<b/>', 'xmlns="1"', '', '<to><b xmlns="1"/></to>'],
    ['<b/>', '', 'xmlns="2"', '<to xmlns="2"><b xmlns=""/></to>'],
  ])('%s keeps its namespaces from <from %s> to <to %s>', (value, from, to, expected) => {
    const document = moved(value, from, to);
    const xml = serialize(document);
    const namespaceIn = (each) => each.documentElement.lastChild.firstElementChild.namespaceURI;
    expect(xml.slice(xml.indexOf('<to'), -'</r>'.length)).toBe(expected);
    expect(namespaceIn(parseXml(xml))).toBe(namespaceIn(document));
  });

  test('one from createEntityReference takes the prefixes around it, and needs them', () => {
    const document = moved('<p:b/><c/>', 'xmlns:p="1"', 'xmlns="3" xmlns:p="2"');
    const root = document.documentElement;
    root.lastChild.replaceChildren(document.createEntityReference('e'));
    expect(serialize(document)).toContain('xmlns:p="2">&e;</to>');
    root.append(root.lastChild.firstChild);
    expect(() => serialize(document)).toThrow('the prefix "p", which is not declared');
  });
});

test('empty XHTML elements are written as browsers write them', () => {
  const XHTML = 'http://www.w3.org/1999/xhtml';
  const document = parseXml(
    `<p xmlns="${XHTML}" xmlns:h="${XHTML}"><script src="a"/><br/><h:i/><h:hr/><script xmlns=""/></p>`,
  );
  document.documentElement.append(document.createElement('textarea'), document.createElement('img'));
  expect(serialize(document).replace(/^<p.*?>/, '')).toBe(
    '<script src="a"></script><br /><h:i></h:i><h:hr /><script xmlns=""/><textarea></textarea><img /></p>',
  );
});

describe('options', () => {
  const indented = (xml, indent = 2) => serialize(parseXml(xml), { indent });

  test('declaration and encoding', () => {
    const document = parseXml('<a>é😀</a>');
    expect(serialize(document, { declaration: true })).toBe(
      '<?xml version="1.0" encoding="UTF-8"?>\n<a>é😀</a>',
    );
    expect(serialize(document, { encoding: 'latin1' })).toBe(
      '<?xml version="1.0" encoding="ISO-8859-1"?>\n<a>é&#128512;</a>',
    );
    expect(serialize(document, { encoding: 'ascii', declaration: false })).toBe('<a>&#233;&#128512;</a>');
  });

  test.each(['<é/>', '<a><!--é--></a>', '<!DOCTYPE a [<!ENTITY e SYSTEM "é">]><a/>'])(
    'ASCII cannot hold %s',
    (xml) => {
      expect(() => serialize(parseXml(xml), { encoding: 'US-ASCII' })).toThrow(
        '"é" (U+00E9), which US-ASCII does not have',
      );
    },
  );

  test('indent replaces earlier indentation', () => {
    const once = indented('<!--c--><a>\n<b><c/><!--d--></b>\n      <e>t</e></a>');
    expect(once).toBe('<!--c-->\n<a>\n  <b>\n    <c/>\n    <!--d-->\n  </b>\n  <e>t</e>\n</a>');
    expect(indented(once)).toBe(once);
    expect(indented('<a><b/></a>', '\t')).toBe('<a>\n\t<b/>\n</a>');
  });

  test.each([
    '<p>t<b><i/></b></p>',
    '<p><b>x</b> <i>y</i></p>',
    '<p>\n</p>',
    '<p><b/><![CDATA[]]></p>',
    '<p xml:space="preserve"><b><i/></b>\n</p>',
  ])('indent leaves %s alone', (xml) =>
    expect(indented(`<a>${xml}<z/></a>`)).toBe(`<a>\n  ${xml}\n  <z/>\n</a>`),
  );

  test.each([
    { indent: -1 },
    { indent: 'x' },
    { encoding: 'klingon' },
    { declaration: 'yes' },
    { pretty: true },
  ])('%j is a TypeError', (options) => expect(() => serialize(parseXml('<a/>'), options)).toThrow(TypeError));

  test('so is anything but a node', () => expect(() => serialize('<a/>')).toThrow(TypeError));
});

test.each([
  ['markup', '<!ENTITY e "a<b/>">', 'holds markup'],
  ['an external entity', '<!ENTITY x SYSTEM "x"><!ENTITY e "a&x;">', 'uses &x;, which is external'],
])('an attribute cannot be written with a reference that expands to %s', (_, subset, reason) => {
  const document = parseXml(`<!DOCTYPE a [${subset}]><a k=""/>`);
  document.documentElement.getAttributeNode('k').appendChild(document.createEntityReference('e'));
  expect(() => serialize(document)).toThrow(reason);
});
