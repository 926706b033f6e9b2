// What crosses between a compiled language and the core: which members, and the form of each of their values.
import type { Reporter } from '../../diagnostics/diagnostic.js';
import { ancestorsOf, findDefinition, isContainer, memberLabel } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { Attribute, Container, Definition, Field, Member } from '../../model/syntax.js';
import { type Call, callsOf } from './calls.js';
import { type Form, Forms, hasParts } from './forms.js';
import { actualType, isRest, type Overload, type ValueType } from './slots.js';

/** A callback is a callback interface with the one operation `call`. */
function asInterface(definition: Definition): Definition {
  if (definition.kind !== 'callback') return definition;
  const { type, arguments: list, ...named } = definition;
  const call: Member = {
    ...named,
    kind: 'operation',
    name: 'call',
    type,
    arguments: list,
    static: false,
    raises: [],
  };
  return { ...named, kind: 'callbackInterface', includes: [], members: [call] };
}

const hasHandles = (definition: Definition): definition is Container =>
  isContainer(definition) && ['interface', 'mixin', 'callbackInterface'].includes(definition.kind);

const typesOf = ({ result, parameters }: Overload) => [result, ...parameters.map(({ type }) => type)];

export interface CrossingArgument {
  readonly name: string;
  /** For the rest, that of a list of them. */
  readonly form: Form;
  readonly direction: 'in' | 'out' | 'inout';
  readonly rest: boolean;
  /** Whether a null leaves it out. */
  readonly optional: boolean;
}

export interface Crossing {
  readonly call: Call;
  readonly overload: Overload;
  readonly arguments: readonly CrossingArgument[];
  /** Absent if nothing comes back. */
  readonly result?: Form;
}

export interface CrossingField {
  readonly source: Field | Attribute;
  readonly form: Form;
  readonly optional: boolean;
}

export class Crossings {
  /** It has no callbacks but callback interfaces. */
  readonly model: Model;
  readonly forms: Forms;
  /** Those whose objects cross as handles. Each one's number is its position from 1, as 0 is any object. */
  readonly interfaces: readonly Container[];
  readonly #kinds: ReadonlyMap<string, number>;
  readonly #reported = new Set<string>();

  /** `language` is for the warnings. */
  constructor(
    protected readonly source: Model,
    private readonly language: string,
    private readonly reporter?: Reporter,
  ) {
    this.model = { ...source, definitions: source.definitions.map(asInterface) };
    this.forms = new Forms(this.model);
    this.interfaces = this.model.definitions.filter(hasHandles);
    this.#kinds = new Map(this.interfaces.map(({ name }, index) => [name, index + 1]));
  }

  kindOf(definition?: Definition): number {
    return (definition && this.#kinds.get(definition.name)) ?? 0;
  }

  /** What a container derives from or includes, however indirectly. */
  relativesOf(container: Container): Container[] {
    const found = new Set([container]);
    for (const { base, includes } of found) {
      for (const relative of [base ?? '', ...includes].map((name) => findDefinition(this.model, name)))
        if (isContainer(relative)) found.add(relative);
    }
    return [...found].slice(1);
  }

  /** Absent for what cannot cross, which it reports, and for a `forEach`, which `entries` makes needless. */
  of(call: Call, overload: Overload): Crossing | undefined {
    if (overload.parameters.some(({ type }) => type.kind === 'visitor')) return undefined;
    if (!this.#crosses(call.container, overload.source, typesOf(overload))) return undefined;
    const actual = actualType(this.model, overload.result);
    const gives = actual.kind !== 'self' && (actual.kind !== 'builtin' || actual.name !== 'undefined');
    return {
      call,
      overload,
      arguments: this.#argumentsOf(call, overload),
      result: gives ? this.forms.of(overload.result) : undefined,
    };
  }

  /** Those of a dictionary or an exception, with the inherited ones first. */
  fieldsOf(container: Container): CrossingField[] {
    const { forms, model } = this;
    const all = [container, ...ancestorsOf(model, container)]
      .reverse()
      .flatMap(({ members }) => members.filter((each) => each.kind === 'field' || each.kind === 'attribute'));
    return [...new Map(all.map((field) => [field.name, field])).values()]
      .filter((field) =>
        container.members.includes(field)
          ? this.#crosses(container, field, [field.type])
          : !forms.obstacleIn(field.type),
      )
      .map((source) => {
        const optional = source.kind === 'field' && !source.required && !container.discriminator;
        const what = `${container.name}.${source.name}`;
        const form = optional ? forms.of(source.type, true) : forms.inside(source.type, what);
        return { source, form, optional };
      });
  }

  /** What a caller's own implementation of a callback interface must have. Empty if there can be none. */
  operationsOf(container: Container): Crossing[] {
    if (container.kind !== 'callbackInterface') return [];
    const lineage = [container, ...ancestorsOf(this.model, container)].reverse();
    const all = lineage.flatMap((each) => callsOf(this.model).of(each)).filter((call) => !call.static);
    const calls = [...new Map(all.map((call) => [call.id, call])).values()];
    const other = calls.find(
      ({ action, symbol, overloads }) =>
        action !== 'call' ||
        symbol ||
        overloads.length > 1 ||
        typesOf(overloads[0]).some((type) => type.kind === 'holder' || this.forms.obstacleIn(type)),
    );
    if (!other) return calls.map((call) => this.of(call, call.overloads[0])!);
    this.#report(
      `a ${this.language} program cannot implement '${container.name}'`,
      other.overloads[0].source,
      'a callback can have only operations whose types cross, without overloads or out arguments',
    );
    return [];
  }

  #argumentsOf(call: Call, overload: Overload): CrossingArgument[] {
    const { forms, model } = this;
    const { parameters, source } = overload;
    const checked = callsOf(model).accepting(call, [overload]).arguments;
    return parameters.map(({ name, type: declared, optional, variadic }, index) => {
      const holder = declared.kind === 'holder' ? declared : undefined;
      // A typedef names its form, so it must not be seen through.
      const type =
        holder?.value ??
        ('anyIterable' in declared && 'arguments' in source
          ? (source.arguments[index]?.type ?? declared)
          : declared);
      const [rest, mayBeLeftOut] = [isRest(parameters, index), optional || variadic];
      const form = rest ? forms.listOf(type) : forms.of(type, mayBeLeftOut);
      const isRequired = !mayBeLeftOut && (hasParts(form) || (!holder && checked[index].refusesNull));
      const actual = actualType(model, type);
      return {
        name,
        form: isRequired ? forms.required(type, `The argument ${name}`) : form,
        direction: holder?.direction ?? 'in',
        rest,
        optional: mayBeLeftOut && !('nullable' in actual && actual.nullable),
      };
    });
  }

  #crosses(owner: Container, member: Member, types: readonly ValueType[]): boolean {
    const obstacle = types.map((type) => this.forms.obstacleIn(type)).find(Boolean);
    const label = `${owner.name}.${memberLabel(member)}`;
    if (obstacle)
      this.#report(
        `'${label}' is left out of the ${this.language} library, as ${obstacle} cannot cross`,
        member,
      );
    return !obstacle;
  }

  #report(message: string, { location }: Member, hint?: string): void {
    const key = `${location.line} ${message}`;
    if (!this.#reported.has(key)) this.reporter?.notice(message, location, { hint });
    this.#reported.add(key);
  }
}
