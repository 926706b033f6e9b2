import { describe, expect, test } from 'vitest';
import { NO_MODIFICATION_ALLOWED_ERR, parseXml, serialize } from '../../core/entry/dom.js';
import { toSettings } from '../../core/xml/options.js';
import { parseDocument } from '../../core/xml/parse.js';
import { sketch, thrownBy } from './outline.js';

const keep = { entityReferences: 'keep' };
const parse = (subset, body, options = {}) => parseXml(`<!DOCTYPE a [${subset}]>${body}`, options);
const from = (files) => ({ externalEntities: (_systemId, _publicId, url) => files[url] });

describe('entities', () => {
  const subset =
    '<!ENTITY who "A&#38;#38;B"><!ENTITY hi "<b t=\'&who;\'>to &who;</b>!"><!ENTITY who "ignored">';

  test('are expanded, markup and all', () => {
    expect(sketch(parse(subset, '<a>1&hi;2&who;</a>').documentElement)).toBe('"1" b("to A&B") "!2A&B"');
  });

  test('are kept as read-only references', () => {
    const element = parse(subset, '<a>1&hi;2&lt;</a>', keep).documentElement;
    expect(sketch(element)).toBe('"1" &hi;(b("to " &who;("A&B")) "!") "2<"');
    const inner = element.childNodes[1].firstChild;
    for (const edit of [() => inner.firstChild.appendData('x'), () => (inner.attributes[0].value = 'x')]) {
      expect(thrownBy(edit).code).toBe(NO_MODIFICATION_ALLOWED_ERR);
    }
    element.lastChild.appendData('x');
  });

  test('are kept in attributes', () => {
    const attr = parse('<!ENTITY q \'"\t&r;\'><!ENTITY r "R">', '<a b="1&q;2"/>', keep).documentElement
      .attributes[0];
    expect(sketch(attr)).toBe('"1" &q;("\\" " &r;("R")) "2"');
    expect([attr.value, attr.ownerElement.tagName]).toEqual(['1" R2', 'a']);
    expect(thrownBy(() => attr.childNodes[1].firstChild.appendData('x')).code).toBe(
      NO_MODIFICATION_ALLOWED_ERR,
    );
  });

  test('take their namespaces from where they are used', () => {
    const document = parse(
      '<!ENTITY e "<p:b/>"><!ENTITY ns "urn:2">',
      '<a xmlns:p="urn:1">&e;<c xmlns:p="&ns;">&e;</c></a>',
    );
    expect([...document.getElementsByTagName('p:b')].map((b) => b.namespaceURI)).toEqual(['urn:1', 'urn:2']);
    expect(document.doctype.entities.getNamedItem('e').firstChild.namespaceURI).toBe(null);
  });

  test('appear on the doctype, with notations', () => {
    const more =
      '<!ENTITY % p ""><!ENTITY bad "<b>"><!NOTATION n PUBLIC " x\n y"><!ENTITY pic SYSTEM "p.gif" NDATA n>';
    const document = parse(subset + more, '<a/>');
    const { entities, notations, internalSubset } = document.doctype;
    expect(sketch({ childNodes: entities })).toBe('who("A&B") hi(b("to A&B") "!") bad pic');
    expect(entities[3]).toMatchObject({ publicId: null, systemId: 'p.gif', notationName: 'n' });
    expect(notations[0]).toMatchObject({ nodeName: 'n', publicId: 'x y', systemId: null });
    expect(internalSubset).toBe(subset + more);
    expect(document.createEntityReference('hi').textContent).toBe('to A&B!');
  });

  test.each(['expand', 'keep'])('that were not read stay as empty references (%s)', (entityReferences) => {
    const xml = '<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY far SYSTEM "far">]><a b="1&nbsp;2">x&nbsp;&far;y</a>';
    const document = parseXml(xml, { entityReferences });
    expect(sketch(document.documentElement)).toBe('"x" &nbsp; &far; "y"');
    expect(sketch(document.documentElement.attributes[0])).toBe('"1" &nbsp; "2"');
    expect(serialize(document)).toBe(xml);
  });

  test('can be supplied for a document that does not declare them', () => {
    const suppliedEntities = [
      { name: 'e', value: '<b/>' },
      { name: 'f', value: 'supplied' },
    ];
    const settings = { ...toSettings('test', {}), suppliedEntities };
    expect(sketch(parseDocument('<a>&e;</a>', settings))).toBe('a(b)');
    expect(serialize(parseDocument('<a>&e;</a>', { ...settings, keepReferences: true }))).toBe('<a>&e;</a>');
    expect(parseDocument('<!DOCTYPE a [<!ENTITY f "own">]><a>&f;</a>', settings).lastChild.textContent).toBe(
      'own',
    );
  });
});

describe('attributes', () => {
  const subset =
    '<!ATTLIST a d CDATA "1" f CDATA #FIXED " 2 " t NMTOKENS " x  y " id ID #IMPLIED d CDATA "ignored">';
  const summary = (element) =>
    [...element.attributes].map((a) => `${a.name}=${a.value}${a.specified ? '' : '?'}`);

  test('get defaults, which are not specified', () => {
    expect(summary(parse(subset, '<a f=" 2 "/>').documentElement)).toEqual(['f= 2 ', 'd=1?', 't=x y?']);
  });

  test('get their default back on removal, and from createElement', () => {
    const document = parse(subset, '<a d="own"/>');
    document.documentElement.removeAttribute('d');
    expect(document.documentElement.getAttributeNode('d')).toMatchObject({ value: '1', specified: false });
    expect(summary(document.createElement('a'))).toEqual(['d=1?', 'f= 2 ?', 't=x y?']);
  });

  test('are normalized by type, and IDs are found', () => {
    const document = parse(subset, '<a id=" k\n" t=" p&#32; q&#9;" d=" 3  4 "/>');
    expect(summary(document.getElementById('k')).slice(0, 3)).toEqual(['id=k', 't=p q\t', 'd= 3  4 ']);
  });

  test('are normalized across kept references', () => {
    const attr = parse(`${subset}<!ENTITY e " m  n ">`, '<a t=" l &e; o "/>', keep).documentElement
      .attributes[0];
    expect(sketch(attr)).toBe('"l " &e;("m n ") "o"');
  });

  test('can declare a namespace by default', () => {
    const element = parse(
      '<!ATTLIST a xmlns CDATA "d" p:x CDATA "1" xmlns:p CDATA "p">',
      '<a/>',
    ).documentElement;
    expect([element.namespaceURI, element.getAttributeNS('p', 'x')]).toEqual(['d', '1']);
  });
});

describe('external parts', () => {
  test('are asked for once, relative to the file that declares them, and only if used', () => {
    const calls = [];
    const files = {
      'dtd/a.dtd': '<!ENTITY e SYSTEM "e.xml"><!ENTITY unused SYSTEM "unused.xml">',
      'dtd/e.xml': Buffer.from('<?xml encoding="ISO-8859-1"?><b>é</b>', 'latin1'),
    };
    const externalEntities = (...args) => (calls.push(args), files[args[2]]);
    const document = parseXml('<!DOCTYPE a PUBLIC "id" "dtd/a.dtd"><a>&e;&e;</a>', { externalEntities });
    expect(sketch(document.documentElement)).toBe('b("é") b("é")');
    expect(sketch({ childNodes: document.doctype.entities })).toBe('e(b("é")) unused');
    expect(calls).toEqual([
      ['dtd/a.dtd', 'id', 'dtd/a.dtd'],
      ['e.xml', null, 'dtd/e.xml'],
    ]);
  });

  test('have parameter entities and conditional sections, which the internal subset overrides', () => {
    const dtd = `<!ENTITY % draft "IGNORE"><!ENTITY % type "CDATA"><!ENTITY % word "fin">
      <![%draft;[ <![IGNORE[ <![ junk ]]> ]]> <!ATTLIST a state %type; "draft"> ]]>
      <!ATTLIST a state%type;"final"><!ENTITY e "%word;al">`;
    const read = (subset) =>
      parseXml(`<!DOCTYPE a SYSTEM "d" [${subset}]><a>&e;</a>`, from({ d: dtd })).lastChild;
    expect([read('').getAttribute('state'), read('').textContent]).toEqual(['final', 'final']);
    expect(read('<!ENTITY % draft "INCLUDE">').getAttribute('state')).toBe('draft');
  });

  test('when unread, hide the declarations after them unless the document is standalone', () => {
    const xml =
      '<!DOCTYPE a [<!ATTLIST a x CDATA ""><!ENTITY % p SYSTEM "p">%p;<!ATTLIST a y CDATA "">]><a/>';
    expect(parseXml(xml).documentElement.attributes.length).toBe(1);
    expect(parseXml(`<?xml version="1.0" standalone="yes"?>${xml}`).documentElement.attributes.length).toBe(
      2,
    );
  });

  test('when unread, do not make the declarations that depend on them an error', () => {
    const dtd = '<!ENTITY e "E"><!ENTITY % module SYSTEM "far">%module;<!ELEMENT a %content;>';
    expect(sketch(parseXml('<!DOCTYPE a SYSTEM "d"><a>&e;</a>', from({ d: dtd })).lastChild)).toBe('"E"');
  });

  test('report errors at their own lines', () => {
    const options = {
      ...from({ 'https://example.org/x/d': '\n\n<!ELEMENT>' }),
      url: 'https://example.org/x/a.xml',
    };
    const error = thrownBy(() => parseXml('<!DOCTYPE a SYSTEM "d"><a/>', options));
    expect(error).toMatchObject({ line: 3, column: 10, url: 'https://example.org/x/d' });
  });

  test("let the resolver's own errors through", () => {
    const failure = new Error('no');
    const externalEntities = () => {
      throw failure;
    };
    expect(thrownBy(() => parseXml('<!DOCTYPE a SYSTEM "d"><a/>', { externalEntities }))).toBe(failure);
  });
});
