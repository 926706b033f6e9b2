// What `install` puts on a global object, and which members it leaves there (Web IDL, 3.3.7).

/** With no key, a thing is there for every global. */
export interface Exposure {
  readonly exposed?: readonly string[];
  readonly secureContext?: true;
  readonly crossOriginIsolated?: true;
}

export interface InstallOptions {
  /** `false` leaves out what is marked `[SecureContext]`. */
  readonly secureContext?: boolean;
  /** `false` leaves out what is marked `[CrossOriginIsolated]`. */
  readonly crossOriginIsolated?: boolean;
}

/** Each is a property of its `holder`, or else of the global object. */
const properties: { holder?: object; key: string; descriptor: PropertyDescriptor; exposure: Exposure }[] = [];

/** As the standard's own classes and methods are: writable, but not enumerable. */
export const hidden = (value: unknown): PropertyDescriptor => ({
  value,
  writable: true,
  enumerable: false,
  configurable: true,
});

export function exposeGlobally(key: string, value: object, exposure: Exposure): void {
  properties.push({ key, descriptor: hidden(value), exposure });
}

export function exposeOn(holder: object, key: string, exposure: Exposure): void {
  properties.push({ holder, key, descriptor: Object.getOwnPropertyDescriptor(holder, key)!, exposure });
}

/**
 * Defines the classes and namespaces on a global object. With `names`, such as `['Window']`, only what is
 * `[Exposed]` to one of them is defined, and the classes lose their other members.
 */
export function install(
  global: object,
  names?: string | Iterable<string>,
  options: InstallOptions = {},
): void {
  const wanted = names === undefined ? undefined : new Set(typeof names === 'string' ? [names] : names);
  const isExposed = ({ exposed, secureContext, crossOriginIsolated }: Exposure) =>
    (!exposed || !wanted || exposed.some((name) => wanted.has(name))) &&
    !(secureContext && options.secureContext === false) &&
    !(crossOriginIsolated && (options.crossOriginIsolated ?? options.secureContext) === false);
  for (const { holder, key, descriptor, exposure } of properties) {
    if (isExposed(exposure)) Object.defineProperty(holder ?? global, key, descriptor);
    else if (holder) Reflect.deleteProperty(holder, key);
  }
}
