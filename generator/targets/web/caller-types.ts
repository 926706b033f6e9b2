// The types that index.ts exports, and those of its classes and namespaces.
import {
  type Argument,
  type Container,
  type Declaration,
  Declarations,
  type Definition,
  type Describe,
  findDefinition,
  isContainer,
  type Model,
  type Reporter,
  signatureLines,
  signatureOf,
  TypePrinter,
} from '../../target.js';
import { callerArguments, callerModel } from './caller-model.js';
import { RUNTIME } from './context.js';
import { factoriesOf } from './models.js';

const IMPORTED = Object.values(RUNTIME).flatMap((names) => names.map((name) => name.replace('type ', '')));

export class CallerTypes {
  readonly types: TypePrinter;
  readonly #views: Declarations;
  readonly #byName: Map<string, readonly Declaration[]>;

  constructor(model: Model, reporter?: Reporter) {
    const seen = callerModel(model);
    const reserved = [...IMPORTED, 'install', 'wrap', 'unwrap'];
    this.types = new TypePrinter(seen, { reserved, locals: [...IMPORTED, 'self'], reporter });
    this.#views = new Declarations(this.types, { winner: 'base' });
    this.#byName = new Map(seen.definitions.map((each) => [each.name, this.#declare(each)]));
  }

  #declare(definition: Definition): Declaration[] {
    const views = this.#views;
    return isContainer(definition)
      ? [...views.of(definition), ...views.staticSide(definition), ...views.constants(definition)]
      : views.of(definition);
  }

  /** What the `declarations` partial prints. */
  get fields() {
    return { declarations: [...this.#byName.values()].flat(), usesWithout: this.#views.usesWithout };
  }

  /** The type of the object that stands for a container. */
  objectType({ name, kind, base }: Container): string {
    const { types } = this;
    const own = findDefinition(types.model, name) as Container;
    const statics = this.#views.staticSide(own).length > 0 ? this.#views.staticSideName(own) : undefined;
    if (kind !== 'interface') return statics ?? types.nameOf(name);
    const rest =
      base === undefined ? [statics ?? []].flat() : [statics ?? 'unknown', `typeof ${types.nameOf(base)}`];
    return `InterfaceObject<${[types.nameOf(name), ...rest].join(', ')}>`;
  }

  factoryType(container: Container, name: string): string {
    const made = this.types.nameOf(container.name);
    const overloadOf = (list: readonly Argument[]) =>
      `new (${this.types.parameters(callerArguments(this.types.model, list)).join(', ')}): ${made}`;
    return `InterfaceObject<${made}, { ${factoriesOf(container).get(name)!.map(overloadOf).join('; ')} }>`;
  }

  readonly describe: Describe = ({ name }, member) => {
    const own = findDefinition(this.types.model, name);
    const counterpart = isContainer(own)
      ? own.members.find(({ location }) => location === member?.location)
      : undefined;
    const declarations = member && !counterpart ? [] : (this.#byName.get(name) ?? []);
    return signatureOf(declarations.flatMap((each) => signatureLines(each, counterpart)));
  };
}
