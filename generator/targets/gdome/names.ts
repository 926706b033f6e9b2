// How C spells things: one flat namespace, in which every name starts with the prefix.
import {
  type Container,
  extendedAttributeValue,
  findExtendedAttribute,
  isContainer,
  type Model,
  type Reporter,
  Scope,
  snakeCase,
  type SourceLocation,
  upperFirst,
} from '../../target.js';

const DEFAULT_PREFIX = 'gdome_';

export function prefixOption({ prefix }: Readonly<Record<string, unknown>>, reporter?: Reporter): string {
  if (prefix === undefined) return DEFAULT_PREFIX;
  if (typeof prefix === 'string' && /^[A-Za-z]\w*$/.test(prefix)) return prefix;
  reporter?.error(`options.gdome.prefix cannot start a name: ${JSON.stringify(prefix)}`, undefined, {
    hint: `use a letter and then letters, digits or underscores, as in "${DEFAULT_PREFIX}"`,
  });
  return DEFAULT_PREFIX;
}

export function declaredPart(container: Container): string | undefined {
  const part = extendedAttributeValue(container, 'CPrefix');
  return part !== undefined && /^\w+$/.test(part) ? part : undefined;
}

export class Names {
  /** The top level of index.ts. */
  readonly scope: Scope;
  readonly #parts: Scope;
  readonly #kinds = new Map<string, string>();
  readonly #typePrefix: string;

  constructor(
    private readonly prefix: string,
    reserved: readonly string[],
    private readonly reporter?: Reporter,
  ) {
    this.scope = new Scope({ reserved, reporter });
    this.#parts = new Scope({ reporter });
    this.#typePrefix = prefix.split('_').map(upperFirst).join('');
  }

  /** Gives each definition its type's name and its part of function names. A declared part comes first. */
  claimDefinitions({ definitions }: Model): void {
    this.scope.claimAll(
      definitions
        .filter(({ kind }) => kind !== 'constant' && kind !== 'namespace')
        .map(({ name, location }) => ({ id: name, wanted: this.#typePrefix + name, location })),
    );
    for (const container of definitions.filter(isContainer)) {
      if (declaredPart(container) !== undefined) {
        this.partOf(container);
      } else if (findExtendedAttribute(container, 'CPrefix')) {
        const message = `the CPrefix of '${container.name}' must be one word of letters, digits or underscores`;
        this.reporter?.warning(message, container.location, { hint: 'write it as [CPrefix=sh]' });
      }
    }
  }

  partOf(container: Container): string {
    const { name, location } = container;
    const known = this.#parts.get(name);
    if (known !== undefined) return known.slice(this.prefix.length);
    // Claimed with the prefix, because a part may start with a digit.
    const wanted = this.prefix + (declaredPart(container) ?? snakeCase(name));
    return this.#parts.claim({ id: name, wanted, location }).slice(this.prefix.length);
  }

  function(name: string, id = name, location?: SourceLocation): string {
    return this.scope.claim({ id: `function ${id}`, wanted: this.prefix + name, location });
  }

  /** A function or a table of an interface. */
  member(container: Container, name: string): string {
    return this.function(`${this.partOf(container)}_${name}`, `${container.name} ${name}`);
  }

  /** As `member`, but each call takes a name of its own. */
  newMember(container: Container, name: string, location?: SourceLocation): string {
    return this.scope.take(`${this.prefix}${this.partOf(container)}_${name}`, location);
  }

  constant(name: string, id = name, location?: SourceLocation): string {
    return this.scope.claim({ id: `constant ${id}`, wanted: this.prefix.toUpperCase() + name, location });
  }

  /** A type that is not a definition's own. */
  type(name: string): string {
    return this.scope.claim({ id: `type ${name}`, wanted: this.#typePrefix + name });
  }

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
