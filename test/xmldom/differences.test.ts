// What xmldom 0.9 does not do, or does otherwise. docs/porting.md lists each.
import { describe, expect, test, vi } from 'vitest';
import * as dom from '../../core/entry/dom.js';
import { DOMImplementation, DOMParser, Element, ParseError } from '../../core/entry/xmldom.js';
import { thrownBy } from '../xml/outline.js';

const parse = (source, options = {}, type = 'text/xml') =>
  new DOMParser(options).parseFromString(source, type);

function reportsOf(source, type) {
  const reports = [];
  const onError = (level, message, { locator }) =>
    reports.push(`${level} ${locator.lineNumber}:${locator.columnNumber} ${message}`);
  return { markup: String(parse(source, { onError }, type)), reports };
}

test.each(['<a b=1/>', '<a>&nbsp;</a>', '<a>&</a>', '<a/>text', '<a>\x01</a>', '<a>]]></a>'])(
  '%j is fatal',
  (source) => {
    const onError = vi.fn();
    const error = thrownBy(() => parse(`\n${source}`, { onError }));
    expect(error).toBeInstanceOf(ParseError);
    expect(error.locator).toEqual({ lineNumber: 2, columnNumber: error.cause.column });
    expect(onError.mock.calls).toEqual([['fatalError', error.message, { locator: error.locator }]]);
  },
);

describe("0.8's options", () => {
  const LINE = '[xmldom fatalError]\t<a> of line 1 is never closed\n@#[line:1,col:4]';

  test('errorHandler hears of a fault in each of its forms, and of nothing else', () => {
    const heard = [];
    const hear = (message) => heard.push(message);
    for (const errorHandler of [
      hear,
      (level, message) => hear(`${level} ${message}`),
      { fatalError: hear },
      { error: hear },
    ]) {
      parse('<a>\ufffd</a>', { errorHandler });
      expect(() => parse('<a>', { errorHandler })).toThrow(ParseError);
    }
    expect(heard).toEqual([LINE, `fatalError ${LINE}`, LINE, LINE]);
  });

  test('a locator object is kept up to date', () => {
    const locator = { systemId: 'a.xml' };
    expect(() => parse('<a>', { locator, errorHandler: (message) => expect.fail(message) })).toThrow(
      '@a.xml#[line:1,col:4]',
    );
    expect(locator).toEqual({ systemId: 'a.xml', lineNumber: 1, columnNumber: 4 });
  });

  test('without a handler, the console hears', () => {
    const log = vi.spyOn(console, 'error').mockImplementationOnce(() => {});
    expect(() => parse('<a>')).toThrow(ParseError);
    expect(log).toHaveBeenCalledWith(LINE);
  });

  test.each([undefined, 'xml', 'text/xml; charset=utf-8', 'application/soap+xml', 'utf-8'])(
    'the type %s is XML',
    (type) => {
      expect(new DOMParser().parseFromString('\ufeff<A/>', type).type).toBe('xml');
    },
  );

  test("a handler for xmldom's own parser is refused", () => {
    expect(() => new DOMParser({ domHandler: class {} })).toThrow('domHandler');
  });
});

test('the DTD is applied, and an unread entity is reported and saved again', () => {
  const doctype = '<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY e "<b/>"><!ATTLIST a d CDATA "1">]>';
  expect(reportsOf(`${doctype}\n<a c="&v;">&e;&u;</a>`)).toEqual({
    markup: `${doctype}\n<a c="&v;"><b/>&u;</a>`,
    reports: ['2:7 The entity &v;', '2:15 The entity &u;'].map(
      (start) => `error ${start} stays unread, as no declaration of it was read`,
    ),
  });
  expect(String(parse(`${doctype}<a/>`).documentElement)).toBe('<a d="1"/>');
});

describe('HTML that is not balanced', () => {
  const body = ({ markup, reports }) => [markup.replace(/ xmlns=".*?"/, ''), ...reports];

  test.each([
    ['<p><b>x</P>', '<p><b>x</b></p>', 'warning 1:8 <b> is closed by </P>'],
    ['<p>a < b</i></p>', '<p>a &lt; b</p>', 'warning 1:9 The end tag </i> has no start tag'],
    ['lost<p>', '<p></p>', 'error 1:1 The text "lost" is outside the root element, and is left out'],
    [
      '<a href=/?a=1&b=2>&nope;&#x110000;',
      '<a href="/?a=1&amp;b=2">&amp;nope;&amp;#x110000;</a>',
      'error 1:19 The entity &nope; is not known',
      'error 1:19 The entity &#x110000; is not known',
    ],
  ])('%s is mended and reported', (source, ...expected) =>
    expect(body(reportsOf(source, 'text/html'))).toEqual(expected),
  );

  test.each(['', '<p></p><p></p>', '<p a a>', '<p', '<p><!-- c', '<p><!DOCTYPE html>'])(
    '%j is fatal',
    (source) => {
      expect(() => parse(source, { onError() {} }, 'text/html')).toThrow(ParseError);
    },
  );
});

test('what xmldom would write ill-formed is written so that it parses', () => {
  const implementation = new DOMImplementation();
  const document = implementation.createDocument(
    '1',
    'p:a',
    implementation.createDocumentType('a', 'p', 's'),
  );
  document.documentElement.setAttribute('xmlns:p', '1');
  expect(String(document)).toBe('<!DOCTYPE a PUBLIC "p" "s"><p:a xmlns:p="1"/>');
});

describe('beside idlsmith/dom', () => {
  test("the classes are the same, and a node follows its document's rules", () => {
    const [ours, theirs] = [dom.parseXml('<a/>'), parse('<a/>')];
    const element = ours.createElement('b');
    const look = () => [element.localName, element.getAttribute('c'), element.childNodes.length];
    expect([Element, look()]).toEqual([dom.Element, [null, '', 0]]);
    theirs.documentElement.appendChild(element);
    expect([element.ownerDocument, look()]).toEqual([theirs, ['b', null, 0]]);
    expect(thrownBy(() => ours.documentElement.appendChild(element)).code).toBe(dom.WRONG_DOCUMENT_ERR);
    expect(() => (ours.documentElement.tagName = 'b')).toThrow(TypeError);
  });

  test("its serializer, selectors and XPath take xmldom's documents", () => {
    const document = parse('<?xml version="1.0"?>\n<!--c-->\n<a xmlns="1"/>');
    const b = document.documentElement.appendChild(document.createElement('b'));
    expect(dom.serialize(document, { declaration: true })).toBe(
      '<?xml version="1.0" encoding="UTF-8"?>\n<!--c-->\n<a xmlns="1"><b/></a>',
    );
    expect([document.querySelector('a > b'), dom.evaluateXPath('/*/*', document)]).toEqual([b, [b]]);
    document.appendChild(document.createTextNode('text'));
    expect(() => dom.serialize(document)).toThrow('text outside the root');
  });

  test('a program can still keep its own data under the new names', () => {
    const data = { lineNumber: 1, columnNumber: 2, isConnected: 'no', type: 't', contentType: 'c' };
    expect(Object.assign(dom.parseXml('<a/>'), data)).toMatchObject(data);
  });
});
