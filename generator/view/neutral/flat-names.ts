// How C spells things: one flat namespace, in which every name starts with the prefix.
import type { Reporter } from '../../diagnostics/diagnostic.js';
import {
  ancestorsOf,
  extendedAttributeValue,
  findExtendedAttribute,
  isContainer,
} from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { Constant, Container, SourceLocation } from '../../model/syntax.js';
import { Scope, snakeCase, upperFirst } from './scope.js';

const RUNTIME_FUNCTIONS =
  `live_handles live_strings str_mkref str_mkref_dup str_mkref_own str_ref str_unref str_length
  str_charAt str_concat str_endsWith str_equal str_equalIgnoreCase str_isEmpty str_startsWith`.split(/\s+/);
const RUNTIME_CODES = ['NOEXCEPTION_ERR', 'NULL_POINTER_ERR', 'BAD_ARGUMENT_ERR', 'UNEXPECTED_ERR'];

/** The `prefix` option of the target `name`. */
export function prefixOption(
  name: string,
  { prefix }: Readonly<Record<string, unknown>>,
  fallback: string,
  reporter?: Reporter,
): string {
  if (prefix === undefined) return fallback;
  if (typeof prefix === 'string' && /^[A-Za-z]\w*$/.test(prefix)) return prefix;
  reporter?.error(`options.${name}.prefix cannot start a name: ${JSON.stringify(prefix)}`, undefined, {
    hint: `use a letter and then letters, digits or underscores, as in "${fallback}"`,
  });
  return fallback;
}

export function declaredPart(container: Container): string | undefined {
  const part = extendedAttributeValue(container, 'CPrefix');
  return part !== undefined && /^\w+$/.test(part) ? part : undefined;
}

export class FlatNames {
  readonly scope: Scope;
  readonly #parts: Scope;
  readonly #typePrefix: string;

  constructor(
    readonly prefix: string,
    reserved: readonly string[],
    private readonly reporter?: Reporter,
  ) {
    this.scope = new Scope({ reserved, reporter });
    this.#parts = new Scope({ reporter });
    this.#typePrefix = prefix.split('_').map(upperFirst).join('');
  }

  /**
   * Gives each definition its type's name and its part of function names. A declared part comes first. Before them
   * come the runtime's names, with these further functions, so that they are the same for every IDL.
   */
  claimDefinitions({ definitions }: Model, functions: readonly string[]) {
    for (const name of [...RUNTIME_FUNCTIONS, ...functions]) this.function(name);
    for (const code of RUNTIME_CODES) this.constant(code, `runtime ${code}`);
    const [handle, vtab, string, exception] = ['Handle', 'Vtab', 'DOMString', 'Exception'].map((name) =>
      this.type(name),
    );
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
    return { handle, vtab, string, exception };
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
  type(name: string, id = name): string {
    return this.scope.claim({ id: `type ${id}`, wanted: this.#typePrefix + name });
  }

  /** The function, and with a declared part the macro. */
  castsOf(container: Container): string[] {
    const { name, location } = container;
    const part = this.partOf(container);
    const cast = this.function(`cast_${part}`, `cast ${name}`, location);
    if (declaredPart(container) === undefined) return [cast];
    return [cast, this.constant(part.toUpperCase(), `cast ${name}`, location)];
  }

  /**
   * Constants of one name and value share a flat name. Where the values differ, the later constants have their
   * interface's part in theirs.
   */
  constantsOf({ definitions }: Model, valueOf: (constant: Constant) => string): Map<Constant, string> {
    const names = new Map<Constant, string>();
    const byNameAndValue = new Map<string, string>();
    const firstByName = new Map<string, string>();

    const nameOf = (constant: Constant, owner?: Container) => {
      const { name, location } = constant;
      const key = `${name} ${valueOf(constant)}`;
      if (byNameAndValue.has(key)) return byNameAndValue.get(key)!;
      const first = firstByName.get(name);
      const qualifier = owner && first ? `${this.partOf(owner).toUpperCase()}_` : '';
      const flatName = this.constant(qualifier + name, `${owner?.name ?? ''} ${name}`, location);
      if (owner && first) {
        this.reporter?.notice(
          `'${first}' has another value, so this is generated as '${flatName}'`,
          location,
          {
            repeatKey: 'constant with another value',
          },
        );
      }
      byNameAndValue.set(key, flatName);
      if (!first) firstByName.set(name, flatName);
      return flatName;
    };

    // Those outside any interface have no part to tell them apart, so they choose first.
    for (const each of definitions) if (each.kind === 'constant') names.set(each, nameOf(each));
    for (const container of definitions.filter(isContainer))
      for (const each of container.members)
        if (each.kind === 'constant') names.set(each, nameOf(each, container));
    return names;
  }
}

function errorBaseOf(container: Container): number | undefined {
  const base = Number(extendedAttributeValue(container, 'CErrorBase') || NaN);
  return Number.isSafeInteger(base) && base >= 0 ? base : undefined;
}

/** What is added to each exception's `code`. One has its nearest ancestor's base unless it declares its own. */
export function errorBasesOf(model: Model, reporter?: Reporter): Map<string, number> {
  const bases = new Map<string, number>();
  for (const container of model.definitions.filter(isContainer)) {
    if (findExtendedAttribute(container, 'CErrorBase') && errorBaseOf(container) === undefined) {
      reporter?.warning(`the CErrorBase of '${container.name}' must be a whole number`, container.location, {
        hint: 'write it as [CErrorBase=65536]',
      });
    }
    const base = [container, ...ancestorsOf(model, container)]
      .map(errorBaseOf)
      .find((each) => each !== undefined);
    if (base !== undefined) bases.set(container.name, base);
  }
  return bases;
}
