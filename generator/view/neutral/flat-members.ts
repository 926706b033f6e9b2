// Which functions each interface has, under which key of its table and which flat names.
import type { Reporter } from '../../diagnostics/diagnostic.js';
import { ancestorsOf, findDefinition, findExtendedAttribute, isContainer } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { Container } from '../../model/syntax.js';
import { type Call, callsOf } from './calls.js';
import { declaredPart, type FlatNames } from './flat-names.js';
import { Scope } from './scope.js';
import type { Overload } from './slots.js';
import { isInterface } from './surface.js';

interface Context {
  readonly model: Model;
  readonly names: FlatNames;
  readonly reporter?: Reporter;
}

/** The flat names that an interface may have besides those of its members. */
const RESERVED_KEYS = ['ref', 'unref', 'query_interface', 'mkref', 'aux_mkref', 'get_priv', 'vtab'];

export interface FlatFunction {
  readonly container: Container;
  readonly call: Call;
  readonly name: string;
  /** Its names on the interfaces that inherit or include it. */
  readonly aliases: string[];
}

export interface TableSlot {
  readonly key: string;
  readonly call: Call;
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

export interface FlatInterface {
  /** The functions that this container defines. */
  readonly functions: readonly FlatFunction[];
  /** What its table adds to that of its base. */
  readonly slots: readonly TableSlot[];
  readonly aliases: readonly Alias[];
}

interface Draft {
  readonly keys: Scope;
  readonly calls: ReadonlyMap<string, Call>;
  /** By the id of the call. */
  readonly functions: Map<string, FlatFunction>;
}

const locationOf = ({ overloads }: Call) => overloads[0].source.location;

const wantedKey = ({ action, name }: Call) => (action === 'set' ? `set_${name}` : name);

/** The arguments that `[CRetain]` or `[CRelease]` marks: callbacks that the object starts or stops holding. */
export function referencesTakenBy({ source, parameters }: Overload): { index: number; retains: boolean }[] {
  if (!('arguments' in source)) return [];
  return source.arguments
    .slice(0, parameters.length)
    .flatMap((argument, index) =>
      ['CRetain', 'CRelease']
        .filter((annotation) => findExtendedAttribute(argument, annotation))
        .map((annotation) => ({ index, retains: annotation === 'CRetain' })),
    );
}

export class FlatMembers {
  readonly #drafts = new Map<string, Draft>();
  readonly #members = new Map<string, FlatInterface>();

  constructor(private readonly context: Context) {
    const containers = context.model.definitions
      .filter(isContainer)
      .filter((container) => container.kind !== 'dictionary' && container.kind !== 'exception');
    for (const container of containers) this.#draft(container);
    // An interface may include one that comes after it, and no alias may displace a function's own name.
    for (const container of containers) this.#nameFunctions(container);
    for (const container of containers) this.#members.set(container.name, this.#finish(container));
  }

  of(container: Container): FlatInterface | undefined {
    return this.#members.get(container.name);
  }

  #draft(container: Container): void {
    const calls = new Map<string, Call>();
    for (const call of callsOf(this.context.model).of(container)) if (!call.static) calls.set(call.id, call);
    const parent = container.base === undefined ? undefined : this.#drafts.get(container.base)?.keys;
    const keys = new Scope({
      parent,
      reserved: parent ? [] : RESERVED_KEYS,
      reporter: this.context.reporter,
    });
    keys.claimAll(
      [...calls.values()].map((each) => ({
        id: each.id,
        wanted: wantedKey(each),
        location: locationOf(each),
      })),
    );
    this.#drafts.set(container.name, { keys, calls, functions: new Map() });
  }

  #nameFunctions(container: Container): void {
    const { model, names, reporter } = this.context;
    const { keys, calls, functions } = this.#drafts.get(container.name)!;
    const add = (id: string, key: string, call: Call) => {
      functions.set(id, {
        container,
        call,
        name: names.newMember(container, key, locationOf(call)),
        aliases: [],
      });
    };

    // No table holds these.
    const statics =
      container.kind === 'callbackInterface'
        ? []
        : callsOf(model)
            .of(container)
            .filter((call) => call.static);
    const construct = statics[0]?.action === 'construct' ? statics.shift() : undefined;
    if (construct && container.kind === 'interface') add('mkref', 'mkref', construct);
    for (const call of calls.values()) if (!this.#lenderOf(call)) add(call.id, keys.get(call.id)!, call);
    const staticKeys = new Scope({ parent: keys, reporter });
    for (const call of statics) {
      const id = `static ${call.id}`;
      add(id, staticKeys.claim({ id, wanted: wantedKey(call), location: locationOf(call) }), call);
    }
  }

  /** The included interface or mixin whose function serves, because it declares all of the overloads. */
  #lenderOf({ id, overloads }: Call): Draft | undefined {
    const { from } = overloads[0].source;
    if (from === undefined || overloads.some(({ source }) => source.from !== from)) return undefined;
    if (!isInterface(findDefinition(this.context.model, from))) return undefined;
    const lender = this.#drafts.get(from);
    const theirs = lender?.calls.get(id)?.overloads;
    const isSame =
      theirs?.length === overloads.length && theirs.every(({ source }) => source.from === undefined);
    return isSame ? lender : undefined;
  }

  #finish(container: Container): FlatInterface {
    const { names } = this.context;
    const { keys, calls, functions } = this.#drafts.get(container.name)!;
    const aliases: Alias[] = [];
    const nameHere = (key: string, flat: FlatFunction) => {
      if (flat.container === container) return flat.name;
      const name = names.newMember(container, key, container.location);
      aliases.push({ original: flat.name, name });
      flat.aliases.push(name);
      return name;
    };

    const baseKeys = container.base === undefined ? undefined : this.#drafts.get(container.base)?.keys;
    const slots = [...calls.values()].map((call): TableSlot => {
      const key = keys.get(call.id)!;
      const flat = (this.#lenderOf(call)?.functions ?? functions).get(call.id)!;
      const overrides = baseKeys?.get(call.id) !== undefined;
      return { key, call, function: flat, name: nameHere(key, flat), overrides };
    });
    if (declaredPart(container) !== undefined) {
      for (const slot of this.#inherited(container)) {
        if (!calls.has(slot.call.id)) nameHere(slot.key, slot.function);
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
