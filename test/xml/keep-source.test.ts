import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { implementation, parseXml, serialize, XMLSerializer } from '../../core/entry/dom.js';
import { serializeToBytes } from '../../core/serialize.js';
import { attribute, meaning, name, node, text } from './arbitrary-trees.js';

const keepSource = true;

/** What a save gives after `edit` has had the root element and the document. */
function edited(xml, edit, options = {}) {
  const document = parseXml(xml, { keepSource, ...options });
  edit(document.documentElement, document);
  return serialize(document);
}

const bytesOf = (document, options) => Buffer.from(serializeToBytes(document, options));
const latin1 = (text) => Buffer.from(text, 'latin1');

describe('an edit changes only what it must', () => {
  test.each([
    [
      `<a  x = '1'\ty="&#50;" />`,
      (a) => a.setAttribute('x', `"it's"`),
      `<a  x = '"it&apos;s"'\ty="&#50;" />`,
    ],
    [`<a x='&#49;'/>`, (a) => a.setAttribute('x', '1'), `<a x='&#49;'/>`],
    [`<a x='1'\r\n   y='2' />`, (a) => a.setAttribute('z', '3'), `<a x='1'\r\n   y='2'\r\n   z='3' />`],
    [`<a x="1"  y='2' z="3"/>`, (a) => a.removeAttribute('y'), `<a x="1" z="3"/>`],
    [`<a x='1'/>`, (a) => a.setAttributeNS('urn:p', 'p:y', '2'), `<a x='1' xmlns:p='urn:p' p:y='2'/>`],
    [
      '<a>&#65;<b>1\r\n</b >&gt;></a>',
      (a) => (a.childNodes[1].textContent = '2\n<'),
      '<a>&#65;<b>2\r\n&lt;</b >&gt;></a>',
    ],
    ['<a>\n<b/>1\r\n</a>', (a) => a.lastChild.appendData('\n'), '<a>\n<b/>1\r\n\r\n</a>'],
    [`<a x='1' />`, (a) => a.append('t'), `<a x='1'>t</a>`],
    [`<?xml version='1.0'?><a/>`, (a) => a.setAttribute('x', '1'), `<?xml version='1.0'?><a x='1'/>`],
    ['<a >t</a >', (a) => a.replaceChildren(), '<a ></a >'],
    [`<a x='1' ></a >`, (a, d) => d.renameNode(a, null, 'b'), `<b x='1' ></b>`],
    [
      `<a><b x='&#49;' /><c></c></a>`,
      (a) => a.lastChild.append(a.firstChild),
      `<a><c><b x='&#49;' /></c></a>`,
    ],
    [
      `<a>\r\n<b x='1' /></a>`,
      (a) => a.append('\n', a.lastChild.cloneNode()),
      `<a>\r\n<b x='1' />\r\n<b x='1' /></a>`,
    ],
    [
      '<a xmlns="urn:pom"><b/></a>',
      (a, d) => a.append(d.createElement('c')),
      '<a xmlns="urn:pom"><b/><c/></a>',
    ],
    [
      `<a><b xmlns:p='1'><p:c  /></b></a>`,
      (a) => a.append(a.firstChild.firstChild),
      `<a><b xmlns:p='1'></b><p:c xmlns:p='1'  /></a>`,
    ],
    ['<a>]]<b/>></a>', (a) => a.childNodes[1].remove(), '<a>]]&gt;</a>'],
    ['<a>\r<b/>\n</a>', (a) => a.childNodes[1].remove(), '<a>\r\r\n</a>'],
    ['\ufeff<a/>\r\n', (a, d) => a.before(d.createComment('c')), '\ufeff<!--c-->\r\n<a/>\r\n'],
    [
      '<?xml version="1.0"?>\r\n<!--c-->\r\n\r\n<a/>',
      (a, d) => a.append(d.firstChild),
      '<?xml version="1.0"?>\r\n\r\n<a><!--c--></a>',
    ],
    [
      `<?xml  version='1.0' ?><a/>`,
      (_, d) => (d.xmlStandalone = true),
      `<?xml  version='1.0' standalone='yes' ?><a/>`,
    ],
    [
      '<a>\x85</a>',
      (_, d) => (d.xmlVersion = '1.1'),
      '<?xml version="1.1" encoding="UTF-8"?>\n<a>&#133;</a>',
    ],
  ])('%j', (xml, edit, expected) => {
    expect(edited(xml, () => {})).toBe(xml);
    expect(edited(xml, edit)).toBe(expected);
  });

  describe('beside entities', () => {
    const DOCTYPE = `<!DOCTYPE a [<!ENTITY t 'x'><!ENTITY m '<i>y</i>'><!ENTITY none ''><!ATTLIST a n NMTOKENS #IMPLIED d CDATA '4'>]>`;
    const BODY = `<a n=' 1  2 ' v='&t;'>&#49;&m;&#50;<b/>&none;<c>&t;</c></a>`;

    test.each([
      ['expand', (a) => a.setAttribute('d', '5'), BODY.replace(`'>`, `' d='5'>`)],
      ['expand', (a) => (a.childNodes[1].textContent = 'z'), BODY.replace('&#49;&m;&#50;', '1<i>z</i>2')],
      ['keep', (a) => (a.firstChild.data = 'z'), BODY.replace('&#49;', 'z')],
    ])('%s: %s', (entityReferences, edit, expected) => {
      expect(edited(DOCTYPE + BODY, edit, { entityReferences })).toBe(DOCTYPE + expected);
    });

    test('without the doctype, what it supplied is written out', () => {
      expect(edited(DOCTYPE + BODY, (_, d) => d.doctype.remove())).toBe(
        `<a n='1 2' v='x' d='4'>1<i>y</i>2<b/><c>x</c></a>`,
      );
    });
  });
});

describe('bytes', () => {
  const declared = (encoding, body) => latin1(`<?xml version="1.0" encoding="${encoding}"?>\r\n${body}`);

  test.each([
    ['latin1', '\xe9', 'é€', '\xe9&#8364;'],
    ['Shift_JIS', '\x87\x90\x81\xe0\xed\x40\\', '日①', '\x93\xfa&#9312;'],
    ['EUC-JP', '\x8f\xb0\xa1', '日', '\xc6\xfc'],
    ['gb2312', '\xd6\xd0', '中國', '\xd6\xd0&#22283;'],
    ['ISO-2022-JP', '\x1b$@<"\x1b(I1\x1b(J', '日', '\x1b$BF|\x1b(B'],
  ])('in %s stay as they were around an edit', (encoding, content, added, written) => {
    const around = (middle) =>
      declared(encoding, `<a x='${content}'>${content}<b>${middle}</b>${content}</a>`);
    const document = parseXml(around('old'), { keepSource });
    expect(bytesOf(document)).toEqual(around('old'));
    document.querySelector('b').textContent = added;
    expect(bytesOf(document)).toEqual(around(written));
  });

  test.each([
    ['UTF-8 with a mark', (xml) => Buffer.from(`\ufeff${xml}`)],
    ['UTF-16BE with a mark', (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le').swap16()],
    ['UTF-16LE without one', (xml) => Buffer.from(xml, 'utf16le')],
  ])('%s', (_, encode) => {
    const document = parseXml(encode('<a>é</a>'), { keepSource });
    document.documentElement.append('😀');
    expect(bytesOf(document)).toEqual(encode('<a>é😀</a>'));
  });

  test('a string is saved in the encoding that it declares', () => {
    const document = parseXml(`<?xml version="1.0" encoding="latin1"?><a x='é'>€</a>`, { keepSource });
    expect(bytesOf(document)).toEqual(
      latin1(`<?xml version="1.0" encoding="latin1"?><a x='\xe9'>&#8364;</a>`),
    );
  });

  test('a later change to the input does not reach the save', () => {
    const input = declared('EUC-JP', '<a/>');
    const document = parseXml(input, { keepSource });
    input.fill(0);
    expect(bytesOf(document)).toEqual(declared('EUC-JP', '<a/>'));
  });
});

test('the options of a save still hold', () => {
  const xml = `<?xml version='1.0'?>\r\n<a x='é' y='&#49;'><b ></b></a>`;
  const document = parseXml(xml, { keepSource });
  expect([String(document), new XMLSerializer().serializeToString(document)]).toEqual([xml, xml]);
  expect(serialize(document, { encoding: 'US-ASCII' })).toBe(
    `<?xml version='1.0' encoding='US-ASCII'?>\r\n<a x='&#233;' y='&#49;'><b ></b></a>`,
  );
  expect(serialize(document, { declaration: false })).toBe(xml.split('\n')[1]);
  expect(serialize(document, { indent: 1 })).toBe('<a x="é" y="1">\n <b/>\n</a>');
  expect(serialize(parseXml('<a />', { keepSource }), { declaration: true })).toBe(
    '<?xml version="1.0" encoding="UTF-8"?>\n<a />',
  );
});

const SOURCE = `<?xml version='1.0' encoding='LABEL' ?>\r
<!-- c --><!DOCTYPE a [<!ENTITY t 'x&#38;#38;'><!ENTITY m "m<p:b c='&t;'><b/></p:b>]"><!ENTITY none ''>]>\r
<a xmlns='urn:1' xmlns:p = "urn:2"\r\n   p:a='&t;&#10;"' >]]<b a="'" />>\r<b xmlns=''>&#65;&m;]>&t;<b></b >&none;</b>
<p:a xmlns:p='urn:1'>&m;<![CDATA[\r\n]]><?p  d?></p:a>\n&lt;</a>\n<?p?> `;

/** Functions of two nodes of the document, and of the document. */
const edits = fc.oneof(
  node.map((make) => (first, _, document) => first.after(make(document))),
  node.map((make) => (first, _, document) => first.appendChild(make(document))),
  attribute.map(
    ([qualified, value]) =>
      (first) =>
        first.setAttributeNS?.(...qualified, value),
  ),
  name.map((qualified) => (first, _, document) => first.tagName && document.renameNode(first, ...qualified)),
  text.map((data) => (first) => [1, 3, 4].includes(first.nodeType) && (first.textContent = data)),
  fc.nat(3).map((at) => (first) => first.attributes?.[at] && first.removeAttributeNode(first.attributes[at])),
  fc.constantFrom(
    (first) => first.remove(),
    (first, second) => first.before(second),
    (first, second) => first.appendChild(second),
    (first, second) => first.after(second.cloneNode(true)),
    (first) => first.splitText?.(Math.min(1, first.length)),
    (first) => first.normalize(),
  ),
);

const descendants = (parent) => [...parent.childNodes].flatMap((child) => [child, ...descendants(child)]);

test('after random edits, the output parses to the edited tree', () => {
  const index = fc.noBias(fc.nat(999));
  const steps = fc.array(fc.tuple(edits, index, index), { minLength: 1, maxLength: 6 });
  const modes = fc.tuple(
    fc.constantFrom('UTF-8', 'latin1', 'Shift_JIS', 'ISO-2022-JP'),
    fc.constantFrom('expand', 'keep'),
  );
  let compared = 0;
  const property = fc.property(steps, modes, (chosen, [label, entityReferences]) => {
    const document = parseXml(latin1(SOURCE.replace('LABEL', label)), { keepSource, entityReferences });
    for (const [edit, first, second] of chosen) {
      const nodes = descendants(document);
      try {
        edit(nodes[first % nodes.length], nodes[second % nodes.length], document);
      } catch (error) {
        if (typeof error.code !== 'number') throw error;
      }
    }
    // A copy has no source, and shows whether the tree can be saved at all.
    try {
      serialize(document.cloneNode(true));
    } catch (error) {
      expect(() => serialize(document)).toThrow(error.constructor);
      return;
    }
    compared++;
    expect(meaning(parseXml(serializeToBytes(document)))).toEqual(meaning(document));
  });
  fc.assert(property, { seed: 2001, numRuns: 2000 });
  expect(compared).toBeGreaterThan(1500);
});

test('a node from another document is written anew', () => {
  const other = parseXml(`<b x='&#49;'/>`, { keepSource });
  expect(edited('<a y="2"/>', (a) => a.append(other.documentElement))).toBe('<a y="2"><b x="1"/></a>');
  expect(edited('<a/>', (a) => a.before(implementation.createDocumentType('a', null, 'a.dtd')))).toBe(
    '<!DOCTYPE a SYSTEM "a.dtd">\n<a/>',
  );
});
