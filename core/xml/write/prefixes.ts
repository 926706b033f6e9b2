import { XML_NAMESPACE } from '../../tree/names.js';
import { type Binding, NamespaceScope } from '../namespace-scope.js';

/** The prefixes in scope in the output, and the choice of one for a name whose own will not do. */
export class Prefixes {
  readonly scope = new NamespaceScope();
  /** The bindings that the present start tag declares or relies on, so that they cannot change. */
  private pinned = new Set<Binding>();
  private readonly lastBoundTo = new Map<string, Binding>();
  private invented = 0;
  private depth = 0;

  beginTag(depth: number): void {
    this.depth = depth;
    this.pinned = new Set();
  }

  isPinned(binding: Binding): boolean {
    return this.pinned.has(binding);
  }

  /** Makes the binding mean `uri` for this tag. Returns whether that takes a declaration. */
  pin(binding: Binding, uri: string | null): boolean {
    this.pinned.add(binding);
    if (binding.uri === uri) return false;
    this.scope.declare(binding, uri ?? '', this.depth);
    if (uri !== null && binding.prefix !== '') this.lastBoundTo.set(uri, binding);
    return true;
  }

  /** A binding that can be pinned to `uri`: the preferred one, an earlier one, or a new `ns1`. */
  choose(uri: string, preferred: Binding | null): Binding {
    if (uri === XML_NAMESPACE) return this.scope.binding('xml');
    if (preferred && (preferred.uri === uri || !this.isPinned(preferred))) return preferred;
    const earlier = this.lastBoundTo.get(uri);
    if (earlier && (earlier.uri === uri || this.isFree(earlier))) return earlier;
    for (;;) {
      const binding = this.scope.binding(`ns${++this.invented}`);
      if (this.isFree(binding)) return binding;
    }
  }

  private isFree(binding: Binding): boolean {
    return binding.uri === null && !this.isPinned(binding);
  }
}
