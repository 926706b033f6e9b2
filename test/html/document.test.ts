import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as dom from '../../core/entry/dom.js';
import { first, ids, withCode } from './support.js';

const { parseHtml, parseXml, serialize } = dom;

describe('names', () => {
  test('of tags are upper case, of attributes lower case, and match in any case', () => {
    const page = parseHtml('<P ID=a>');
    const element = page.body.appendChild(page.createElement('p'));
    element.setAttribute('TITLE', 't');
    expect([element.tagName, element.attributes[0].name, element.getAttribute('Title')]).toEqual([
      'P',
      'title',
      't',
    ]);
    expect(page.getElementsByTagName('p').length).toBe(2);
    expect(page.createAttribute('ID').name).toBe('id');
  });

  test('of SVG attributes keep their case', () => {
    const page = parseHtml('<svg>');
    const source = parseXml('<svg xmlns="http://www.w3.org/2000/svg" viewBox="1"/>').documentElement;
    page.body.firstChild.setAttribute('viewBox', '1');
    for (const svg of [page.body.firstChild, page.importNode(source, true)]) {
      expect(svg.getAttributeNode('viewBox').name).toBe('viewBox');
    }
  });

  test('are folded on import from XML', () => {
    const source = parseXml('<a xmlns="http://www.w3.org/1999/xhtml" REL="next"/>').documentElement;
    const link = parseHtml('').importNode(source, true);
    expect([link.tagName, link.rel]).toEqual(['A', 'next']);
  });
});

test.each(['createCDATASection', 'createProcessingInstruction', 'createEntityReference'])(
  '%s is for XML',
  (name) => {
    expect(() => parseHtml('')[name]('a', 'b')).toThrow(withCode(dom.NOT_SUPPORTED_ERR));
  },
);

test('title and body make what they need', () => {
  const page = parseHtml('<title>\n a  b </title>');
  expect(page.title).toBe('a b');
  page.open();
  expect([page.title, page.body]).toEqual(['', null]);
  expect(() => (page.body = page.createElement('p'))).toThrow(withCode(dom.HIERARCHY_REQUEST_ERR));
  expect(() => (page.body = parseHtml('').body)).toThrow(withCode(dom.WRONG_DOCUMENT_ERR));
  expect(page.firstChild).toBeNull();
  page.body = page.createElement('body');
  page.title = '<t>';
  expect(serialize(page)).toBe('<html><head><title>&lt;t&gt;</title></head><body></body></html>');
});

test('a clone is an HTML document with the same address', () => {
  const clone = parseHtml('<title>t</title><img>', { url: 'http://a.test/' }).cloneNode(true);
  expect([clone.title, clone.URL, clone.images[0].ownerDocument]).toEqual(['t', 'http://a.test/', clone]);
});

describe('collections', () => {
  test('follow changes to attributes', () => {
    const page = parseHtml('<a id=a href=""></a><a id=b name=n></a><area id=c href=x><link href=x>');
    const lists = [page.links, page.anchors, page.getElementsByName('n')];
    expect(lists.map(ids)).toEqual(['a c', 'b', 'b']);
    const [a, b] = page.body.childNodes;
    a.removeAttribute('href');
    a.name = 'n';
    expect(lists.map(ids)).toEqual(['c', 'a b', 'a b']);
    b.href = 'y';
    b.getAttributeNode('name').value = 'm';
    expect(lists.map(ids)).toEqual(['b c', 'a b', 'a']);
  });

  test('count the objects that hold applets', () => {
    const { applets } = parseHtml(
      `<object id=a classid=java:A></object><object id=b codetype=application/java></object>
       <object id=c><applet id=d></applet></object><object type=application/javascript></object>`,
    );
    expect(ids(applets)).toBe('a b c d');
  });

  test('look for an id, and then for a name where one is allowed', () => {
    const page = parseHtml('<img name=x><img id=x><img name=__proto__><table><tr name=r>');
    const { images } = page;
    expect(['x', '__proto__', 'X', ''].map((name) => [...images].indexOf(images.namedItem(name)))).toEqual([
      1, 2, -1, -1,
    ]);
    images[1].id = 'y';
    expect(images.namedItem('x')).toBe(images[0]);
    expect(page.getElementsByTagName('table')[0].rows.namedItem('r')).toBeNull();
  });

  test('give null or undefined out of range', () => {
    const { forms } = parseHtml('<form>');
    expect([forms.item(1), forms.item(-1), forms[1]]).toEqual([null, null, undefined]);
  });
});

test.each([
  ['<a href=b>', undefined, 'b'],
  ['<a href=#b>', undefined, '#b'],
  ['<a>', 'http://a.test/x/', ''],
  ['<a href=../b>', 'http://a.test/x/y', 'http://a.test/b'],
  ['<base target=t><base href=/z/><a href=b>', 'http://a.test/x/', 'http://a.test/z/b'],
  ['<base href=http://b.test><a href=b>', undefined, 'http://b.test/b'],
  ['<a href=HTTP://c.test>', 'http://a.test/', 'HTTP://c.test'],
  ['<a href="http://[">', 'http://a.test/', 'http://['],
])('%s at %s leads to %s', (markup, url, href) => {
  expect(parseHtml(markup, { url }).getElementsByTagName('a')[0].href).toBe(href);
});

test('a document without an address has no domain', () => {
  const page = parseHtml('');
  expect([page.URL, page.domain]).toEqual(['about:blank', '']);
});

test('cookies are stored, replaced and expired', () => {
  const page = parseHtml('');
  for (const cookie of ['a=1; path=/', 'b=x=y', 'c=3', 'd=4', 'a=2']) page.cookie = cookie;
  page.cookie = 'c=; Expires=Thu, 01 Jan 1970 00:00:00 GMT';
  page.cookie = 'd=; max-age=0';
  expect([page.cookie, parseHtml('').cookie]).toEqual(['a=2; b=x=y', '']);
});

describe('write', () => {
  test('replaces the page, and shows each piece at once', () => {
    const page = parseHtml('<img>');
    const { images } = page;
    expect(images.length).toBe(1);
    page.write('<p>one');
    expect([images.length, page.body.textContent]).toEqual([0, 'one']);
    page.write('<im');
    page.writeln('g>');
    expect([images.length, page.body.childNodes.length]).toEqual([1, 1]);
    page.close();
    expect(serialize(page.body)).toBe('<body><p>one<img>\n</p></body>');
    page.close();
    page.write('two');
    expect(page.body.textContent).toBe('two');
  });

  test('gives the same tree however the markup is cut', () => {
    const markup = `<!DOCTYPE html>\r\n<title>a&amp;b</title><script>if (a</b) x</script><!-- c -->
      <pre>\n\n😀 &notin; &not x</pre><table>t<tr><td a="b &lt; c">d</table><b>1<p>2</b>3<svg><![CDATA[]]x]]></svg>`;
    const whole = serialize(parseHtml(markup));
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }), (sizes) => {
        const page = parseHtml('');
        for (let at = 0, turn = 0; at < markup.length; turn++) {
          page.write(markup.slice(at, (at += sizes[turn % sizes.length])));
        }
        page.close();
        expect(serialize(page)).toBe(whole);
      }),
      { seed: 4 },
    );
  });

  test('cannot be led into a cycle by edits between pieces', () => {
    const page = parseHtml('');
    page.write('<div><b><p>');
    const [div, , paragraph] = page.body.getElementsByTagName('*');
    page.body.appendChild(paragraph).appendChild(div);
    expect(() => page.write('</b>')).toThrow(withCode(dom.HIERARCHY_REQUEST_ERR));
  });

  test('keeps the depth limit', () => {
    const page = parseHtml('', { limits: { maxDepth: 3 } });
    expect(() => page.write('<div><div>')).toThrow(/^HTMLDocument\.write: elements nest more than 3 deep/);
  });
});

test('getElementById follows the id attribute', () => {
  const element = first('p', '<p id=a>');
  const page = element.ownerDocument;
  expect(page.getElementById('a')).toBe(element);
  element.id = 'b';
  expect([page.getElementById('a'), page.getElementById('b')]).toEqual([null, element]);
});

test('searches of different kinds for one name stay apart', () => {
  const page = parseHtml('<p id=1><input id=2 name=p>');
  expect(ids(page.getElementsByName('p'))).toEqual(ids([page.getElementById('2')]));
  for (const list of [page.getElementsByTagName('p'), page.getElementsByTagNameNS('*', 'p')])
    expect(ids(list)).toEqual(ids([page.getElementById('1')]));
});
