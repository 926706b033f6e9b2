import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../tree/names.js';
import { shorten } from './error.js';

/** What a prefix means at the present place. The default namespace has the empty prefix. */
export interface Binding {
  readonly prefix: string;
  uri: string | null;
}

/** Why Namespaces in XML forbids binding the prefix to this namespace, if it does. */
export function faultOfDeclaration(prefix: string, uri: string): string | undefined {
  if (prefix === 'xmlns') return 'The prefix "xmlns" cannot be declared';
  if (uri === XMLNS_NAMESPACE) return `The namespace ${XMLNS_NAMESPACE} cannot be declared`;
  if ((prefix === 'xml') !== (uri === XML_NAMESPACE)) {
    return `The prefix "xml" and the namespace ${XML_NAMESPACE} can only be bound to each other`;
  }
  if (uri === '' && prefix !== '')
    return `The prefix "${shorten(prefix)}" cannot be bound to an empty namespace`;
  return undefined;
}

/** The prefixes in scope. Every operation takes constant time, however many there are. */
export class NamespaceScope {
  private readonly bindings = new Map<string, Binding>();
  /** One string for each namespace, so that comparing two is comparing pointers. */
  private readonly uris = new Map<string, string>();
  private readonly shadowed: { binding: Binding; uri: string | null; depth: number }[] = [];

  constructor() {
    this.binding('xml').uri = XML_NAMESPACE;
    this.binding('xmlns').uri = XMLNS_NAMESPACE;
  }

  binding(prefix: string): Binding {
    let binding = this.bindings.get(prefix);
    if (!binding) this.bindings.set(prefix, (binding = { prefix, uri: null }));
    return binding;
  }

  /** The declaration lasts until `close(depth)`. An empty `uri` means no namespace. */
  declare(binding: Binding, uri: string, depth: number): void {
    this.shadowed.push({ binding, uri: binding.uri, depth });
    if (!this.uris.has(uri)) this.uris.set(uri, uri);
    binding.uri = this.uris.get(uri) || null;
  }

  /** The prefix that was last bound to the namespace, among those that still are. */
  prefixOf(uri: string): string | undefined {
    return this.shadowed.findLast(({ binding }) => binding.uri === uri)?.binding.prefix;
  }

  close(depth: number): void {
    const { shadowed } = this;
    while (shadowed.length > 0 && shadowed[shadowed.length - 1].depth >= depth) {
      const { binding, uri } = shadowed.pop()!;
      binding.uri = uri;
    }
  }
}
