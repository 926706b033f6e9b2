import { FlatNames } from '../../target.js';

export class Names extends FlatNames {
  readonly #kinds = new Map<string, string>();

  /** The module's private `Kind` of an interface. */
  kind(interfaceName: string): string {
    let name = this.#kinds.get(interfaceName);
    if (name === undefined) {
      name = this.scope.claim({ id: `kind ${interfaceName}`, wanted: `$${interfaceName}` });
      this.#kinds.set(interfaceName, name);
    }
    return name;
  }
}
