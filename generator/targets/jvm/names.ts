// The names of a package's classes, and of what is in them.
import {
  type Definition,
  extendedAttributeValue,
  findExtendedAttribute,
  type Model,
  type Reporter,
  Scope,
  snakeCase,
  type SourceLocation,
  upperFirst,
} from '../../target.js';
import { marked } from './imports.js';

export const KEYWORDS =
  `_ abstract assert boolean break byte case catch char class const continue default do double
  else enum extends false final finally float for goto if implements import instanceof int interface long native
  new null package private protected public return short static strictfp super switch synchronized this throw
  throws transient true try void volatile while`.split(/\s+/);

/** The runtime's classes in the package, and those that the templates name without marks. */
const TAKEN_CLASSES =
  `Codec Codecs CoreException FunctionalInterface Holder Object Override RuntimeException String
  SuppressWarnings Wire`.split(/\s+/);

/** Within the limits of file systems, with room for the names of nested classes. */
const LONGEST_NAME = 100;

export const isQualifiedName = (name: string) =>
  name.split('.').every((part) => /^[A-Za-z_]\w*$/.test(part) && !KEYWORDS.includes(part));

/** javac may read a source as ASCII. */
export const inAscii = (name: string) =>
  name.replace(/[^\0-\x7f]/g, (unit) => `U${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`);

export const constantName = (value: string) => inAscii(snakeCase(value || 'empty')).toUpperCase();

export class Names {
  readonly internal: string;
  /** A variable would hide a package or a class of its name. */
  readonly #scope: Scope;
  readonly #files = new Set(TAKEN_CLASSES.map((name) => name.toLowerCase()));
  /** By the annotation, and then the definition's name. */
  readonly #given = new Map<string, string>();

  constructor(
    readonly home: string,
    model: Model,
    private readonly reporter?: Reporter,
  ) {
    this.internal = `${home}.internal`;
    for (const definition of model.definitions) this.#readAnnotations(definition);
    const packages = ['java', home, ...this.#given.values()].map((name) => name.split('.')[0]);
    this.#scope = new Scope({ reserved: [...KEYWORDS, ...TAKEN_CLASSES, ...packages] });
    for (const { kind, name, location } of model.definitions)
      if (kind !== 'constant' && kind !== 'typedef') this.claim(name, name, location);
  }

  /** A class of the package. No two differ only in case, as each has a file. */
  claim(id: string, wanted: string, location?: SourceLocation): string {
    const known = this.#scope.get(id);
    if (known !== undefined) return known;
    const first = upperFirst(inAscii(wanted).replace(/\W/g, '_')).slice(0, LONGEST_NAME);
    let name = first;
    while (this.#files.has(name.toLowerCase())) name += '_';
    this.#files.add(name.toLowerCase());
    name = this.#scope.claim({ id, wanted: name });
    if (name !== first && location)
      this.reporter?.notice(`'${first}' is reserved or taken, so it is generated as '${name}'`, location);
    return name;
  }

  simple({ name }: Definition): string {
    return this.#scope.get(name)!;
  }

  /** The class that is generated for it. */
  own(definition: Definition): string {
    return marked(`${this.home}.${this.simple(definition)}`);
  }

  /** The Java type that `[JavaType]` says it is. */
  existing({ name }: Definition): string | undefined {
    const given = this.#given.get(`JavaType ${name}`);
    return given && marked(given);
  }

  /** What signatures call it. */
  type(definition: Definition): string {
    return this.existing(definition) ?? this.own(definition);
  }

  /** The class whose instances stand for its objects: the generated one, or that of `[JavaClass]`. */
  implementation(definition: Definition): string {
    const given = this.#given.get(`JavaClass ${definition.name}`);
    return marked(given ?? `${this.internal}.${this.simple(definition)}Impl`);
  }

  /** For parameters, fields or nested classes. */
  local(reserved: readonly string[] = []): Scope {
    return new Scope({ parent: this.#scope, reserved });
  }

  #readAnnotations(definition: Definition): void {
    for (const annotation of ['JavaType', 'JavaClass']) {
      if (!findExtendedAttribute(definition, annotation)) continue;
      const value = extendedAttributeValue(definition, annotation) ?? '';
      const kinds = [
        'interface',
        'mixin',
        'callbackInterface',
        ...(annotation === 'JavaType' ? ['exception'] : []),
      ];
      const problem = !kinds.includes(definition.kind)
        ? `the ${definition.kind} '${definition.name}' cannot have a ${annotation}`
        : !(value.includes('.') && isQualifiedName(value)) &&
          `the ${annotation} of '${definition.name}' must be a class with its package, as in "java.io.Closeable"`;
      if (problem) this.reporter?.error(problem, definition.location);
      else this.#given.set(`${annotation} ${definition.name}`, value);
    }
  }
}
