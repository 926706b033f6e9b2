// How css-select reads our nodes.
import type { Options } from 'css-select';
import { lowerCase } from '../html/names.js';
import type { Document } from '../interfaces/document.js';
import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { attributeOf, nameAt, valueAt } from '../tree/attribute-slots.js';
import { childElementsOf, elementFrom, isElement, parentOf, previousOf } from '../tree/expanded.js';
import { localKey, localPartOf, type Name } from '../tree/names.js';
import { siblingsOf } from './siblings.js';

type Adapter = NonNullable<Options<Node, Element>['adapter']>;

/** Put before an attribute's local name. */
export const ANY_NAMESPACE = '*|';

const lowerCaseNames = new WeakMap<Name, string>();

function lowerCaseName({ _name: name }: Element): string {
  if (!lowerCaseNames.has(name)) lowerCaseNames.set(name, lowerCase(localKey(name)));
  return lowerCaseNames.get(name)!;
}

function findAttribute({ _attributes: slots }: Element, test: (name: string) => boolean): string | undefined {
  for (let at = 0; at < slots.length; at += 2)
    if (test(nameAt(slots, at).qualifiedName)) return valueAt(slots, at);
  return undefined;
}

function createAdapter(isHtml: boolean): Adapter {
  // For HTML, css-select lowers the case of every name, SVG's `viewBox` too.
  const fold = isHtml ? lowerCase : (name: string) => name;
  const getAttributeValue = (element: Element, wanted: string) => {
    if (wanted.startsWith(ANY_NAMESPACE))
      return findAttribute(element, (name) => ANY_NAMESPACE + fold(localPartOf(name)) === wanted);
    if (isHtml && element._name.localName !== null)
      return findAttribute(element, (name) => fold(name) === wanted);
    return attributeOf(element, wanted) ?? undefined;
  };
  return {
    isTag: isElement,
    getName: isHtml ? lowerCaseName : ({ _name }) => localKey(_name),
    getAttributeValue,
    hasAttrib: (element, name) => getAttributeValue(element, name) !== undefined,
    getParent: parentOf,
    getChildren: childElementsOf,
    getSiblings: (element) => siblingsOf(element as Element).elements,
    prevElementSibling: (node) => elementFrom(previousOf(node), previousOf),
    getText: (node) => node.textContent ?? '',
    removeSubsets: (nodes) => nodes,
  };
}

const XML_ADAPTER = createAdapter(false);
const HTML_ADAPTER = createAdapter(true);

export const adapterFor = (document: Document): Adapter => (document._isHtml ? HTML_ADAPTER : XML_ADAPTER);
