import fc from 'fast-check';
import * as parse5 from 'parse5';
import { describe, expect, test } from 'vitest';
import { HTMLElement, parseHtml, serialize } from '../../core/entry/dom.js';
import { first } from './support.js';

test("builds the same tree as parse5's own, for any tag soup", () => {
  const tags =
    'a b i p div table tr td select option form svg math mi foreignObject template body html li br'.split(
      ' ',
    );
  const pieces = [
    ...tags.flatMap((tag) => [`<${tag}>`, `<${tag} x=1 y>`, `</${tag}>`]),
    'text',
    ' ',
    '<!--c-->',
  ];
  const ours = (node) => [
    node.nodeName.toLowerCase(),
    node.nodeValue,
    [...(node.attributes ?? [])].map(({ name, value }) => ({ name, value })),
    [...node.childNodes].map(ours),
  ];
  const theirs = (node) => [
    node.nodeName.toLowerCase(),
    node.value ?? node.data ?? null,
    node.attrs ?? [],
    ((node.content ?? node).childNodes ?? []).map(theirs),
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }), (soup) => {
      expect(ours(parseHtml(soup.join('')))).toEqual(theirs(parse5.parse(soup.join(''))));
    }),
    { seed: 4, numRuns: 400 },
  );
});

test('keeps the doctype', () => {
  const { doctype } = parseHtml('<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01//EN">');
  expect([doctype.name, doctype.publicId, doctype.systemId]).toEqual([
    'html',
    '-//W3C//DTD HTML 4.01//EN',
    null,
  ]);
  expect(parseHtml('').doctype).toBeNull();
});

test('keeps the case and namespaces of SVG, which is not HTML', () => {
  const page = parseHtml('<svg viewbox="0 1"><title>t</title><a xlink:href=x href=y /><foreignobject><p>');
  const svg = page.body.firstChild;
  const [, link, object] = svg.childNodes;
  expect([svg.namespaceURI, svg.getAttribute('viewBox')]).toEqual(['http://www.w3.org/2000/svg', '0 1']);
  expect(link.getAttributeNS('http://www.w3.org/1999/xlink', 'href')).toBe('x');
  expect(page.getElementsByTagName('foreignObject')[0]).toBe(object);
  expect([link, object.firstChild].map((node) => node instanceof HTMLElement)).toEqual([false, true]);
  expect([page.title, page.links.length]).toEqual(['', 0]);
});

test('keeps names that XML would refuse', () => {
  const element = parseHtml('<o:straße @click=a :b=c __proto__=d "=e>').body.firstChild;
  expect([element.tagName, element.getAttribute('@click')]).toEqual(['O:STRAßE', 'a']);
  expect(serialize(element.cloneNode(true))).toBe(
    '<o:straße @click="a" :b="c" __proto__="d" "="e"></o:straße>',
  );
});

test('reads ISINDEX as empty, and the inside of NOSCRIPT as markup', () => {
  expect(first('isindex', '<isindex><p>').nextSibling.tagName).toBe('P');
  expect(first('noscript', '<body><noscript><p>').firstChild.tagName).toBe('P');
});

describe('bytes', () => {
  const latin = (text) => Buffer.from(text, 'latin1');
  test.each([
    ['a UTF-8 mark over a META', Buffer.from('\ufeff<meta charset=koi8-r>é'), 'é'],
    ['a UTF-16LE mark', Buffer.from('\ufeffé', 'utf16le'), 'é'],
    ['a UTF-16BE mark', Buffer.from('\ufeffé', 'utf16le').swap16(), 'é'],
    ['UTF-16 without a mark', Buffer.from('<p>é', 'utf16le'), 'é'],
    ['charset', latin('<meta charset="Shift_JIS">\x82\xa0'), 'あ'],
    ['http-equiv', latin('<META CONTENT="text/html; CHARSET=koi8-r" HTTP-EQUIV=Content-Type>\xc1'), 'а'],
    ['Latin-1, which means windows-1252', latin('<meta charset=iso-8859-1>\x80'), '€'],
    ['a META late in the head', latin(`<style>${' '.repeat(5000)}</style><meta charset=koi8-r>\xc1`), 'а'],
    [
      'no META in a comment or script',
      Buffer.from('<!--<meta charset=koi8-r>--><script><meta charset=koi8-r></script>é'),
      'é',
    ],
    ['a META that wrongly says UTF-16', Buffer.from('<meta charset=utf-16>é'), 'é'],
    ['an unknown label', Buffer.from('<meta charset=nonsense>é'), 'é'],
    ['an XML declaration', latin('<?xml version="1.0" encoding="koi8-r"?>\xc1'), 'а'],
    ['nothing declared, and not UTF-8', latin('\xe9\x80'), 'é€'],
    ['nothing declared, and UTF-8 but for a stray byte', latin('\xc3\xa9\xc3\xa9\xff'), 'éé\ufffd'],
    ['nothing declared, and a true U+FFFD', Buffer.from('\ufffd'), '\ufffd'],
    ['malformed bytes, as browsers do', latin('<meta charset=utf-8>\xff'), '\ufffd'],
    ['an ArrayBuffer', new TextEncoder().encode('é').buffer, 'é'],
    ['a string with a mark', '\ufeffé', 'é'],
  ])('are decoded by %s', (_, bytes, text) => {
    expect(parseHtml(bytes).body.textContent).toBe(text);
  });

  test('are decoded by the option over a META', () => {
    expect(parseHtml(latin('<meta charset=utf-8>\xc1'), { encoding: 'koi8-r' }).body.textContent).toBe('а');
  });
});

describe('limits', () => {
  test('a page at the limit parses, clones and serializes', () => {
    const page = parseHtml('<div>'.repeat(9998));
    expect(serialize(page.cloneNode(true)).split('</div>')).toHaveLength(9999);
  });

  test.each(['<div>', '<b>', '<table><td>', '<svg>', '<template>', '<ul><li>'])(
    '%s nested past it is refused',
    (tag) => {
      expect(() => parseHtml(`\n${tag.repeat(200_000)}`)).toThrow(
        /^parseHtml: elements nest more than 10000 deep.*\(line 2, column \d+\)$/,
      );
    },
  );

  test.each(['<div><div><br>', '<form><div></form><p>'])(
    'the depth of the tree is what counts in %s',
    (markup) => {
      expect(() => parseHtml(markup, { limits: { maxDepth: 4 } })).toThrow(RangeError);
      expect(parseHtml(markup, { limits: { maxDepth: 5 } }).body.getElementsByTagName('*').length).toBe(3);
    },
  );

  test('any tag soup is refused by a limit just under the depth of its tree', () => {
    const depthOf = (node) => Math.max(0, ...[...node.childNodes].map(depthOf)) + Number(node.nodeType === 1);
    const names = 'a b div p form table td br template head meta svg li button'.split(' ');
    const tags = fc.array(fc.constantFrom(...names.flatMap((name) => [`<${name}>`, `</${name}>`])), {
      size: 'medium',
    });
    const isRefused = (pieces) => {
      const markup = pieces.join('');
      const limits = { maxDepth: depthOf(parseHtml(markup)) - 1 };
      expect(() => parseHtml(markup, { limits })).toThrow(RangeError);
    };
    fc.assert(fc.property(tags, isRefused), { seed: 1, numRuns: 1000 });
  });

  test('formatting elements cannot multiply without bound', () => {
    const unclosed = Array.from({ length: 2000 }, (_, index) => `<b id=${index}>`).join('');
    expect(() => parseHtml(`<p>${unclosed}${'<p>x'.repeat(20_000)}`)).toThrow(/repeated far beyond/);
  });
});

test.each([
  [[null], /input must be a string or bytes/],
  [['', { uri: 'x' }], /options\.uri is unknown/],
  [['', { encoding: 'nonsense' }], /options\.encoding must be/],
  [['', { limits: { maxDepth: -1 } }], /maxDepth must be/],
])('refuses the arguments %j', (args, message) => {
  expect(() => parseHtml(...args)).toThrow(message);
});
