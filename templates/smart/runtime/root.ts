import { adopt, construct, hasConstructor } from './classes.js';
import { CORE } from './identity.js';
import { type Class, Instance, instantiate, INTERFACE, isWrapperOf, TARGET } from './objects.js';
import { wrongValue } from './shapes.js';

function refuse(_nothing: object, key: string | symbol): never {
  throw new TypeError(`Cannot use ${String(key)} through a null pointer; ask isNull() first`);
}

/** What a null pointer points to, so that no member has to check for one. */
const NOTHING = new Proxy({}, { get: refuse, set: refuse, deleteProperty: refuse });

function cast(pointer: unknown, name: string): object {
  if (pointer != null && !(pointer instanceof SmartPointer))
    throw wrongValue(`new ${name}`, 'a pointer', pointer);
  return isWrapperOf(pointer, name) ? pointer[CORE] : NOTHING;
}

/** What every pointer extends. */
export abstract class SmartPointer extends Instance {
  /** Copies or casts a pointer. The result is null without one, or if its object is not of this interface. */
  constructor(pointer?: SmartPointer | null);
  constructor(...args: unknown[]) {
    const name = new.target.prototype[INTERFACE];
    const [first] = args;
    const casts =
      !hasConstructor(name) || (args.length <= 1 && (first == null || first instanceof SmartPointer));
    super(casts ? cast(first, name) : construct(name, args));
    if (!casts) adopt(this);
  }

  isNull(): boolean {
    return this[CORE] === NOTHING;
  }

  /** Whether both point to the same object. Null pointers equal each other, and `null`. */
  equals(other: SmartPointer | null): boolean {
    if (other != null && !(other instanceof SmartPointer)) {
      throw wrongValue(`${this[INTERFACE]}.equals`, 'a pointer', other);
    }
    return this[CORE] === (other?.[CORE] ?? NOTHING);
  }

  override [TARGET](): object | null {
    return this.isNull() ? null : this[CORE];
  }
}

/** Calls the IDL's constructor, even with arguments that `new` would take for a cast. */
export function create<T extends SmartPointer>(type: Class<T>, args: readonly unknown[]): T {
  const name = type.prototype[INTERFACE];
  return adopt(instantiate(construct(name, args), name) as T);
}
