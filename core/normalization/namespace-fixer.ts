// Gives elements the declarations that their names need (Level 3 Core, appendix B.1).
import { attrAt } from '../interfaces/attr.js';
import type { Element } from '../interfaces/element.js';
import { removeAttributeAt } from '../mutation/attribute-mutation.js';
import { hasAttribute, nameAt, valueAt } from '../tree/attribute-slots.js';
import { declarationOf, declaredPrefix, XML_NAMESPACE, XMLNS_NAMESPACE } from '../tree/names.js';
import { prefixOfNamespace } from '../tree/namespaces.js';
import { faultOfDeclaration, NamespaceScope } from '../xml/namespace-scope.js';
import type { Report } from './dom-error.js';

const LEVEL_1 = ['level-1-node', 'was made without namespaces, so it has none to declare'] as const;

export function dropDeclarations(element: Element): void {
  for (let at = element._attributes.length - 2; at >= 0; at -= 2) {
    if (declaredPrefix(nameAt(element._attributes, at)) !== null) removeAttributeAt(element, at, false);
  }
}

export class NamespaceFixer {
  readonly #scope = new NamespaceScope();
  readonly #open: Element[] = [];

  constructor(private readonly report: Report) {}

  /** Elements must come in document order. */
  fix(element: Element): void {
    const open = this.#open;
    while (open.length > 0 && open[open.length - 1] !== element._parent) open.pop();
    open.push(element);
    this.#scope.close(open.length);
    this.#takeDeclarations(element);

    const { localName, prefix, namespaceURI } = element._name;
    if (localName === null) this.report(element, ...LEVEL_1);
    else if (this.#scope.binding(prefix ?? '').uri !== namespaceURI)
      this.#declare(element, prefix ?? '', namespaceURI ?? '');
    for (let at = 0; at < element._attributes.length; at += 2) this.#fixAttribute(element, at);
  }

  #takeDeclarations(element: Element): void {
    for (let at = 0; at < element._attributes.length; at += 2) {
      const prefix = declaredPrefix(nameAt(element._attributes, at));
      if (prefix === null) continue;
      const uri = valueAt(element._attributes, at);
      const fault = faultOfDeclaration(prefix, uri);
      if (fault === undefined) this.#scope.declare(this.#scope.binding(prefix), uri, this.#open.length);
      else this.report(attrAt(element, at), 'invalid-namespace-declaration', `is not allowed. ${fault}`);
    }
  }

  #declare(element: Element, prefix: string, uri: string): void {
    const fault = faultOfDeclaration(prefix, uri);
    if (fault !== undefined)
      return this.report(element, 'invalid-namespace-declaration', `cannot be saved. ${fault}`);
    const name = declarationOf(prefix);
    if (hasAttribute(element, name)) element.setAttribute(name, uri);
    else element.setAttributeNS(XMLNS_NAMESPACE, name, uri);
    this.#scope.declare(this.#scope.binding(prefix), uri, this.#open.length);
  }

  #fixAttribute(element: Element, at: number): void {
    const name = nameAt(element._attributes, at);
    const { localName, prefix, namespaceURI } = name;
    if (declaredPrefix(name) !== null) return;
    if (localName === null) return this.report(attrAt(element, at), ...LEVEL_1);
    if (namespaceURI === null || (prefix !== null && this.#scope.binding(prefix).uri === namespaceURI))
      return;

    let chosen = namespaceURI === XML_NAMESPACE ? 'xml' : prefixOfNamespace(element, namespaceURI);
    if (chosen === null) {
      chosen = prefix;
      for (let index = 1; chosen === null || this.#scope.binding(chosen).uri !== null; index++)
        chosen = `NS${index}`;
      this.#declare(element, chosen, namespaceURI);
    }
    attrAt(element, at).prefix = chosen;
  }
}
