// Each case runs on xmldom and on ours, and must give the same result.
import * as theirs from '@xmldom/xmldom';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as ours from '../../core/entry/xmldom.js';
import { element as anyElement } from '../xml/arbitrary-trees.js';

const { HTML, SVG, XMLNS } = theirs.NAMESPACE;

const FIELDS = (
  'nodeType nodeName nodeValue localName prefix namespaceURI textContent data length target tagName name value ' +
  'specified publicId systemId internalSubset lineNumber columnNumber baseURI isConnected contentType type'
).split(' ');

function outline(node) {
  const fields = Object.fromEntries(FIELDS.map((field) => [field, node[field]]));
  const children = node.nodeType === 2 ? [] : Array.from(node.childNodes, outline);
  return {
    ...fields,
    markup: String(node),
    attributes: node.attributes && Array.from(node.attributes, outline),
    children,
  };
}

function runOn(dom, scenario) {
  const parse = (source, type = 'text/xml', options = {}) =>
    new dom.DOMParser({ onError: dom.onWarningStopParsing, ...options }).parseFromString(source, type);
  return scenario({ ...dom, parse, implementation: new dom.DOMImplementation() });
}

const expectAlike = (scenario) => expect(runOn(ours, scenario)).toStrictEqual(runOn(theirs, scenario));

function failureOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

test('it exports what xmldom does', () => {
  const names = (dom) => Object.keys(dom.default).sort();
  expect(names(ours)).toEqual(names(theirs));
  for (const name of ['MIME_TYPE', 'NAMESPACE', 'ExceptionCode', 'DOMExceptionName'])
    expect({ ...ours[name] }).toEqual({ ...theirs[name] });
});

describe('parsing', () => {
  test.each([
    [
      '<?xml version="1.0"  encoding="UTF-8" ?>\n<!-- c -->\n\n<a b="1"\n  c = \'2\'>t\n<d/><![CDATA[<]]><?p  d ?></a>\n<?q r?>\n',
    ],
    ['\n <p:a xmlns:p="1" xmlns="2" p:b="&lt;&#10;\t" xml:lang="en">😀&amp;<c xmlns=""/></p:a>'],
    ['<a>1\r\n2\r3\x854\u20285\u2029<b/></a>'],
    ['<a>1<![CDATA[]]>2<b><![CDATA[]]></b></a>'],
    ['<!DOCTYPE a><a/>'],
    [`<!--<!DOCTYPE b>--><!DOCTYPE a SYSTEM 'a.dtd'><a/>`],
    ['<!DOCTYPE a PUBLIC "-//A//EN" "a.dtd" [<!ELEMENT a ANY>]>\n<a/>'],
    ['<a><b/></a>', 'image/svg+xml'],
    ['<p>&nbsp;<br/><script/></p>', 'application/xhtml+xml'],
    ['<p:a><b/></p:a>', 'text/xml', { xmlns: { p: '1', '': '2' } }],
    ['<a b="1">\r\n\u2028</a>', 'text/xml', { normalizeLineEndings: (source) => source }],
    ['<a b="1"/>', 'text/xml', { locator: false }],
    ['<math><mi>&alpha;</mi><mo stretchy="false">&lt;</mo><mspace/></math>', 'text/html'],
    [
      `<!doctype html>\n<html><head><title>a &amp; <b></title><style>a>b{}</style></head>\n<BODY class='c'><input disabled><br><svg xmlns="${SVG}" viewBox="0"><a xmlns:x="1" x:y="2"/></svg><!--c--></body></html>\n`,
      'text/html',
      { locator: false },
    ],
  ])('%j', (source, type, options) => expectAlike(({ parse }) => outline(parse(source, type, options))));

  test.each([
    '',
    'text',
    '<a>',
    '<a></b>',
    '<a/><b/>',
    '<p:a/>',
    '<a b="1" b="2"/>',
    ' <?xml version="1.0"?><a/>',
    Buffer.from('<a/>'),
  ])('refuses %j with a report and a ParseError', (source) =>
    expectAlike(({ parse, ParseError }) => {
      const levels = [];
      const error = failureOf(() => parse(source, 'text/xml', { onError: (level) => levels.push(level) }));
      return [levels.at(-1), error instanceof ParseError, error instanceof Error, error.name];
    }),
  );

  test('a handler that throws ends the parse, and an unknown type is refused', () =>
    expectAlike(({ parse, onErrorStopParsing }) => [
      failureOf(() => parse('<a>\ufffd</a>')).name,
      String(parse('<a>\ufffd</a>', 'text/xml', { onError: onErrorStopParsing })),
      failureOf(() => parse('<!DOCTYPE a SYSTEM "a"><a>&e;</a>', 'text/xml', { onError: onErrorStopParsing }))
        .name,
      failureOf(() => parse('<a/>', 'text/plain')).name,
    ]));
});

describe('building', () => {
  test.each([[null], [''], ['urn:a'], [HTML], [SVG]])('in a document of the namespace %s', (namespace) =>
    expectAlike(({ implementation }) => {
      const doctype = implementation.createDocumentType('a', '"p"', '"s"', '<!ELEMENT a ANY>');
      const document = implementation.createDocument(namespace, 'a', doctype);
      const child = document.documentElement.appendChild(document.createElement('Child'));
      for (const [name, value] of Object.entries({ b: 1, 'p:c': null, '@d': undefined, E: ['x', 'y'] }))
        child.setAttribute(name, value);
      child.appendChild(document.createTextNode(undefined));
      child.appendChild(document.createElement('br'));
      document.insertBefore(document.createProcessingInstruction('xml', 'version="1.0"'), doctype);
      document.insertBefore(document.createTextNode('\n'), doctype);
      return [outline(document), doctype.ownerDocument === document, document.ownerDocument === document];
    }),
  );

  test.each([[undefined], ['A & B'], [false]])('createHTMLDocument(%s)', (title) =>
    expectAlike(({ implementation }) => {
      const document = implementation.createHTMLDocument(title);
      const script = document.createElement('SCRIPT');
      script.setAttribute('SRC', 'a');
      script.textContent = 'a < b';
      return [
        outline(document),
        outline(script),
        script.getAttribute('Src'),
        document.getElementsByTagName('BODY').length,
      ];
    }),
  );

  test("createDocument('', '', 0) makes an empty one", () =>
    expectAlike(({ implementation }) => outline(implementation.createDocument('', '', 0))));

  test('a node of another document moves as it is', () =>
    expectAlike(({ parse }) => {
      const [from, to] = [
        parse('<!DOCTYPE a><a xmlns:p="1" x="1">\n<p:b c="2">t</p:b><d/><e/></a>'),
        parse('<z><y/></z>'),
      ];
      const [, b, d, e] = Array.from(from.documentElement.childNodes);
      const z = to.documentElement;
      const isSame = z.appendChild(b) === b;
      z.replaceChild(d, z.firstChild);
      const fragment = from.createDocumentFragment();
      fragment.appendChild(e);
      z.insertBefore(fragment, b);
      z.setAttributeNode(from.createAttribute('w'));
      z.attributes[0].value = 'v';
      to.insertBefore(from.doctype, z);
      return [isSame, String(from), String(to), outline(b), to.getElementsByTagName('p:b')[0] === b];
    }));

  test('an element is renamed by assignment', () =>
    expectAlike(({ parse }) => {
      const document = parse('<a><svg b="1">t</svg></a>');
      const names = { nodeName: 'symbol', tagName: 'symbol', localName: 'symbol', namespaceURI: SVG };
      const renamed = Object.assign(document.documentElement.firstChild, names);
      return [outline(renamed), document.getElementsByTagName('symbol').length];
    }));

  test('lookups', () =>
    expectAlike(({ parse }) => {
      const document = parse('<a xmlns="1" xmlns:p="2" p:x="3"><b id="i" class="c d"/>t</a>');
      const a = document.documentElement;
      a.setAttributeNS('2', 'q:x', '4');
      return [
        [
          a.getAttribute('y'),
          a.getAttributeNS('2', 'y'),
          a.getAttribute(undefined),
          a.getQualifiedName(),
          String(a),
        ],
        [
          a.lookupNamespaceURI(''),
          a.lookupNamespaceURI('p'),
          a.lookupPrefix('1'),
          a.lookupPrefix('2'),
          a.lookupPrefix('3'),
        ],
        [
          String(document.getElementById('i')),
          document.getElementById('j'),
          String(a.getElementsByClassName('d c')),
        ],
        [
          Object.hasOwn(document, 'documentElement'),
          a.lastChild.getRootNode() === document,
          a.children.length,
        ],
        a.firstChild.compareDocumentPosition(a.lastChild),
      ];
    }));

  test('classes and exceptions', () =>
    expectAlike((dom) => {
      const document = dom.parse('<a b="1">t<![CDATA[c]]><?p d?><!--c--></a>');
      const a = document.documentElement;
      const error = failureOf(() => a.removeChild(document));
      const values = [
        document,
        a,
        ...a.childNodes,
        a.attributes[0],
        a.attributes,
        a.childNodes,
        a.children,
        error,
      ];
      const classes = Object.keys(theirs.default)
        .filter((name) => /^[A-Z]/.test(name) && dom[name].prototype)
        .sort();
      const made = [
        new dom.DOMException('m', 'AbortError'),
        new dom.DOMException(3, 'm'),
        new dom.DOMException('m'),
        new dom.DOMException('m', 'DataError'),
      ];
      return [
        values.map((value) => classes.filter((name) => value instanceof dom[name])),
        [
          error.name,
          error.code,
          dom.DOMException.TIMEOUT_ERR,
          dom.Node.TEXT_NODE,
          a.DOCUMENT_POSITION_CONTAINS,
        ],
        made.map(({ name, code, message }) => [name, code, message]),
      ];
    }));
});

describe('lists', () => {
  const indices = (list) => Object.keys(list).filter((key) => /^\d+$/.test(key));

  test('hold their items as properties', () =>
    expectAlike(({ parse }) => {
      const a = parse('<a x="1" y="2"><b/>t<b/></a>').documentElement;
      const lists = [a.childNodes, a.attributes, a.getElementsByTagName('b')];
      const look = () =>
        lists.map((list) => [list.length, Array.from(list, String), list.item(9), list.item(-1), list[9]]);
      const before = [
        look(),
        lists.map(indices),
        a.childNodes.indexOf(a.lastChild),
        a.childNodes.filter((node) => node.data).length,
      ];
      a.removeAttribute('x');
      a.removeChild(a.firstChild);
      return [before, look(), indices(a.childNodes), String(a.childNodes)];
    }));

  test('a search can be emptied by index', () =>
    expectAlike(({ parse }) => {
      const document = parse('<a><b/><b/><b/></a>');
      Array.prototype.forEach.call(document.getElementsByTagName('b'), (b) => b.parentNode.removeChild(b));
      return String(document);
    }));

  test('follow random edits', () => {
    const edits = fc.array(fc.tuple(fc.nat(2), fc.nat(9), fc.nat(9)), { maxLength: 20 });
    const scenario =
      (steps) =>
      ({ parse }) => {
        const document = parse('<a/>');
        const a = document.documentElement;
        const [children, found] = [a.childNodes, a.getElementsByTagName('*')];
        return steps.map(([kind, first, second], step) => {
          const [node, anchor] = [children.item(first), children.item(second)];
          if (kind === 0 || node === null) a.insertBefore(document.createElement(`e${step}`), anchor);
          else if (kind === 1) a.removeChild(node);
          else if (node !== anchor) a.insertBefore(node, anchor);
          return [String(children), indices(children), String(found)];
        });
      };
    fc.assert(
      fc.property(edits, (steps) => void expectAlike(scenario(steps))),
      { seed: 12 },
    );
  });
});

describe('serializing', () => {
  test('random trees, wherever xmldom writes what parses to the same names', () => {
    const names = (node) =>
      [
        node,
        ...(node.attributes ?? []),
        ...[...node.childNodes].flatMap((child) => (child.nodeType === 1 ? [child] : [])),
      ]
        .map((each, at) =>
          at > 0 && each.nodeType === 1
            ? names(each)
            : each.namespaceURI === XMLNS
              ? []
              : [each.localName, each.namespaceURI],
        )
        .flat(9)
        .join();
    let compared = 0;
    const property = fc.property(anyElement, (make) => {
      const build = ({ implementation }) => make(implementation.createDocument(null, ''));
      let expected;
      try {
        const built = runOn(theirs, build);
        expected = String(built);
        if (names(runOn(theirs, ({ parse }) => parse(expected)).documentElement) !== names(built)) return;
      } catch {
        return;
      }
      compared++;
      expect(String(runOn(ours, build))).toBe(expected);
    });
    fc.assert(property, { seed: 12, numRuns: 1500 });
    expect(compared).toBeGreaterThan(200);
  });

  test('a filter leaves out and replaces', () =>
    expectAlike(({ parse, XMLSerializer }) => {
      const document = parse('<a b="1" c="2"><!--d--><e>f</e>g</a>');
      const nodeFilter = (node) =>
        ({ b: null, '#comment': undefined, e: '<E/>' })[node.nodeName] ??
        (/^(a|c|#text|#document)$/.test(node.nodeName) && node);
      const serializer = new XMLSerializer();
      return [
        serializer.serializeToString(document, nodeFilter),
        document.toString({ nodeFilter }),
        document.childNodes.toString(nodeFilter),
      ];
    }));

  test.each([
    ['a comment', (document) => document.createComment('--><a/><!--')],
    ['an instruction', (document) => document.createProcessingInstruction('p', '?>')],
    ['a declaration', (document) => document.createProcessingInstruction('xml', 'version="1.0"')],
    ['text', (document) => document.createTextNode('\x01')],
    ['a name', (document) => document.createElement('a b')],
    ['a section', (document) => Object.assign(document.createCDATASection(''), { data: ']]>' })],
    [
      'a subset',
      ({ implementation }) =>
        implementation.createDocument(null, 'a', implementation.createDocumentType('a', '', '', ']><a/>')),
    ],
    ['a document', (document) => document.implementation.createDocument(null, '')],
  ])('requireWellFormed refuses %s that is otherwise written', (_, make) =>
    expectAlike(({ parse }) => {
      const node = make(parse('<a/>'));
      return [
        String(node),
        node.toString({ splitCDATASections: false }),
        failureOf(() => node.toString({ requireWellFormed: true })).name,
      ];
    }),
  );
});
