// querySelector and its kin, through css-select.
import { compile, type Options } from 'css-select';
import { isTraversal, parse, type PseudoSelector, type Selector, SelectorType } from 'css-what';
import { domError } from '../interfaces/dom-exception.js';
import type { Element } from '../interfaces/element.js';
import type { Node } from '../interfaces/node.js';
import { asString } from '../tree/arguments.js';
import { SYNTAX_ERR } from '../tree/constants.js';
import { quote } from '../tree/describe.js';
import { isElement, parentElementOf } from '../tree/expanded.js';
import { following } from '../tree/traversal.js';
import { adapterFor, ANY_NAMESPACE } from './adapter.js';
import { type Matcher, nthMatcher, PSEUDO_CLASSES, STANDARD_PSEUDO_CLASS } from './pseudo-classes.js';

/** Compiles selectors for one call, because the result remembers what it has seen of the tree. */
class Compiler {
  readonly #options: Options<Node, Element>;
  readonly #nthMatchers: Matcher[] = [];

  constructor(scope: Node) {
    const { document } = scope._state;
    const nth = (element: Element, index?: string | null) => this.#nthMatchers[Number(index)](element);
    this.#options = {
      adapter: adapterFor(document),
      pseudos: { ...PSEUDO_CLASSES, nth },
      context: scope === document ? (document.documentElement ?? scope) : scope,
      relativeSelector: false,
      xmlMode: !document._isHtml,
      quirksMode: document._isQuirky,
    };
  }

  compile(selectors: string): Matcher {
    return compile(this.#conform(parse(selectors), false), this.#options);
  }

  /** Refuses what css-select takes and browsers do not, and rewrites what only browsers take. */
  #conform(list: Selector[][], isRelative: boolean): Selector[][] {
    if (list.length === 0) throw new Error('A selector is missing');
    for (const parts of list) {
      if (isTraversal(parts[parts.length - 1]) || (isTraversal(parts[0]) && !isRelative))
        throw new Error('A combinator needs a selector on each side');
      for (const part of parts) {
        if (part.type === SelectorType.Parent) throw new Error('"<" is no combinator');
        if (part.type === SelectorType.Attribute && part.action === 'not')
          throw new Error('"!=" is no operator');
        if (part.type === SelectorType.Pseudo) this.#conformPseudoClass(part);
        if (!('namespace' in part) || part.namespace === null) continue;
        if (part.namespace !== '*') throw new Error('The only namespace that a selector can name is *');
        if (part.type === SelectorType.Attribute) part.name = ANY_NAMESPACE + part.name;
        part.namespace = null;
      }
    }
    return list;
  }

  #conformPseudoClass(part: PseudoSelector): void {
    const { name, data } = part;
    if (!STANDARD_PSEUDO_CLASS.test(name)) throw new Error(`:${name} is not supported`);
    if (Array.isArray(data)) this.#conform(data, name === 'has');
    if (!name.startsWith('nth-')) return;
    if (typeof data !== 'string') throw new Error(`:${name} needs an argument`);
    const matcher = nthMatcher(name, data, (selectors) => this.compile(selectors));
    part.name = 'nth';
    part.data = String(this.#nthMatchers.push(matcher) - 1);
  }
}

function matcherFor(scope: Node, selectors: string, member: string): Matcher {
  const text = asString(selectors, member);
  try {
    return new Compiler(scope).compile(text);
  } catch (error) {
    throw domError(
      SYNTAX_ERR,
      member,
      `${quote(text)} is not a valid selector (${(error as Error).message})`,
    );
  }
}

/** The first `most` matches among the descendants. */
export function selectBelow(root: Node, selectors: string, most: number, member: string): Element[] {
  const matches = matcherFor(root, selectors, member);
  const found = [];
  for (let node = root._first; node !== null && found.length < most; node = following(node, root)) {
    if (isElement(node) && matches(node)) found.push(node);
  }
  return found;
}

export function matches(element: Element, selectors: string): boolean {
  return matcherFor(element, selectors, 'Element.matches')(element);
}

export function closest(element: Element, selectors: string): Element | null {
  const matches = matcherFor(element, selectors, 'Element.closest');
  let candidate: Element | null = element;
  while (candidate !== null && !matches(candidate)) candidate = parentElementOf(candidate);
  return candidate;
}
