// DOM Level 3 XPath's way to the engine.
import type * as dom from '../../generated/typescript/index.js';
import type { Document } from '../interfaces/document.js';
import { domError } from '../interfaces/dom-exception.js';
import { asNode, type Node } from '../interfaces/node.js';
import { asCallback, asOptionalString, asString, noConstructor } from '../tree/arguments.js';
import { WRONG_DOCUMENT_ERR } from '../tree/constants.js';
import { XML_NAMESPACE } from '../tree/names.js';
import { asXPathNode, compile, Program } from './program.js';
import { asResultType, XPathResult } from './result.js';

type Resolver = dom.XPathNSResolver | null;

function compileWith(expression: string, given: Resolver | undefined, member: string): Program {
  const resolver = given == null ? null : asCallback(given, 'lookupNamespaceURI', member);
  const resolve = (prefix: string) =>
    asOptionalString(
      typeof resolver === 'function' ? resolver(prefix) : resolver?.lookupNamespaceURI(prefix),
      member,
    );
  return compile(asString(expression, member), resolve, member);
}

function asContext(value: unknown, document: Document | null, member: string): Node {
  const node = asXPathNode(value, member);
  if (document === null || node._state.document === document) return node;
  throw domError(WRONG_DOCUMENT_ERR, member, `${node._describe()} belongs to another document`);
}

function resultOf(program: Program, context: Node, type: number | undefined, member: string): XPathResult {
  const wanted = asResultType(type, member);
  return new XPathResult(context._state.document, program.run(context), wanted);
}

export class XPathExpression implements dom.XPathExpression {
  readonly #program: Program;
  readonly #document: Document | null;

  constructor(program: Program, document: Document | null) {
    if (!(program instanceof Program)) throw noConstructor(this);
    this.#program = program;
    this.#document = document;
  }

  get [Symbol.toStringTag](): string {
    return 'XPathExpression';
  }

  evaluate(contextNode: Node, type?: number, _result?: XPathResult | null): XPathResult {
    const member = 'XPathExpression.evaluate';
    return resultOf(this.#program, asContext(contextNode, this.#document, member), type, member);
  }
}

export class XPathEvaluator implements dom.XPathEvaluator {
  /** The one document whose nodes it takes, or null for any. */
  _document: Document | null = null;

  get [Symbol.toStringTag](): string {
    return 'XPathEvaluator';
  }

  createExpression(expression: string, resolver?: Resolver): XPathExpression {
    return new XPathExpression(
      compileWith(expression, resolver, 'XPathEvaluator.createExpression'),
      this._document,
    );
  }

  createNSResolver(nodeResolver: Node): dom.XPathNSResolverObject {
    const node = asNode(nodeResolver, 'XPathEvaluator.createNSResolver');
    return {
      lookupNamespaceURI: (prefix) => (prefix === 'xml' ? XML_NAMESPACE : node.lookupNamespaceURI(prefix)),
    };
  }

  evaluate(
    expression: string,
    contextNode: Node,
    resolver?: Resolver,
    type?: number,
    _result?: XPathResult | null,
  ): XPathResult {
    const member = 'XPathEvaluator.evaluate';
    const context = asContext(contextNode, this._document, member);
    return resultOf(compileWith(expression, resolver, member), context, type, member);
  }
}
