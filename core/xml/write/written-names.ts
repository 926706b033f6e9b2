import { localPartOf, type Name, prefixOf, XMLNS_NAMESPACE } from '../../tree/names.js';
import { shorten } from '../error.js';
import type { Binding, NamespaceScope } from '../namespace-scope.js';
import { type Escaper, unwritable } from './escaper.js';
import { writeName } from './leaves.js';

/** All that the serializer knows of one name, so that it is checked and spelt only once. */
export interface WrittenName {
  readonly name: Name;
  /** The binding of its prefix, or the default one. */
  readonly binding: Binding;
  /** The binding that it sets as an attribute, if it is a namespace declaration. */
  readonly declares: Binding | null;
  /** Whether, as an attribute, it has nothing to do with namespaces. */
  readonly isPlain: boolean;
  /** `<name` */
  readonly tagStart: string;
  /** `</name>` */
  readonly endTag: string;
  /** ` name="` */
  readonly attributeStart: string;
}

export class WrittenNames {
  private readonly known = new Map<Name, WrittenName>();

  constructor(
    private readonly scope: NamespaceScope,
    private readonly escaper: Escaper,
  ) {}

  get(name: Name): WrittenName {
    let written = this.known.get(name);
    if (written === undefined) this.known.set(name, (written = this.create(name)));
    return written;
  }

  private create(name: Name): WrittenName {
    const text = writeName(name.qualifiedName, this.escaper);
    const prefix = prefixOf(text);
    const isDeclaration = (prefix ?? text) === 'xmlns';
    if (name.namespaceURI === XMLNS_NAMESPACE && !isDeclaration) {
      throw unwritable(`"${shorten(text)}" is in ${XMLNS_NAMESPACE}, which is only for declarations`);
    }
    return {
      name,
      binding: this.scope.binding(prefix ?? ''),
      declares: isDeclaration ? this.scope.binding(prefix === null ? '' : localPartOf(text)) : null,
      isPlain: prefix === null && name.namespaceURI === null && !isDeclaration,
      tagStart: `<${text}`,
      endTag: `</${text}>`,
      attributeStart: ` ${text}="`,
    };
  }
}
