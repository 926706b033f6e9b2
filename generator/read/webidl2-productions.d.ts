// webidl2 publishes its productions for those who extend its grammar, but without types. These are the parts
// that we use, over our own tokens.
declare module 'webidl2/productions' {
  type Token = import('./token.js').Token;
  type Tokeniser = import('./token-stream.js').TokenStream;

  export class Type {
    static parse(tokeniser: Tokeniser): Type | undefined;
    readonly tokens: {
      prefix?: Token;
      base?: Token;
      postfix?: Token;
      open?: Token;
      close?: Token;
      nullable?: Token;
    };
    readonly subtype: readonly Type[];
    readonly extAttrs: ExtendedAttributes;
  }

  export class Default {
    static parse(tokeniser: Tokeniser): Default | null;
    readonly expression: readonly Token[];
  }

  export class SimpleExtendedAttribute {
    readonly tokens: { name: Token };
    readonly params: {
      readonly tokens: { assign?: Token; asterisk?: Token; secondaryName?: Token; open?: Token };
      readonly list: readonly { readonly tokens: { value: Token } }[];
    };
    readonly arguments: readonly Argument[];
  }

  export class ExtendedAttributes extends Array<SimpleExtendedAttribute> {
    static parse(tokeniser: Tokeniser): ExtendedAttributes;
    readonly tokens: { open?: Token };
  }

  export class Argument {
    readonly tokens: { name: Token; optional?: Token; variadic?: Token };
    readonly extAttrs: ExtendedAttributes;
    readonly idlType: Type;
    readonly default: Default | null;
  }

  export class IterableLike {
    static parse(tokeniser: Tokeniser): IterableLike | undefined;
    readonly tokens: { base: Token; close: Token; readonly?: Token; async?: Token };
    readonly idlType: readonly (Type | undefined)[];
    readonly arguments: readonly Argument[];
  }
}
