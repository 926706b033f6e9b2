// XPath 1.0, 2.3, on the DOM's nodes as DOM Level 3 XPath maps them.
import { lowerCase, upperCase } from '../html/names.js';
import type { Node } from '../interfaces/node.js';
import {
  COMMENT_NODE,
  DOCUMENT_TYPE_NODE,
  ENTITY_REFERENCE_NODE,
  PROCESSING_INSTRUCTION_NODE,
} from '../tree/constants.js';
import { isElement, isText, previousOf } from '../tree/expanded.js';
import type { AxisName } from './axes.js';
import { ANY_NAME, NameTest } from './name-test.js';
import type { XPathNamespace } from './namespace-node.js';
import type { NodeTest, QualifiedName } from './syntax.js';

/** The namespace of each prefix in an expression. */
export type Prefixes = ReadonlyMap<string, string>;

export interface CompiledTest {
  readonly passes: (node: Node) => boolean;
  /** What the axis may test itself. */
  readonly name?: NameTest;
}

/** Adjacent text is one node to XPath. The first that is not empty stands for it. */
function startsText(node: Node): boolean {
  if (!isText(node) || node._data === '') return false;
  for (let at = previousOf(node); isText(at); at = previousOf(at)) if (at._data !== '') return false;
  return true;
}

function isXPathNode(node: Node): boolean {
  const type = node.nodeType;
  return isText(node) ? startsText(node) : type !== ENTITY_REFERENCE_NODE && type !== DOCUMENT_TYPE_NODE;
}

export function nameTestFor(
  { prefix, localName }: QualifiedName,
  prefixes: Prefixes,
  axis: AxisName,
): NameTest {
  const inHtml = axis === 'attribute' ? lowerCase(localName) : upperCase(localName);
  return new NameTest(prefix === null ? null : prefixes.get(prefix)!, localName, inHtml);
}

export function compileTest(test: NodeTest, prefixes: Prefixes, axis: AxisName): CompiledTest {
  switch (test.kind) {
    case 'node':
      return { passes: isXPathNode };
    case 'text':
      return { passes: startsText };
    case 'element':
      return { passes: isElement, name: ANY_NAME };
    case 'comment':
      return { passes: (node) => node.nodeType === COMMENT_NODE };
    case 'processing-instruction':
      return {
        passes: (node) =>
          node.nodeType === PROCESSING_INSTRUCTION_NODE && node.nodeName === (test.target ?? node.nodeName),
      };
  }
  const { prefix, localName } = test.name;
  if (axis === 'namespace')
    return {
      passes: (node) =>
        prefix === null && (localName === '*' || localName === (node as XPathNamespace)._prefix),
    };
  const name = nameTestFor(test.name, prefixes, axis);
  return { name, passes: axis === 'attribute' ? () => true : (node) => name.passesElement(node) };
}
