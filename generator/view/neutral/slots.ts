// The vocabulary in which every style sees an object: properties, methods and indexes.
import { builtin } from '../../model/builtin.js';
import { followTypedefs } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { Container, GenericType, IdlType, Literal, Member, NamedType } from '../../model/syntax.js';

/** An IDL type, or one that only an argument or the methods of a collection have. */
export type ValueType =
  | IdlType
  | AnyIterable
  | { readonly kind: 'holder'; readonly direction: 'out' | 'inout'; readonly value: IdlType }
  | { readonly kind: 'iterator' | 'asyncIterator'; readonly item: ValueType }
  | { readonly kind: 'pair'; readonly key: ValueType; readonly value: ValueType }
  | { readonly kind: 'visitor'; readonly parameters: readonly Parameter[] }
  | { readonly kind: 'self'; readonly owner: NamedType };

/** A sequence as the argument of a binding, which makes an array of whatever it can iterate. */
export interface AnyIterable extends GenericType {
  readonly anyIterable: true;
}

export interface Parameter {
  readonly name: string;
  readonly type: ValueType;
  readonly optional: boolean;
  readonly variadic: boolean;
  readonly default?: Literal;
}

export interface Overload {
  readonly parameters: readonly Parameter[];
  readonly result: ValueType;
  /** The member that declares or implies it. */
  readonly source: Member;
}

export interface PropertySlot {
  readonly kind: 'property';
  readonly name: string;
  readonly type: ValueType;
  readonly readonly: boolean;
  readonly optional: boolean;
  /** For `[PutForwards]`: the attribute of its value that an assignment sets instead. */
  readonly forwards?: { readonly name: string; readonly type: IdlType };
  readonly source: Member;
}

export interface MethodSlot {
  readonly kind: 'method';
  /** For a symbol, `Symbol.iterator` or `Symbol.asyncIterator`. */
  readonly name: string;
  readonly symbol?: 'iterator' | 'asyncIterator';
  readonly overloads: readonly Overload[];
}

/** `object[0]` or `object['name']`. */
export interface IndexSlot {
  readonly kind: 'index';
  readonly name: '[number]' | '[string]';
  readonly type: IdlType;
  readonly readonly: boolean;
  readonly source: Member;
}

export type Slot = PropertySlot | MethodSlot | IndexSlot;

/** Only the last parameter can gather the rest. */
export function isRest(parameters: readonly Parameter[], index: number): boolean {
  return parameters[index].variadic && index === parameters.length - 1;
}

/** The type behind any typedefs. */
export function actualType(model: Model, type: ValueType): ValueType {
  return type.kind === 'named' ? followTypedefs(model, type) : type;
}

export function isVoid(model: Model, type: ValueType): boolean {
  const found = actualType(model, type);
  return found.kind === 'builtin' && found.name === 'undefined' && !found.nullable;
}

export function isString(model: Model, type: ValueType): boolean {
  const found = actualType(model, type);
  return found.kind === 'builtin' && found.name.endsWith('String');
}

export function typeOf({ name, location }: Container): NamedType {
  return { kind: 'named', name, location, nullable: false, extendedAttributes: [] };
}

export function orUndefined(type: IdlType): IdlType {
  return { kind: 'union', members: [type, builtin('undefined')], nullable: false, extendedAttributes: [] };
}

export function parameter(name: string, type: ValueType, optional = false): Parameter {
  return { name, type, optional, variadic: false };
}

export function method(
  name: string,
  parameters: readonly Parameter[],
  result: ValueType,
  source: Member,
): MethodSlot {
  return { kind: 'method', name, overloads: [{ parameters, result, source }] };
}

export function iteratorMethod(
  symbol: 'iterator' | 'asyncIterator',
  item: ValueType,
  source: Member,
): MethodSlot {
  return { ...method(`Symbol.${symbol}`, [], { kind: symbol, item }, source), symbol };
}
