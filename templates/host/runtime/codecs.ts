// How each type comes off the wire and goes onto it. The caller's side does the same.
import { bytesOf } from './encodings.js';
import { Failure, NULL_POINTER_ERR } from './errors.js';
import { idOf, isA, kindAt, kindOf, objectAt } from './table.js';
import { wire } from './wire.js';

/** A value of the core's. Its types are the `typescript` target's, and `idlsmith check` holds it to them. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Value = any;

export interface Codec {
  /** What the caller has no value for is `null`. */
  read(): Value;
  write(value: Value): void;
  /** For a union: 2 if the value is surely of this type, 1 if it may be, and 0 if not. */
  fit(value: Value): number;
}

const sure = (isIt: boolean) => (isIt ? 2 : 0);
const isObject = (value: unknown) => Object(value) === value;

function numbers(convert: (value: Value) => number): Codec {
  return {
    read: () => wire.readNumber(),
    write: (value) => wire.writeNumber(convert(value)),
    fit: (value) => (typeof value === 'number' ? 1 + Number(convert(value) === value) : 0),
  };
}

export const signed = numbers((value) => value | 0);
export const unsigned = numbers((value) => value >>> 0);
export const real = numbers(Number);

export const boolean: Codec = {
  read: () => wire.readNumber() !== 0,
  write: (value) => wire.writeNumber(value ? 1 : 0),
  fit: (value) => sure(typeof value === 'boolean'),
};

export function wide(isSigned: boolean, asBigInt: boolean): Codec {
  return {
    read() {
      const value = BigInt[isSigned ? 'asIntN' : 'asUintN'](64, wire.wides[wire.at++]!);
      return asBigInt ? value : Number(value);
    },
    write(value) {
      const slot = wire.reserve(1);
      wire.wides[slot] = typeof value === 'bigint' ? value : BigInt(Math.trunc(value) || 0);
    },
    fit: (value) => sure(typeof value === 'bigint' || Number.isInteger(value)),
  };
}

export function enumeration(name: string, entries: readonly (readonly [number, string])[]): Codec {
  const [byNumber, byText] = [new Map(entries), new Map(entries.map(([number, text]) => [text, number]))];
  const found = <T>(result: T | undefined, given: unknown): T => {
    if (result === undefined) throw new TypeError(`${String(given)} is not a value of ${name}`);
    return result;
  };
  return {
    read() {
      const number = wire.readNumber();
      return found(byNumber.get(number), number);
    },
    write: (value) => wire.writeNumber(found(byText.get(value), value)),
    fit: (value) => sure(byText.has(value)),
  };
}

export const readHandle = (): Value => objectAt(wire.halves[2 * wire.at++]!);

export function writeHandle(value: Value, kind: number): void {
  if (value != null && typeof value !== 'object' && typeof value !== 'function')
    throw new TypeError(`Expected an object, but the core gave a ${typeof value}`);
  const id = value == null ? 0 : idOf(value, kind);
  const slot = wire.reserve(1);
  wire.halves[2 * slot] = id;
  wire.halves[2 * slot + 1] = kindAt(id);
}

export function handle(kind: number, isCallback = false): Codec {
  return {
    read: readHandle,
    write: (value) => writeHandle(value, kind),
    fit(value) {
      if (!isObject(value)) return 0;
      const own = kindOf(value);
      if (own > 0) return sure(isA(own, kind));
      return isCallback && typeof value === 'function' ? 2 : 0.5;
    },
  };
}

export function notNull(codec: Codec, what: string): Codec {
  return {
    ...codec,
    read() {
      const value = codec.read();
      if (value === null) throw new Failure(NULL_POINTER_ERR, `${what} is null`);
      return value;
    },
  };
}

/** A flag, and the value if there is one. */
export function maybe(codec: Codec): Codec {
  return {
    read: () => (wire.readNumber() === 0 ? null : codec.read()),
    write(value) {
      wire.writeNumber(value == null ? 0 : 1);
      if (value != null) codec.write(value);
    },
    fit: (value) => codec.fit(value),
  };
}

/** For a type that may hold itself. */
export function later(make: () => Codec): Codec {
  let codec: Codec | undefined;
  return {
    read: () => (codec ??= make()).read(),
    write: (value) => (codec ??= make()).write(value),
    fit: (value) => (codec ??= make()).fit(value),
  };
}

/** The core gets a copy, as an instance of that class. */
export function bytes(className: string): Codec {
  const View = Reflect.get(globalThis, className) ?? Uint8Array;
  return {
    read() {
      const { buffer } = wire.readBytes(wire.readNumber()).slice();
      if (buffer.byteLength % (View.BYTES_PER_ELEMENT ?? 1) !== 0)
        throw new TypeError(`The bytes do not make a whole ${className}`);
      return View === ArrayBuffer ? buffer : new View(buffer);
    },
    write: (value) => wire.writeBytes(bytesOf(value)),
    fit: (value) => (value instanceof View ? 2 : Number(ArrayBuffer.isView(value))),
  };
}

export function list(item: Codec): Codec {
  return {
    read: () => Array.from({ length: wire.readNumber() }, () => item.read()),
    write(value) {
      const items = [...value];
      wire.writeNumber(items.length);
      for (const each of items) item.write(each);
    },
    fit: (value) => sure(Array.isArray(value)),
  };
}

export function pair(key: Codec, item: Codec): Codec {
  return {
    read: () => [key.read(), item.read()],
    write([first, second]) {
      key.write(first);
      item.write(second);
    },
    fit: () => 0,
  };
}

export function record(entry: Codec): Codec {
  const entries = list(entry);
  return {
    read: () => Object.fromEntries(entries.read()),
    write: (value) => entries.write(Object.entries(value)),
    fit: (value) => Number(isObject(value)),
  };
}

export function map(entry: Codec): Codec {
  const entries = list(entry);
  return {
    read: () => new Map(entries.read()),
    write: entries.write,
    fit: (value) => sure(value instanceof Map),
  };
}

/** An optional member that the caller leaves at null is absent. */
export function dictionary(
  members: readonly (readonly [name: string, codec: Codec, isOptional?: true])[],
): Codec {
  return {
    read() {
      const entries = members.map(([name, codec]) => [name, codec.read()]);
      return Object.fromEntries(entries.filter(([, value], index) => value !== null || !members[index]![2]));
    },
    write(value) {
      for (const [name, codec] of members)
        codec.write(name in Object.prototype && !Object.hasOwn(value, name) ? undefined : value[name]);
    },
    fit: (value) => Number(isObject(value)),
  };
}

function memberAt<T>(members: readonly T[], index: number): T {
  if (members[index] === undefined) throw new TypeError(`A union has no member of the kind ${index}`);
  return members[index];
}

export function union(members: readonly Codec[]): Codec {
  return {
    read: () => memberAt(members, wire.readNumber()).read(),
    write(value) {
      const fits = members.map((member) => member.fit(value));
      const best = Math.max(...fits);
      if (best === 0) throw new TypeError(`No member of a union takes the core's ${typeof value}`);
      wire.writeNumber(fits.indexOf(best));
      members[fits.indexOf(best)]!.write(value);
    },
    fit: () => 0,
  };
}

/** OMG's union. The kind after its last member stands for none. */
export function variant(members: readonly (readonly [string, Codec])[], label: Codec): Codec {
  return {
    read() {
      const index = wire.readNumber();
      const [kind, codec] = index === members.length ? [null] : memberAt(members, index);
      const [value, discriminator] = [codec?.read(), label.read()];
      return { kind, ...(codec && { value }), ...(discriminator !== null && { discriminator }) };
    },
    write({ kind, value, discriminator }) {
      const index = kind === null ? members.length : members.findIndex(([name]) => name === kind);
      wire.writeNumber(index);
      if (kind !== null) memberAt(members, index)[1].write(value);
      label.write(discriminator);
    },
    fit: (value) => Number(isObject(value) && 'kind' in value),
  };
}
