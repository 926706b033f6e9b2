import { describe, expect, test } from 'vitest';
import { parseXml, serialize, XmlParseError } from '../../core/entry/dom.js';
import { thrownBy } from './outline.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const withSubset = (subset, body) => `<!DOCTYPE a [${subset}]>${body}`;
const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);

/** Declares e0 to e12, each ten times the one before. */
const tower = (base, sign = '&', kind = '') =>
  `<!ENTITY ${kind} e0 "${base}">${times(12, (i) => `<!ENTITY ${kind} e${i + 1} "${`${sign}e${i};`.repeat(10)}">`)}`;

function expectRefusal(xml, options, limit) {
  const error = thrownBy(() => parseXml(xml, options));
  expect(error).toBeInstanceOf(XmlParseError);
  expect(error.message).toContain(limit);
}

describe.each(['expand', 'keep'])('expansion (%s)', (entityReferences) => {
  const large = 'x'.repeat(50_000);

  test.each([
    ['nested text', withSubset(tower('lol'), '<a>&e12;</a>')],
    ['nested elements', withSubset(tower('<b/>x'), '<a>&e12;</a>')],
    ['nested empty entities', withSubset(tower(''), '<a>&e12;</a>')],
    ['nested unread entities', withSubset(`${tower('&far;')}<!ENTITY far SYSTEM "far">`, '<a>&e12;</a>')],
    ['nesting in an attribute', withSubset(tower('lol'), '<a b="&e12;"/>')],
    ['nesting in a default', withSubset(`${tower('lol')}<!ATTLIST z b CDATA "&e12;">`, '<a/>')],
    ['nested parameter entities', withSubset(`${tower('', '&#37;', '%')}%e12;`, '<a/>')],
    [
      'nesting after padding',
      withSubset(tower('<b/>'), `<a>${'&e0;'.repeat(50_000)}<!--${large}-->&e12;</a>`),
    ],
    ['a large entity', withSubset(`<!ENTITY e "${large}">`, `<a>${'&e;'.repeat(50_000)}</a>`)],
    [
      'a large entity in attributes',
      withSubset(`<!ENTITY e "${large}">`, `<a>${'<b c="&e;"/>'.repeat(50_000)}</a>`),
    ],
    [
      'line breaks in an attribute',
      withSubset(`<!ENTITY e "${'\n'.repeat(50_000)}">`, `<a b="${'&e;'.repeat(50_000)}"/>`),
    ],
    [
      'a short entity of many nodes',
      withSubset('<!ENTITY e "<b/>x<b/>x<b/>x<b/>x<b/>x">', `<a>${'&e;'.repeat(100_000)}</a>`),
    ],
    ['a large default', withSubset(`<!ATTLIST b c CDATA "${large}">`, `<a>${'<b/>'.repeat(50_000)}</a>`)],
    [
      'many defaults',
      withSubset(`<!ATTLIST b${times(5000, (i) => ` c${i} CDATA ""`)}>`, `<a>${'<b/>'.repeat(50_000)}</a>`),
    ],
  ])('refuses %s', (_, xml) => expectRefusal(xml, { entityReferences }, 'limits.maxExpansion'));

  test('refuses parameter entities that grow in an external DTD', () => {
    const options = { entityReferences, externalEntities: () => tower('lol', '%', '%') };
    expectRefusal('<!DOCTYPE a SYSTEM "d"><a/>', options, 'limits.maxExpansion');
  });

  test('refuses one file under many names', () => {
    const xml = withSubset(
      times(5000, (i) => `<!ENTITY e${i} SYSTEM "f?${i}">`),
      `<a>${times(5000, (i) => `&e${i};`)}</a>`,
    );
    expectRefusal(xml, { entityReferences, externalEntities: () => large }, 'limits.maxExpansion');
  });

  test('leaves an unused runaway entity empty, and the others whole', () => {
    const document = parseXml(withSubset(tower('lol'), '<a/>'), { entityReferences });
    expect(document.createEntityReference('e12').firstChild).toBe(null);
    expect(document.doctype.entities.getNamedItem('e1').textContent).toBe('lol'.repeat(10));
  });

  test('allows a million uses of a small entity', () => {
    const xml = withSubset('<!ENTITY e "a short phrase">', `<a>${'&e;'.repeat(1_000_000)}</a>`);
    expect(parseXml(xml, { entityReferences }).documentElement.textContent.length).toBe(14_000_000);
  });

  test('does not count a first reading, and has an adjustable limit', () => {
    const uses = (count) => withSubset(`<!ENTITY e "${large}">`, `<a>${'&e;'.repeat(count)}</a>`);
    const lengthOf = (count, maxExpansion) =>
      parseXml(uses(count), { entityReferences, limits: { maxExpansion } }).lastChild.textContent.length;
    expect(lengthOf(1, 0)).toBe(50_000);
    expect(() => lengthOf(2, 0)).toThrow('limits.maxExpansion (0)');
    expect(lengthOf(500, Infinity)).toBe(25_000_000);
  });
});

test('without a limit, text too long for a string is still an XmlParseError', () => {
  const xml = withSubset(`<!ENTITY e "${'x'.repeat(100_000)}">`, `<a>${'&e;'.repeat(10_000)}</a>`);
  expectRefusal(xml, { limits: { maxExpansion: Infinity } }, 'a single text');
});

describe('depth', () => {
  test.each([
    [10_000, {}],
    [100_000, { maxDepth: Infinity }],
  ])('%i levels parse, clone, normalize and serialize', (depth, limits) => {
    const clone = parseXml(nested(depth), { limits }).cloneNode(true);
    clone.normalize();
    expect(serialize(clone)).toBe(nested(depth).replace('<a></a>', '<a/>'));
  });

  test('more are refused', () => {
    expectRefusal(nested(10_001), {}, 'limits.maxDepth (10000)');
    expectRefusal('<a><b/></a>', { limits: { maxDepth: 1 } }, 'limits.maxDepth (1)');
  });

  test.each(['expand', 'keep'])('entities have the same limit (%s)', (entityReferences) => {
    const subset = `<!ENTITY e0 "x">${times(10_000, (i) => `<!ENTITY e${i + 1} "&e${i};">`)}`;
    const element = parseXml(withSubset(subset, '<a b="&e9999;">&e9999;</a>'), {
      entityReferences,
    }).lastChild;
    expect([element.textContent, element.getAttribute('b')]).toEqual(['x', 'x']);
    expectRefusal(withSubset(subset, '<a>&e10000;</a>'), { entityReferences }, 'limits.maxDepth');
  });

  test('content models and conditional sections need no limit', () => {
    const around = (open, inner, close) => open.repeat(100_000) + inner + close.repeat(100_000);
    const dtd = around('<![INCLUDE[', `<!ELEMENT a ${around('(', 'b', ')')}><!ENTITY e "x">`, ']]>');
    expect(
      parseXml('<!DOCTYPE a SYSTEM "d"><a>&e;</a>', { externalEntities: () => dtd }).lastChild.textContent,
    ).toBe('x');
  });
});

test.each([
  ['attributes', (i) => ` b${i}=""`],
  ['namespaces', (i) => ` xmlns:p${i}="urn:${i}" p${i}:b=""`],
])('one element can have 50,000 %s', (_, make) => {
  const xml = `<a${times(50_000, make)}/>`;
  expect(serialize(parseXml(xml))).toBe(xml);
});

test('an attribute that expands to nearly the limit is normalized whole', () => {
  const subset = `<!ENTITY e "${'x \n'.repeat(10_000)}"><!ATTLIST a b NMTOKENS #IMPLIED>`;
  const value = parseXml(withSubset(subset, `<a b="${'&e;'.repeat(600)}"/>`)).lastChild.getAttribute('b');
  expect(value === 'x '.repeat(6_000_000).trimEnd()).toBe(true);
});
