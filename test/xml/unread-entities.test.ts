import { describe, expect, test } from 'vitest';
import { DOMParser, parseXml, serialize } from '../../core/entry/dom.js';
import { sketch } from './outline.js';

function warningsOf(xml, options = {}) {
  const warnings = [];
  parseXml(xml, { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

describe("HTML's entities", () => {
  const under = (publicId, body, subset = '') =>
    `<!DOCTYPE p PUBLIC "${publicId}" "x.dtd" [${subset}]>${body}`;
  const STRICT = '-//W3C//DTD XHTML 1.0 Strict//EN';

  test.each([
    STRICT,
    '-//W3C//DTD XHTML 1.1 plus MathML 2.0//EN',
    '-//W3C//DTD MathML 2.0//EN',
    '-//WAPFORUM//DTD XHTML Mobile 1.2//EN',
  ])('are known under %s', (publicId) => {
    const xml = under(publicId, '<p a="&eacute;&LT;">2&nbsp;th&eacute;s&AMP;&nvlt;&Afr;</p>');
    const p = parseXml(xml).documentElement;
    expect([p.getAttribute('a'), p.textContent]).toEqual(['é<', '2\xa0thés&<\u20d2𝔄']);
    expect(warningsOf(xml)).toEqual([]);
  });

  test('are known nowhere else', () => {
    expect(sketch(parseXml(under('-//Acme//Note//EN', '<p>&nbsp;</p>')).documentElement)).toBe('&nbsp;');
    expect(() => parseXml('<p>&nbsp;</p>')).toThrow('not declared');
    expect(() => parseXml(`<?xml version="1.0" standalone="yes"?>${under(STRICT, '<p>&nbsp;</p>')}`)).toThrow(
      'standalone',
    );
  });

  test('give way to a declaration', () => {
    expect(parseXml(under(STRICT, '<p>&euro;</p>', '<!ENTITY euro "EUR">')).documentElement.textContent).toBe(
      'EUR',
    );
  });

  test('can be kept, created and used in innerHTML', () => {
    const document = parseXml(under(STRICT, '<p>&euro;<b/></p>'), { entityReferences: 'keep' });
    const p = document.documentElement;
    p.lastChild.innerHTML = '&yen;';
    p.append(document.createEntityReference('pound'));
    expect([p.textContent, serialize(p)]).toEqual(['€¥£', '<p>&euro;<b>&yen;</b>&pound;</p>']);
  });
});

describe('onWarning', () => {
  test('hears of each reference that stays unread, with its place', () => {
    const xml = `<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY x SYSTEM "x.xml"><!ENTITY i "&deep;">
<!ENTITY % p SYSTEM "p.ent">%p;%q;]>
<a b="😀&c;">&x;
&i;&constructor;</a>`;
    const unread = (reference, cause = 'no declaration of it was read') =>
      `The entity ${reference} stays unread, as ${cause}`;
    expect(warningsOf(xml, { url: 'a.xml' })).toEqual(
      [
        [unread('%p;', '"p.ent" was not loaded'), 2, 29],
        [unread('%q;'), 2, 32],
        [unread('&c;'), 3, 8],
        [unread('&x;', '"x.xml" was not loaded'), 3, 13],
        [`${unread('&deep;')}, in the text of &i;`, 4, 1],
        [unread('&constructor;'), 4, 4],
      ].map(([message, line, column]) => ({ message, line, column, url: 'a.xml' })),
    );
  });

  test('hears nothing of a DTD or an entity that is not used', () => {
    const warnings = [];
    const parser = new DOMParser({ onWarning: (warning) => warnings.push(warning) });
    const document = parser.parseFromString('<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY i "&e;">]><a/>');
    expect([sketch(document.doctype.entities[0]), warnings]).toEqual(['&e;', []]);
  });

  test('ends the parse by throwing', () => {
    const onWarning = () => {
      throw new RangeError('no');
    };
    expect(() => parseXml('<!DOCTYPE a SYSTEM "a.dtd"><a>&e;</a>', { onWarning })).toThrow(RangeError);
    expect(() => parseXml('<a/>', { onWarning: true })).toThrow('options.onWarning must be a function');
  });
});

test.each(['<a>&#x1b;</a>', '<a b="&#1;"/>', '<a xmlns:p=""/>'])(
  'XML 1.1 is named as the cause for %s',
  (body) => {
    expect(() => parseXml(`<?xml version="1.1"?>${body}`)).toThrow(
      'declares 1.1 is read by the rules of 1.0',
    );
    expect(() => parseXml(`<?xml version="1.0"?>${body}`)).toThrow(/^(?!.*1\.1)/);
  },
);
