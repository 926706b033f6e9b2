import { wrongArgument } from '../../tree/arguments.js';
import { DocumentBuilder } from './document-builder.js';

/** The factory's settings ask for a parser that there is not. */
export class ParserConfigurationException extends Error {
  override get name(): string {
    return 'ParserConfigurationException';
  }
}

function asSetting(value: boolean, setter: string): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongArgument(`DocumentBuilderFactory.${setter}`, 'a boolean', value);
}

/** JAXP's `DocumentBuilderFactory`, with its defaults, except that nothing external is read. */
export class DocumentBuilderFactory {
  #namespaceAware = false;
  #expandEntityReferences = true;
  #validating = false;

  static newInstance(): DocumentBuilderFactory {
    return new DocumentBuilderFactory();
  }

  /** @throws ParserConfigurationException after `setValidating(true)`. */
  newDocumentBuilder(): DocumentBuilder {
    if (this.#validating) throw new ParserConfigurationException('The XML parser does not validate.');
    return new DocumentBuilder({
      namespaces: this.#namespaceAware,
      entityReferences: this.#expandEntityReferences ? 'expand' : 'keep',
    });
  }

  isNamespaceAware(): boolean {
    return this.#namespaceAware;
  }

  /** It is off at first, so that parsing makes Level 1 nodes. */
  setNamespaceAware(awareness: boolean): void {
    this.#namespaceAware = asSetting(awareness, 'setNamespaceAware');
  }

  isExpandEntityReferences(): boolean {
    return this.#expandEntityReferences;
  }

  /** It is on at first. Off, references stay as `EntityReference` nodes. */
  setExpandEntityReferences(expandEntityRef: boolean): void {
    this.#expandEntityReferences = asSetting(expandEntityRef, 'setExpandEntityReferences');
  }

  isValidating(): boolean {
    return this.#validating;
  }

  setValidating(validating: boolean): void {
    this.#validating = asSetting(validating, 'setValidating');
  }
}
