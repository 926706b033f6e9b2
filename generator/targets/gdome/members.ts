// Which functions each interface has, under which key of its table and which flat names.
import { ancestorsOf, findDefinition, isContainer } from '../../model/lookup.js';
import type { Container } from '../../model/syntax.js';
import { surfaceOf } from '../../view/neutral/surface.js';
import { Scope } from '../../view/typescript/names.js';
import { type Binding, bindingsOf } from '../../view/typescript/wrappers/bindings.js';
import { hasClass } from '../../view/typescript/wrappers/classes.js';
import type { Action } from './bodies.js';
import type { Context } from './context.js';
import { declaredPart } from './names.js';
import { hasHandle } from './types.js';

/** What every table has. */
export const UNIVERSAL_KEYS = ['ref', 'unref', 'query_interface'];
/** The flat names that an interface may have besides those of its members. */
const RESERVED_KEYS = [...UNIVERSAL_KEYS, 'mkref', 'aux_mkref', 'get_priv', 'vtab'];

export interface FlatFunction {
  readonly container: Container;
  readonly action: Action;
  readonly name: string;
  /** Its names on the interfaces that inherit or include it. */
  readonly aliases: string[];
}

export interface TableSlot {
  readonly key: string;
  readonly binding: Binding;
  /** That of another interface, if the member came from one that this one includes. */
  readonly function: FlatFunction;
  /** The slot's flat name on this interface. */
  readonly name: string;
  /** Whether the base's table has the key too. */
  readonly overrides: boolean;
}

export interface Alias {
  readonly original: string;
  readonly name: string;
}

export interface Members {
  /** The functions that this container defines. */
  readonly functions: readonly FlatFunction[];
  /** What its table adds to that of its base. */
  readonly slots: readonly TableSlot[];
  readonly aliases: readonly Alias[];
}

interface Draft {
  readonly keys: Scope;
  readonly bindings: ReadonlyMap<string, Binding>;
  /** By the id of the binding. */
  readonly functions: Map<string, FlatFunction>;
}

const locationOf = ({ overloads }: Action) => overloads[0].source.location;

/** `Symbol.iterator` is `iterator`. */
const wantedKey = (binding: Binding) => (binding.action === 'call' && binding.slot.symbol) || binding.wanted;

export class MemberPlan {
  readonly #drafts = new Map<string, Draft>();
  readonly #members = new Map<string, Members>();

  constructor(private readonly context: Context) {
    const containers = context.model.definitions
      .filter(isContainer)
      .filter((container) => container.kind === 'namespace' || hasHandle(container));
    const statics = containers.map((container) => this.#draft(container));
    // An interface may include one that comes after it, and no alias may displace a function's own name.
    containers.forEach((container, index) => this.#nameFunctions(container, statics[index]));
    for (const container of containers) this.#members.set(container.name, this.#finish(container));
  }

  of(container: Container): Members | undefined {
    return this.#members.get(container.name);
  }

  /** Returns the static members, which no table holds. */
  #draft(container: Container): Binding[] {
    const all = bindingsOf(this.context, container);
    const bindings = new Map<string, Binding>();
    for (const each of all) if (!each.static) bindings.set(each.id, each);
    const parent = container.base === undefined ? undefined : this.#drafts.get(container.base)?.keys;
    const keys = new Scope({
      parent,
      reserved: parent ? [] : RESERVED_KEYS,
      reporter: this.context.reporter,
    });
    keys.claimAll(
      [...bindings.values()].map((each) => ({
        id: each.id,
        wanted: wantedKey(each),
        location: locationOf(each),
      })),
    );
    this.#drafts.set(container.name, { keys, bindings, functions: new Map() });
    return container.kind === 'callbackInterface' ? [] : all.filter((each) => each.static);
  }

  #nameFunctions(container: Container, statics: readonly Binding[]): void {
    const { model, names, reporter } = this.context;
    const { keys, bindings, functions } = this.#drafts.get(container.name)!;
    const add = (id: string, key: string, action: Action) => {
      const name = names.newMember(container, key, locationOf(action));
      functions.set(id, { container, action, name, aliases: [] });
    };

    const { constructors } = surfaceOf(model, container);
    if (container.kind === 'interface' && constructors.length > 0)
      add('mkref', 'mkref', { action: 'construct', static: true, overloads: constructors });
    for (const binding of bindings.values()) {
      if (!this.#lenderOf(binding)) add(binding.id, keys.get(binding.id)!, binding);
    }
    const staticKeys = new Scope({ parent: keys, reporter });
    for (const binding of statics) {
      const id = `static ${binding.id}`;
      add(id, staticKeys.claim({ id, wanted: binding.wanted, location: locationOf(binding) }), binding);
    }
  }

  /** The included interface or mixin whose function serves, because it declares all of the overloads. */
  #lenderOf({ id, overloads }: Binding): Draft | undefined {
    const { from } = overloads[0].source;
    if (from === undefined || overloads.some(({ source }) => source.from !== from)) return undefined;
    if (!hasClass(findDefinition(this.context.model, from))) return undefined;
    const lender = this.#drafts.get(from);
    const theirs = lender?.bindings.get(id)?.overloads;
    const isSame =
      theirs?.length === overloads.length && theirs.every(({ source }) => source.from === undefined);
    return isSame ? lender : undefined;
  }

  #finish(container: Container): Members {
    const { names } = this.context;
    const { keys, bindings, functions } = this.#drafts.get(container.name)!;
    const aliases: Alias[] = [];
    const nameHere = (key: string, flat: FlatFunction) => {
      if (flat.container === container) return flat.name;
      const name = names.newMember(container, key, container.location);
      aliases.push({ original: flat.name, name });
      flat.aliases.push(name);
      return name;
    };

    const baseKeys = container.base === undefined ? undefined : this.#drafts.get(container.base)?.keys;
    const slots = [...bindings.values()].map((binding): TableSlot => {
      const key = keys.get(binding.id)!;
      const flat = (this.#lenderOf(binding)?.functions ?? functions).get(binding.id)!;
      const overrides = baseKeys?.get(binding.id) !== undefined;
      return { key, binding, function: flat, name: nameHere(key, flat), overrides };
    });
    if (declaredPart(container) !== undefined) {
      for (const slot of this.#inherited(container)) {
        if (!bindings.has(slot.binding.id)) nameHere(slot.key, slot.function);
      }
    }
    return { functions: [...functions.values()], slots, aliases };
  }

  #inherited(container: Container): Iterable<TableSlot> {
    const slots = ancestorsOf(this.context.model, container)
      .reverse()
      .flatMap((ancestor) => this.of(ancestor)?.slots ?? []);
    return new Map(slots.map((slot) => [slot.key, slot])).values();
  }
}
