import { describe, expect, test } from 'vitest';
import { DOMParser, parseXml, XML, XmlParseError, XMLSerializer } from '../../core/entry/dom.js';
import { sketch, thrownBy } from './outline.js';

const root = (xml, options = {}) => parseXml(xml, options).documentElement;

describe('content', () => {
  test('makes every kind of node', () => {
    const document = parseXml(
      '<?xml version="1.0"?><!--c--><!DOCTYPE a><a>x<b/><![CDATA[<&]]><?p  d ?></a>\n<?q?>',
    );
    expect(sketch(document)).toBe('#comment a a("x" b #cdata-section p) q');
    expect([...document.documentElement.childNodes].map((node) => node.nodeValue)).toEqual([
      'x',
      null,
      '<&',
      'd ',
    ]);
  });

  test('joins text and references into one node', () => {
    expect(sketch(root('<a>&lt;&#65;b&#x1F600;&amp;&apos;&quot;&gt;]]</a>'))).toBe('"<Ab😀&\'\\">]]"');
  });

  test('normalizes line ends, but not references to them', () => {
    expect(root('<a>1\r\n2\r3&#13;\u0085\u2028</a>').textContent).toBe('1\n2\n3\r\u0085\u2028');
  });

  test('keeps every kind of indentation as it is', () => {
    const gaps = [
      '\n',
      '\n ',
      '\n\t',
      '\n  ',
      '\n\t\t',
      '\n \t',
      '\n\n',
      '\n x',
      `\n${' '.repeat(127)}`,
      `\n${' '.repeat(300)}`,
    ];
    const texts = [...root(`<a>${gaps.join('<b/>')}</a>`).childNodes].filter((node) => node.nodeType === 3);
    expect(texts.map((text) => text.data)).toEqual(gaps);
  });

  test('turns white space in an attribute into spaces, but not references to it', () => {
    expect(root('<a b = "1\t2\r\n3&#9;&#10;\'>"/>').getAttribute('b')).toBe("1 2 3\t\n'>");
  });

  test('tells apart names that share a hash or a beginning', () => {
    expect(sketch(root('<a><Aa/><BB/><Aa/><aa/><aaa/><__proto__/><é·/><𐀀/></a>'))).toBe(
      'Aa BB Aa aa aaa __proto__ é· 𐀀',
    );
  });
});

describe('namespaces', () => {
  test('resolves prefixes by scope', () => {
    const document = parseXml(
      '<a p:x="" xmlns="d" xmlns:p="1" y=""><p:b xmlns:p="2"/><p:b/><c xmlns=""/><c xml:lang=""/></a>',
    );
    const uris = (nodes) => [...nodes].map((node) => node.namespaceURI);
    const xmlns = 'http://www.w3.org/2000/xmlns/';
    expect(uris(document.getElementsByTagName('*'))).toEqual(['d', '2', '1', null, 'd']);
    expect(uris(document.documentElement.attributes)).toEqual(['1', xmlns, xmlns, null]);
    expect(uris(document.documentElement.lastChild.attributes)).toEqual([
      'http://www.w3.org/XML/1998/namespace',
    ]);
  });

  test('allows one local name in two namespaces', () => {
    expect(root('<a xmlns:p="1" xmlns:q="2" p:x="p" q:x="q"/>').getAttributeNS('2', 'x')).toBe('q');
  });

  test('makes Level 1 nodes when they are off', () => {
    const element = root('<p:a:b xmlns="d" xmlns:q="" r:x=""/>', { namespaces: false });
    for (const node of [element, ...element.attributes]) {
      expect([node.namespaceURI, node.prefix, node.localName]).toEqual([null, null, null]);
    }
  });
});

describe('errors', () => {
  test.each([
    ['', 1, 1, 'no root element'],
    ['hello', 1, 1, 'Expected the root element'],
    ['<a>\n  <b></c>\n</a>', 2, 6, '</c> does not match <b> of line 2'],
    ['<a></ab>', 1, 4, '</ab> does not match <a>'],
    ['<a></a b>', 1, 8, '">" to close the end tag'],
    ['<a>\r\n<b>\r\n', 3, 1, '<b> of line 2 is never closed'],
    ['<a/><b/>', 1, 5, 'only one root'],
    ['<a/>x', 1, 5, 'after the root element'],
    ['<a>😀 & b</a>', 1, 6, 'write &amp;'],
    ['<a>1 < 2</a>', 1, 7, '&lt;'],
    ['<a>&nbsp;</a>', 1, 4, '&nbsp; is not declared'],
    ['<a>&#0;</a>', 1, 4, 'not a character'],
    ['<a>&#xD800;</a>', 1, 4, 'not a character'],
    ['<a>&#4294967361;</a>', 1, 4, 'not a character'],
    ['<a>&#X41;</a>', 1, 6, 'digits'],
    ['<a>\x01</a>', 1, 4, 'U+0001'],
    ['<a>😀\ud800</a>', 1, 5, 'U+D800'],
    ['<a>x]]></a>', 1, 5, '"]]>"'],
    ['<a><!-- -- --></a>', 1, 9, '"--"'],
    ['<a><!-- </a>', 1, 4, 'comment is never closed'],
    ['<a><![CDATA[</a>', 1, 4, 'CDATA section is never closed'],
    ['<a b="1" b="2"/>', 1, 10, '"b" is repeated'],
    ['<a b="1"c="2"/>', 1, 9, 'white space'],
    ['<a b=1/>', 1, 6, 'in quotes'],
    ['<a b/>', 1, 5, '"="'],
    ['<a b="<"/>', 1, 7, '&lt;'],
    ['<a b="1/>', 1, 6, 'never closed'],
    ['<a\u00a0b="1"/>', 1, 3, 'U+00A0'],
    ['\n<?xml version="1.0"?><a/>', 2, 1, 'very start'],
    ['<?xml version="2.0"?><a/>', 1, 16, 'version'],
    ['<?xml encoding="UTF-8"?><a/>', 1, 7, '"version"'],
    ['<!doctype html><html/>', 1, 1, 'capitals'],
    ['<a/><!DOCTYPE a>', 1, 5, 'before the root'],
    ['<p:a/>', 1, 2, '"p" is not declared'],
    ['<a><b xmlns:p="1"/><c p:d=""/></a>', 1, 23, '"p" is not declared'],
    ['<a:b:c/>', 1, 2, 'one colon'],
    ['<xmlns:a/>', 1, 2, 'prefix "xmlns"'],
    ['<a xmlns:p=""/>', 1, 4, 'empty namespace'],
    ['<!DOCTYPE a SYSTEM "d">\n<a xmlns:p="&ns;"/>', 2, 4, 'externalEntities'],
    ['<a xmlns:xml="1"/>', 1, 4, 'prefix "xml"'],
    ['<a xmlns:p="1" xmlns:q="1" p:x="" q:x=""/>', 1, 35, 'the same attribute'],
    ['<!DOCTYPE a [<!ENTITY e "<b>">]>\n<a>&e;</b></a>', 2, 4, 'never closed, in the text of &e;'],
    ['<!DOCTYPE a [<!ENTITY e "</a>">]>\n<a>&e;', 2, 4, 'did not open'],
    ['<!DOCTYPE a [<!ENTITY e "&f;"><!ENTITY f "&e;">]>\n<a>&e;</a>', 2, 4, '&e; refers to itself'],
    ['<!DOCTYPE a [<!ENTITY e "&#60;">]>\n<a b="&e;"/>', 2, 7, 'in an attribute value'],
    ['<!DOCTYPE a [<!ENTITY e SYSTEM "e">]>\n<a b="&e;"/>', 2, 7, 'external entity'],
    ['<!DOCTYPE a [<!ENTITY e SYSTEM "e" NDATA n>]>\n<a>&e;</a>', 2, 4, 'unparsed'],
    ['<!DOCTYPE a [\n<!ELEMENT a (b,c|d)>]><a/>', 2, 17, '"," or ")"'],
    ['<!DOCTYPE a [\n<!ATTLIST a b TEXT #IMPLIED>]><a/>', 2, 15, 'not an attribute type'],
    ['<!DOCTYPE a [<!ENTITY % p "ANY">\n<!ELEMENT a %p;>]><a/>', 2, 13, 'inside a declaration'],
    ['<!DOCTYPE a [\n<![INCLUDE[]]>]><a/>', 2, 1, 'internal subset'],
    ['<?xml version="1.0" standalone="yes"?><!DOCTYPE a SYSTEM "a">\n<a>&e;</a>', 2, 4, 'not declared'],
  ])('%j', (xml, line, column, reason) => {
    const error = thrownBy(() => parseXml(xml));
    expect(error).toBeInstanceOf(XmlParseError);
    expect(error).toMatchObject({ line, column, reason: expect.stringContaining(reason) });
  });

  test('the message gives the place', () => {
    expect(String(thrownBy(() => parseXml('\n <a', { url: 'feed.xml' })))).toBe(
      'XmlParseError: Expected white space, ">" or "/>", but found the end of the input (line 2, column 4 of feed.xml)',
    );
  });

  test.each([
    [undefined, {}, 'input must be a string or bytes, not undefined'],
    [{}, {}, 'input must be a string or bytes'],
    ['<a/>', 'text/xml', 'options must be an object, not "text/xml"'],
    ['<a/>', { entityReferences: 'skip' }, 'options.entityReferences must be "expand" or "keep", not "skip"'],
    ['<a/>', { namespace: false }, 'options.namespace is unknown'],
    ['<a/>', { externalEntities: true }, 'for parseXmlFile alone'],
    ['<a/>', { limits: { depth: 1 } }, 'the known ones are maxDepth, maxExpansion'],
    ['<a/>', { limits: { maxDepth: NaN } }, 'options.limits.maxDepth must be a whole number'],
    ['<!DOCTYPE a SYSTEM "a"><a/>', { externalEntities: async () => '' }, 'not [object Promise]'],
  ])('wrong arguments: %j, %j', (input, options, message) => {
    expect(() => parseXml(input, options)).toThrow(TypeError);
    expect(() => parseXml(input, options)).toThrow(message);
  });
});

describe('the other interfaces', () => {
  test.each(['text/xml', 'application/xml; charset=utf-8', 'image/svg+xml', undefined])(
    'DOMParser reads %s',
    (type) => {
      const document = new DOMParser().parseFromString('<a><b/></a>', type);
      expect(new XMLSerializer().serializeToString(document)).toBe('<a><b/></a>');
    },
  );

  test('DOMParser takes options, and refuses bad XML and other types', () => {
    expect(new DOMParser({ namespaces: false }).parseFromString('<p:a/>').firstChild.nodeName).toBe('p:a');
    expect(() => new DOMParser().parseFromString('<a>', 'text/xml')).toThrow(XmlParseError);
    expect(() => new DOMParser().parseFromString('<a/>', 'text/plain')).toThrow(TypeError);
  });

  test('DOMParser reads HTML, which XMLSerializer writes as XML', () => {
    const { body } = new DOMParser().parseFromString('<p>a<br>', 'text/html');
    expect(new XMLSerializer().serializeToString(body)).toBe('<BODY><P>a<BR/></P></BODY>');
    expect(XML.serializeToString(body)).toBe('<body><p>a<br></p></body>');
  });

  test("Titanium's XML", () => {
    expect(XML.serializeToString(XML.parseString('<a b="1">c</a>'))).toBe('<a b="1">c</a>');
  });
});
