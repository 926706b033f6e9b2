import { Attr, attrAt, attrOrNull } from '../interfaces/attr.js';
import { domError } from '../interfaces/dom-exception.js';
import type { Element } from '../interfaces/element.js';
import { NamedNodeMap } from '../interfaces/named-node-map.js';
import { asNode, type Node } from '../interfaces/node.js';
import { attachAttr, removeAttributeAt, requiredAttr } from '../mutation/attribute-mutation.js';
import { checkSameDocument, checkWritable } from '../mutation/hierarchy.js';
import { asInteger } from '../tree/arguments.js';
import { findByName, findByNamespace } from '../tree/attribute-slots.js';
import { HIERARCHY_REQUEST_ERR } from '../tree/constants.js';

/** `Element.attributes`: a view that holds nothing of its own. */
export class AttributeMap extends NamedNodeMap<Attr> {
  readonly #element: Element;

  constructor(element: Element) {
    super();
    this.#element = element;
  }

  get length(): number {
    return this.#element._attributes.length / 2;
  }

  item(index: number): Attr | null {
    const at = asInteger(index, 'NamedNodeMap.item') * 2;
    return at >= 0 && at < this.#element._attributes.length ? attrAt(this.#element, at) : null;
  }

  getNamedItem(name: string): Attr | null {
    return attrOrNull(this.#element, findByName(this.#element, name, 'NamedNodeMap.getNamedItem'));
  }

  getNamedItemNS(namespaceURI: string | null, localName: string): Attr | null {
    const at = findByNamespace(this.#element, namespaceURI, localName, 'NamedNodeMap.getNamedItemNS');
    return attrOrNull(this.#element, at);
  }

  setNamedItem(arg: Node): Attr | null {
    return this.#set(arg, false, 'NamedNodeMap.setNamedItem');
  }

  setNamedItemNS(arg: Node): Attr | null {
    return this.#set(arg, true, 'NamedNodeMap.setNamedItemNS');
  }

  removeNamedItem(name: string): Attr {
    const member = 'NamedNodeMap.removeNamedItem';
    return this.#remove(findByName(this.#element, name, member), name, member);
  }

  removeNamedItemNS(namespaceURI: string | null, localName: string): Attr {
    const member = 'NamedNodeMap.removeNamedItemNS';
    return this.#remove(findByNamespace(this.#element, namespaceURI, localName, member), localName, member);
  }

  #set(arg: Node, byNamespace: boolean, member: string): Attr | null {
    const node = asNode(arg, member);
    if (node instanceof Attr) return attachAttr(this.#element, node, byNamespace, member);
    checkWritable(this.#element, member);
    checkSameDocument(this.#element, node, member);
    throw domError(HIERARCHY_REQUEST_ERR, member, `${node._describe()} cannot be an attribute`);
  }

  #remove(at: number, name: string, member: string): Attr {
    const attr = requiredAttr(this.#element, at, name, member);
    removeAttributeAt(this.#element, at);
    return attr;
  }
}
