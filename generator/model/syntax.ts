// The parts that declarations and the model share. All of it is plain data, so it survives JSON.
import type { builtinTypeNames } from './builtin.js';

/** A place in a file. Lines and columns start at 1. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** `[Name]`, `[Name=value]`, `[Name=(a, b)]`, `[Name(arguments)]` or `[Name=value(arguments)]`. */
export interface ExtendedAttribute {
  readonly name: string;
  /** Without quotes. A wildcard is `*`. */
  readonly value?: string | readonly string[];
  /** The value was written as a string, not as an identifier or a number. */
  readonly quoted?: boolean;
  readonly arguments?: readonly Argument[];
}

export type BuiltinTypeName = (typeof builtinTypeNames)[number];

export type GenericTypeName =
  'sequence' | 'async_sequence' | 'FrozenArray' | 'ObservableArray' | 'Promise' | 'record' | 'map';

interface TypeBase {
  /** The name that it was written as, if that needs no definition: `BufferSource`, or Emscripten's `VoidPtr`. */
  readonly spelling?: string;
  readonly nullable: boolean;
  readonly extendedAttributes: readonly ExtendedAttribute[];
}

export interface BuiltinType extends TypeBase {
  readonly kind: 'builtin';
  readonly name: BuiltinTypeName;
}

/** A use of a definition. The IDL may lack it; the type is then opaque. */
export interface NamedType extends TypeBase {
  readonly kind: 'named';
  readonly name: string;
  readonly location: SourceLocation;
}

export interface GenericType extends TypeBase {
  readonly kind: 'generic';
  readonly name: GenericTypeName;
  /** Key and value for a record or an OMG map, otherwise the one element type. */
  readonly parameters: readonly IdlType[];
}

export interface UnionType extends TypeBase {
  readonly kind: 'union';
  readonly members: readonly IdlType[];
}

export type IdlType = BuiltinType | NamedType | GenericType | UnionType;

/** A constant's value or a default. */
export type Literal =
  | {
      readonly kind: 'number';
      /** Text, so that 8-byte values stay exact: a JavaScript literal, `NaN` or `Infinity`, maybe after `-`. */
      readonly value: string;
    }
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'null' | 'undefined' | 'emptySequence' | 'emptyDictionary' };

/** What every definition, member and argument has. */
export interface Item {
  readonly location: SourceLocation;
  /** The doc comment without its markers, or `''`. Tags such as `@param` stay in the text. */
  readonly doc: string;
  readonly extendedAttributes: readonly ExtendedAttribute[];
  /** The ids of the sheet entries that name it. A member also lists those that name its arguments. */
  readonly patches: readonly string[];
}

export interface Argument extends Item {
  readonly name: string;
  readonly type: IdlType;
  readonly optional: boolean;
  readonly variadic: boolean;
  /** Absent for an argument that only goes in. */
  readonly direction?: 'out' | 'inout';
  readonly default?: Literal;
}

interface MemberBase extends Item {
  /** The mixin or further base that the member was merged from. */
  readonly from?: string;
}

/** A constant of an interface, or one that stands alone, as in an OMG module. */
export interface Constant extends MemberBase {
  readonly kind: 'constant';
  readonly name: string;
  readonly type: IdlType;
  readonly value: Literal;
}

/** An attribute, or a field of an exception. */
export interface Attribute extends MemberBase {
  readonly kind: 'attribute';
  readonly name: string;
  readonly type: IdlType;
  readonly readonly: boolean;
  readonly static: boolean;
  readonly stringifier: boolean;
  readonly inherit: boolean;
  /** The names of the exceptions that reading it may raise. */
  readonly getRaises: readonly string[];
  readonly setRaises: readonly string[];
}

export interface Operation extends MemberBase {
  readonly kind: 'operation';
  /** Empty for a special operation without a name. Each overload is a member of its own. */
  readonly name: string;
  /** The result. A bare `stringifier;` gives a `DOMString`. */
  readonly type: IdlType;
  readonly arguments: readonly Argument[];
  readonly static: boolean;
  readonly special?: 'getter' | 'setter' | 'deleter' | 'stringifier';
  readonly raises: readonly string[];
}

export interface Constructor extends MemberBase {
  readonly kind: 'constructor';
  readonly arguments: readonly Argument[];
  readonly raises: readonly string[];
}

export interface Collection extends MemberBase {
  readonly kind: 'iterable' | 'asyncIterable' | 'maplike' | 'setlike';
  readonly keyType?: IdlType;
  readonly valueType: IdlType;
  readonly readonly: boolean;
  /** Only an async iterable has any. */
  readonly arguments: readonly Argument[];
  /** In a target's contract with a core: it implies only the methods from which the others follow. */
  readonly essential?: boolean;
}

/** A member of a dictionary, or of an OMG struct, union, bitset or annotation. */
export interface Field extends MemberBase {
  readonly kind: 'field';
  readonly name: string;
  readonly type: IdlType;
  readonly required: boolean;
  readonly default?: Literal;
  /** In a union, the values of the discriminator that select it. */
  readonly cases?: readonly (Literal | 'default')[];
}

export type Member = Constant | Attribute | Operation | Constructor | Collection | Field;

export interface EnumValue {
  readonly value: string;
  readonly doc: string;
  /** Its OMG annotations, such as `value`, if it has any. */
  readonly extendedAttributes?: readonly ExtendedAttribute[];
}

interface NamedDefinition extends Item {
  readonly name: string;
  /** The OMG module that holds it, as `outer::inner`. */
  readonly module?: string;
}

/** A definition that has members. */
export interface Container extends NamedDefinition {
  readonly kind: 'interface' | 'callbackInterface' | 'mixin' | 'namespace' | 'dictionary' | 'exception';
  readonly base?: string;
  /** Makes a dictionary an OMG union, which holds one of its members at a time. */
  readonly discriminator?: IdlType;
  /** The mixins, implemented interfaces and further OMG bases whose members `members` holds too. */
  readonly includes: readonly string[];
  readonly members: readonly Member[];
  /** A base that the IDL names but does not define. It is kept so that printing loses nothing. */
  readonly missingBase?: string;
  readonly missingIncludes?: readonly string[];
}

export interface Enum extends NamedDefinition {
  readonly kind: 'enum';
  readonly values: readonly EnumValue[];
}

export interface Typedef extends NamedDefinition {
  readonly kind: 'typedef';
  readonly type: IdlType;
}

export interface Callback extends NamedDefinition {
  readonly kind: 'callback';
  /** The result. */
  readonly type: IdlType;
  readonly arguments: readonly Argument[];
}

export type Definition = Container | Enum | Typedef | Callback | (Constant & NamedDefinition);
