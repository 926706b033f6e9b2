import { inspect } from 'node:util';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import * as dom from '../../core/entry/dom.js';
import * as java from '../../core/entry/java.js';
import * as smart from '../../core/entry/smart.js';
import { blank, expectCode, library, load, names, NS, thrownBy } from './support.js';

const { parseHtml, parseXml } = dom;
const { window } = new JSDOM();

test('insertions and element traversal do what jsdom does', () => {
  const XML = '<r><a>1<b/><!--2--><c><d/></c></a>3<e/></r>';
  const step = fc.tuple(
    fc.constantFrom('append', 'prepend', 'replaceChildren', 'before', 'after', 'replaceWith', 'remove'),
    fc.nat(8),
    fc.array(fc.oneof(fc.nat(10), fc.constant('s')), { maxLength: 3 }),
  );
  const everyNode = (node) => [node, ...[...node.childNodes].flatMap(everyNode)];
  const worldOf = (parse) => [
    ...everyNode(parse(XML).documentElement),
    parse('<f><g/></f>').documentElement,
    parse('<h/>').createDocumentFragment(),
  ];
  const relatives = [
    'parentNode',
    'nextSibling',
    'parentElement',
    'previousElementSibling',
    'nextElementSibling',
    'firstElementChild',
    'lastElementChild',
  ];
  const stateOf = (nodes) =>
    nodes.map((node) => [
      node.textContent,
      Array.from(node.children ?? [], (child) => nodes.indexOf(child)),
      node.contains(nodes[3]),
      ...relatives.map((key) => nodes.indexOf(node[key])),
    ]);

  fc.assert(
    fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
      const ours = worldOf(parseXml);
      const theirs = worldOf((xml) => new window.DOMParser().parseFromString(xml, 'text/xml'));
      for (const [method, at, items] of steps) {
        if (!(method in theirs[at]) || (at === 0 && !/pend|Children/.test(method)) || items.includes(0))
          continue;
        const call = (nodes) => nodes[at][method](...items.map((item) => nodes[item] ?? item));
        const before = stateOf(ours);
        try {
          call(theirs);
        } catch ({ code }) {
          // jsdom has moved some of the nodes by now, and we have not.
          expectCode(code, () => call(ours));
          return void expect(stateOf(ours)).toEqual(before);
        }
        call(ours);
        expect(stateOf(ours)).toEqual(stateOf(theirs));
      }
    }),
    { seed: 4, numRuns: 300 },
  );
});

test('a document takes one root and no text, and a refusal changes nothing', () => {
  const { doc, root } = load('<!--a--><r><b/></r>');
  const child = root.firstChild;
  expectCode(dom.HIERARCHY_REQUEST_ERR, () => doc.append(doc.createComment(''), child));
  expectCode(dom.HIERARCHY_REQUEST_ERR, () => doc.replaceChildren(child, 'text'));
  expect(() => root.append('text', undefined)).toThrow('ParentNode.append: expected a string');
  expect(String(doc)).toBe('<!--a--><r><b/></r>');
  root.replaceWith(child);
  expect(doc.documentElement).toBe(child);
});

test('element traversal sees through references', () => {
  const { book, sealed } = library();
  book.append(book.ownerDocument.createElement('z'));
  expect([
    names(book.children),
    book.firstElementChild,
    sealed.parentElement,
    sealed.nextElementSibling,
  ]).toEqual(['by z', sealed, book, book.lastChild]);
  expect([book.children, book.childElementCount, book.querySelector(':scope > by')]).toEqual([
    book.children,
    2,
    sealed,
  ]);
  expectCode(dom.NO_MODIFICATION_ALLOWED_ERR, () => sealed.remove());
});

test('getElementsByClassName is live, and ignores case only in quirks mode', () => {
  const { root } = load('<r><a class="x  y"/><b class="y xx"/><c class="X y"/></r>');
  const found = root.getElementsByClassName(' y x');
  expect([names(found), root.getElementsByClassName(' ').length]).toEqual(['a', 0]);
  root.lastChild.setAttribute('class', 'y\tx');
  expect(names(found)).toBe('a c');
  expect(
    ['', '<!DOCTYPE html>'].map(
      (doctype) => parseHtml(`${doctype}<p class=A>`).getElementsByClassName('a').length,
    ),
  ).toEqual([1, 0]);
});

test('lists have forEach, keys, values and entries', () => {
  const { root } = load('<r k=""><a/><b/></r>');
  const seen = [];
  root.children.forEach(function (child, index, list) {
    seen.push([child.nodeName, index, list === root.children, this]);
    root.append(child.cloneNode());
  }, 'this');
  expect(seen).toEqual([
    ['a', 0, true, 'this'],
    ['b', 1, true, 'this'],
  ]);
  expect([[...root.childNodes.keys()], [...root.attributes.entries()]]).toEqual([
    [0, 1, 2, 3],
    [[0, root.attributes[0]]],
  ]);
  java
    .wrap(root)
    .getChildNodes()
    .forEach((child) => expect(child).toBeInstanceOf(java.Element));
});

describe('innerHTML and outerHTML', () => {
  test("in XML use the prefixes in scope, and the document's DTD", () => {
    const { doc, root } = load(
      `<!DOCTYPE r [<!ENTITY e "<i/>"><!ATTLIST p:a k CDATA "v">]><r xmlns="${NS}" xmlns:p="urn:p"><old/></r>`,
    );
    root.innerHTML = 'x &amp; <p:a>&e;</p:a><!--c-->';
    expect([root.children[0].namespaceURI, doc.querySelector('i').namespaceURI]).toEqual(['urn:p', NS]);
    expect(root.innerHTML).toBe(`x &amp; <p:a xmlns:p="urn:p" k="v"><i xmlns="${NS}"/></p:a><!--c-->`);
    root.children[0].outerHTML = '<b/><c/>';
    expect(names(root.childNodes)).toBe('#text b c #comment');
    expectCode(dom.NO_MODIFICATION_ALLOWED_ERR, () => (root.outerHTML = '<r/>'));
    root.innerHTML = null;
    expect(root.firstChild).toBeNull();
  });

  test.each(['<a>', '</r>', '&no;', '&bad;', '<q:a/>', '\0', '<!DOCTYPE a>'])(
    'in XML refuse %j, and change nothing',
    (markup) => {
      const { root } = load('<!DOCTYPE r [<!ENTITY bad "<a>">]><r>kept</r>');
      const [error, again] = [0, 1].map(() => thrownBy(() => (root.innerHTML = `\n${markup}`)));
      expect(error).toMatchObject({ code: dom.SYNTAX_ERR, cause: { line: 2 }, message: again.message });
      expect(root.innerHTML).toBe('kept');
    },
  );

  test.each([
    ['div', '<p>a<p>b &amp; <br>c<td>d'],
    ['tr', '<td>a<td>b'],
    ['table', '<tr><td>a</tr>b'],
    ['select', '<option>a<optgroup><option>b'],
    ['script', 'a < b && "<p>"'],
    ['textarea', '<p>&lt;'],
    ['html', '<title>t</title>b'],
    ['form', '<form><input>'],
  ])('in HTML read the content of %s as jsdom does', (tag, markup) => {
    const [ours, theirs] = [parseHtml(''), window.document].map((page) =>
      Object.assign(page.createElement(tag), { innerHTML: markup }),
    );
    expect([ours.innerHTML, ours.outerHTML]).toEqual([theirs.innerHTML, theirs.outerHTML]);
  });

  test('in HTML keep lists live, and the depth limited', () => {
    const page = parseHtml('<p><svg></svg>', { limits: { maxDepth: 6 } });
    const { links } = page;
    expect(links.length).toBe(0);
    page.querySelector('svg').innerHTML = '<g/>';
    expect(page.querySelector('g').namespaceURI).toBe('http://www.w3.org/2000/svg');
    page.body.firstChild.outerHTML = '<a href=x>1</a><a href=y>2</a>';
    expect(links.length).toBe(2);
    expect(() => (page.body.innerHTML = '<b>'.repeat(7))).toThrow(
      'Element.innerHTML: elements nest more than 6 deep',
    );
  });
});

describe('String(node)', () => {
  test('is its markup, in every style', () => {
    const { root } = load('<r k="&quot;">a &lt; b</r>');
    expect(
      [root, root.firstChild, root.attributes[0], java.wrap(root), smart.wrap(root)].map(String),
    ).toEqual([root.outerHTML, 'a &lt; b', 'k="&quot;"', root.outerHTML, root.outerHTML]);
    expect(`${parseHtml('<br>').body}`).toBe('<body><br></body>');
    expect(String(dom.implementation.createDocument(null, null))).toBe('');
  });

  test('does not let a node pass for a string', () => {
    const { root } = blank();
    for (const value of [root, java.wrap(root), java.wrap(root.childNodes)])
      expect(() => root.setAttribute('k', value)).toThrow('expected a string');
  });
});

test('a java wrapper has equals, and prints as its object does', () => {
  const { root } = load('<r><a/></r>');
  const wrapper = java.wrap(root);
  expect(
    [java.wrap(root), wrapper.getFirstChild(), root, null].map((other) => wrapper.equals(other)),
  ).toEqual([true, false, false, false]);
  expect([String(wrapper.getChildNodes()), inspect(wrapper), inspect(smart.wrap(root))]).toEqual([
    '[object NodeList]',
    '[Element <r>]',
    '[Element <r>]',
  ]);
});

test('an interface without a constructor says so', () => {
  const constructible =
    /^(Document|DocumentEvent|HTMLDocument|DOMImplementation|DOMParser|XMLSerializer|XPathEvaluator|XmlParseError|\w+Exception)$/;
  const interfaces = Object.keys(dom).filter(
    (name) => /^[A-Z]/.test(name) && typeof dom[name] === 'function' && !constructible.test(name),
  );
  expect(interfaces.length).toBeGreaterThan(80);
  for (const name of interfaces)
    expect(() => new dom[name]('x'), name).toThrow(/^new \w+: this interface has no constructor/);
  expect(() => new dom.Text('x')).toThrow(
    'new Text: this interface has no constructor; use document.createTextNode.',
  );
  expect(() => new dom.HTMLDivElement()).toThrow('use document.createElement');
  expect(() => new dom.MouseEvent('click')).toThrow('use document.createEvent');
});
