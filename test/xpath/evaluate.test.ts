import { describe, expect, test } from 'vitest';
import * as dom from '../../core/entry/dom.js';
import * as g from '../../core/entry/gdome.js';
import * as java from '../../core/entry/java.js';
import { expectCode, load, names, thrownBy, XML_NS } from '../core/support.js';

const { evaluateXPath, XPathException, XPathResult } = dom;

const shop = () =>
  load(`<!DOCTYPE shop [<!ATTLIST item code ID #IMPLIED>]>
<shop xmlns:m="urn:m" xml:lang="en-GB"><item code="a" m:rank="2">Tea<b/></item><item code="b" xmlns="urn:d"><c xmlns=""/></item></shop>`);

describe('an expression', () => {
  // What the comparison with libxml2 leaves out.
  test.each([
    ['string(1 div 3)', '0.3333333333333333'],
    ['string(1000000 * 1000000 * 1000000 * 1500)', '1500000000000000000000'],
    ['string(-12 div 1000000000)', '-0.000000012'],
    ['concat(-0, 0 div 0, -1 div 0)', '0NaN-Infinity'],
    ['number("1e3")', NaN],
    ['number("+1")', NaN],
    ['1 - - - 1', 0],
    ['round(-0.5)', -0],
    ['2 * 3 mod 4 + 1 = 3 != 1 < 0', true],
    ['substring("12345", -42, 1 div 0)', '12345'],
    ['substring("12345", -1 div 0, 1 div 0)', ''],
    ['count(id("b a b none"))', 2],
    ['name(id(//@code)[1]/*)', 'b'],
    ['lang("EN") and not(lang("e"))', true],
    ['count(item[1]/@code/following::*)', 3],
    ['count(*[2]/@code/preceding::node())', 3],
    ['count(//@*)', 4],
    ['count(namespace::*)', 2],
    ['count(*[2]/namespace::*) * 10 + count(//c/namespace::*)', 32],
    ['count(namespace::m | namespace::* | namespace::m/..)', 3],
    ['concat(name(namespace::m), namespace::m, namespace-uri(namespace::m))', 'murn:m'],
    ['name((item/@code | item/namespace::m | item/b)[1])', 'm'],
    ['count(/node())', 1],
    ['string( child :: item [ 1 ] / text ( ) )', 'Tea'],
  ])('%s is %s', (expression, expected) => {
    expect(evaluateXPath(expression, shop().root)).toBe(expected);
  });

  test('tells a name from an operator by its place', () => {
    const { root } = load('<r><div>6</div><mod>4</mod><or>2</or></r>');
    expect(evaluateXPath('div div or * mod mod mod + * * *', root)).toBe(36);
  });

  test.each([
    ['', 1, 'Expected an expression, but found the end'],
    ['//a[', 5, 'Expected an expression'],
    ['//a[1', 6, 'Expected "]"'],
    ['a b', 3, 'Expected an operator, but found "b"'],
    ['"😀" = \'x', 7, 'never closed'],
    ['a/', 3, 'Expected a name or a node test'],
    ['sibling::a', 1, 'no axis "sibling"'],
    ['1 + lower-case(a)', 5, 'no function lower-case()'],
    ['constructor()', 1, 'no function'],
    ['a/string()', 3, 'cannot be a step'],
    ['concat(1)', 1, 'concat() takes 2 or more arguments, not 1'],
    ['not()', 1, 'not() takes 1 argument, not 0'],
    ['a[$x]', 3, '$x has no value'],
    ['a # b', 3, '"#" means nothing here'],
    ['.[1]', 2, 'Expected an operator'],
    ['('.repeat(5000), 102, 'nests more than 100 deep'],
  ])('%j is refused at column %i', (expression, column, reason) => {
    const error = thrownBy(() => evaluateXPath(expression, shop().doc));
    expect(error).toBeInstanceOf(XPathException);
    expect(error).toMatchObject({ code: dom.INVALID_EXPRESSION_ERR, column });
    expect(error.message).toContain(reason);
    expect(error.message).toContain(`column ${column} of`);
  });

  test.each(['count(1)', 'a | "b"', 'a | (1)[1]', 'a | $n/b'])('%s needs nodes', (expression) => {
    const error = thrownBy(() => evaluateXPath(expression, shop().doc, { variables: { n: 1 } }));
    expect(error).toMatchObject({ code: dom.TYPE_ERR, column: expect.any(Number) });
  });

  test('may be as long as it likes, and as deep as the limit', () => {
    const { root } = shop();
    const chain = (term, operator) => Array(20_000).fill(term).join(operator);
    expect(evaluateXPath(chain('1', '+'), root)).toBe(20_000);
    expect(evaluateXPath(chain('1', '='), root)).toBe(true);
    expect(evaluateXPath(chain('b', ' or '), root)).toBe(false);
    expect(evaluateXPath(chain('.', '|'), root)).toEqual([root]);
    expect(evaluateXPath(`${'self::*['.repeat(100)}1${']'.repeat(100)}`, root)).toEqual([root]);
  });

  test('goes through a tree of any depth', { tags: ['slow'] }, () => {
    const depth = 30_000;
    const { doc } = load(`${'<a>'.repeat(depth)}x${'</a>'.repeat(depth)}`, {
      limits: { maxDepth: Infinity },
    });
    for (const path of ['//a/a', '//a//a', '//a/ancestor::a'])
      expect(evaluateXPath(`count(${path})`, doc)).toBe(depth - 1);
  });

  test('sees edits, and names under several prefixes', () => {
    const { doc, root } = load(
      '<r xmlns:p="urn:n" xmlns:q="urn:n"><p:a/><q:a/><p:b/><p:b xmlns:p="urn:o"/><c/></r>',
    );
    const found = (path) => names(evaluateXPath(path, doc, { namespaces: { n: 'urn:n' } }));
    expect([found('//n:a'), found('//n:b'), found('//c'), found('/r//r')]).toEqual([
      'p:a q:a',
      'p:b',
      'c',
      '',
    ]);
    root.append(doc.createElement('c'));
    expect(found('//c')).toBe('c c');
  });

  test('names HTML in lower case', () => {
    const page = dom.parseHtml('<p CLASS=a>One<svg><g/></svg><P>Two');
    expect(evaluateXPath('concat(//p[@class], name(//P[2]), count(//g))', page)).toBe('Onep0');
    expect(evaluateXPath('count(//s:g)', page, { namespaces: { s: 'http://www.w3.org/2000/svg' } })).toBe(1);
  });
});

describe('evaluateXPath', () => {
  test('takes prefixes from a map, or else from the node', () => {
    const { doc } = shop();
    expect(evaluateXPath('sum(//@m:rank)', doc)).toBe(2);
    expect(evaluateXPath('count(//m:item)', doc, { namespaces: { m: 'urn:d' } })).toBe(1);
    expect(evaluateXPath('count(//m:item)', doc, { namespaces: new Map([['m', 'urn:m']]) })).toBe(0);
    expectCode(dom.NAMESPACE_ERR, () => evaluateXPath('//toString:a', doc, { namespaces: {} }));
    expect(() => evaluateXPath('//a/x:b', doc)).toThrow('"x" stands for no namespace (column 5 of');
  });

  test('takes variables of each type, and keeps their text as text', () => {
    const { root } = shop();
    const [first, second] = root.children;
    const variables = {
      code: "a' or '1",
      n: 2,
      yes: true,
      one: second,
      some: [second, first, second],
      live: root.children,
    };
    const value = (expression) => evaluateXPath(expression, root, { variables });
    expect([value('*[@code = $code]'), value('*[$n]'), value('*[$yes]'), value('$some')]).toEqual([
      [],
      [second],
      [first, second],
      [first, second],
    ]);
    expect(value('concat($one/@code, count($live))')).toBe('b2');
    expect(() => evaluateXPath('$v', root, { variables: { v: {} } })).toThrow('options.variables.v must be');
    expect(() => evaluateXPath('.', root, { namespace: {} })).toThrow('options.namespace is unknown');
  });

  test('starts from any part of a text, from a fragment and from a loose element', () => {
    const { doc, root } = load('<r>a<![CDATA[b]]>c</r>');
    expect(evaluateXPath('concat(., count(self::text() | ../node()))', root.lastChild)).toBe('abc1');
    const fragment = doc.createDocumentFragment();
    fragment.append(doc.createElement('x'));
    expect(evaluateXPath('/x', fragment.firstChild)).toEqual([fragment.firstChild]);
    expect(evaluateXPath('/', root.cloneNode())[0].nodeName).toBe('r');
  });
});

describe('DOM Level 3 XPath', () => {
  test.each([
    ['an attribute', (root) => root.setAttribute('k', '')],
    ['text', (root) => root.firstChild.firstChild.appendData('!')],
    ['a comment', (root) => root.append(root.ownerDocument.createComment(''))],
  ])('a change to %s ends an iterator, but not a snapshot', (_what, change) => {
    const { doc, root } = shop();
    const [iterator, snapshot] = [XPathResult.ANY_TYPE, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE].map((type) =>
      doc.evaluate('//@code', doc, null, type),
    );
    expect(iterator.iterateNext().firstChild.data).toBe('a');
    expect(iterator.invalidIteratorState).toBe(false);
    change(root);
    expectCode(dom.INVALID_STATE_ERR, () => iterator.iterateNext());
    expect(snapshot.snapshotItem(1).value).toBe('b');
  });

  test('a resolver is a function, an object or a node, and is asked only when compiling', () => {
    const { doc, root } = shop();
    const asked = [];
    const expression = doc.createExpression('sum(//@m:rank)', (prefix) => asked.push(prefix) && 'urn:m');
    expect([expression.evaluate(doc).numberValue, expression.evaluate(root).numberValue, asked]).toEqual([
      2,
      2,
      ['m'],
    ]);
    for (const resolver of [root, doc.createNSResolver(doc)])
      expect(doc.evaluate('//@m:rank', doc, resolver, 2).stringValue).toBe('2');
    expect(() => doc.evaluate('.', doc, {})).toThrow(
      'expected a function or an object with lookupNamespaceURI',
    );
    expectCode(dom.NOT_SUPPORTED_ERR, () => doc.evaluate('.', doc, null, 10));
    expect(new dom.XPathEvaluator().evaluate('name(*)', shop().doc).stringValue).toBe('shop');
  });

  test('a namespace node is read-only, and belongs to its element', () => {
    const { doc, root } = shop();
    const [xml, node] = evaluateXPath('namespace::*', root);
    expect(node).toBeInstanceOf(dom.XPathNamespace);
    expect([
      node.nodeType,
      node.nodeName,
      node.prefix,
      node.ownerElement,
      xml.namespaceURI,
      String(node),
    ]).toEqual([13, '#namespace', 'm', root, XML_NS, 'xmlns:m="urn:m"']);
    expectCode(dom.NO_MODIFICATION_ALLOWED_ERR, () => (node.nodeValue = ''));
    expectCode(dom.NOT_SUPPORTED_ERR, () => doc.importNode(node));
    expectCode(dom.HIERARCHY_REQUEST_ERR, () => root.append(node));
  });

  test('works through the java wrappers', () => {
    const doc = java.wrap(shop().doc);
    const result = doc.evaluate(
      '//@m:rank',
      doc,
      doc.createNSResolver(doc),
      java.XPathResult.FIRST_ORDERED_NODE_TYPE,
      null,
    );
    expect(result.getSingleNodeValue()).toBeInstanceOf(java.Attr);
  });

  test("works through gdome2's functions, and leaks no handle", () => {
    const exc = { code: 0 };
    const before = g.gdome_live_handles();
    const [doc, evaluator] = [g.wrap(shop().doc), g.gdome_xpeval_mkref()];
    const [resolver, blank] = [g.gdome_xpnsresolv_mkref(doc), g.gdome_xpeval_createResult(evaluator, exc)];
    const result = g.gdome_xpeval_evaluate(
      evaluator,
      '*/*[@m:rank]',
      doc,
      resolver,
      g.GDOME_ANY_TYPE,
      blank,
      exc,
    );
    const item = g.gdome_xpresult_iterateNext(result, exc);
    expect([
      g.unwrap(item).textContent,
      g.gdome_xpnsresolv_lookupNamespaceURI(resolver, 'm', exc).str,
    ]).toEqual(['Tea', 'urn:m']);
    g.gdome_xpresult_numberValue(result, exc);
    expect(exc.code).toBe(g.GDOME_TYPE_ERR);
    expect(g.gdome_xpeval_evaluate(evaluator, '[', doc, null, 0, null, exc)).toBeNull();
    expect(exc.code).toBe(g.GDOME_INVALID_EXPRESSION_ERR);
    expect(g.gdome_xpeval_createResult(null, exc)).toBeNull();
    for (const handle of [doc, evaluator, resolver, blank, result, item]) handle.vtab.unref(handle, exc);
    expect(g.gdome_live_handles()).toBe(before);
  });
});
