// One wrapper for each object of the core.

/** The key under which a wrapper holds its object. Each set of bindings has its own. */
export const CORE: unique symbol = Symbol('core');

const MOVE_OUT: unique symbol = Symbol.for('idlsmith.moveOut');

/**
 * A core spares its objects the WeakMap by giving them this field, set to `undefined`. All bindings share
 * it: the one that takes the field tells the wrapper in it to move out first.
 */
interface Host {
  $wrapper?: Wrapper;
}

const wrappers = new WeakMap<object, Wrapper>();

/** Until the core has shown such a field, none is read: a named getter might go searching for it. */
let hasHosts = false;

export class Wrapper {
  declare readonly [CORE]: object;

  constructor(object: object) {
    this[CORE] = object;
  }

  [MOVE_OUT](): void {
    wrappers.set(this[CORE], this);
  }
}

/** Whether it is a wrapper of these bindings or of any others. */
export function isAnyWrapper(value: unknown): value is Wrapper {
  return typeof value === 'object' && value !== null && MOVE_OUT in value;
}

/** Makes a wrapper the one that its object has from now on. */
export function remember(wrapper: Wrapper): void {
  if (!takeField(wrapper)) wrappers.set(wrapper[CORE], wrapper);
}

export function recall(object: object): Wrapper | undefined {
  if (!hasHosts) return wrappers.get(object);
  const occupant = (object as Host).$wrapper;
  if (occupant?.[CORE] === object) return occupant;
  const wrapper = wrappers.get(object);
  if (wrapper && occupant) takeField(wrapper);
  return wrapper;
}

function takeField(wrapper: Wrapper): boolean {
  const host: Host = wrapper[CORE];
  if (!Object.prototype.hasOwnProperty.call(host, '$wrapper') || Object.isFrozen(host)) return false;
  if (host.$wrapper !== undefined && !isAnyWrapper(host.$wrapper)) return false;
  host.$wrapper?.[MOVE_OUT]();
  host.$wrapper = wrapper;
  hasHosts = true;
  return true;
}
