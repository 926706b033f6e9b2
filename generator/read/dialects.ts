// Knows the dialects that look like ours but mean something else, by a token that gives each away.
import type { Token } from './token.js';

export interface Dialect {
  readonly name: string;
  readonly at: Token;
  /** When reading the file is refused. Otherwise what it gives is right as far as it goes. */
  readonly refused: 'always' | 'on errors';
}

const RUST_NUMBER = /^(?:[iu](?:8|16|32|64)|f32|f64)$/;
/** These change what an argument is, or hide it. */
const XPIDL_ARGUMENT = /^(?:array|size_is|iid_is|retval|shared)$/;

/** Whether the word is called in the brackets before an interface. */
function isOnInterface(tokens: readonly Token[], index: number): boolean {
  const rest = tokens.slice(index + 1, index + 100).map(({ value }) => value);
  return (
    rest[0] === '(' && /^[[,]$/.test(tokens[index - 1]?.value) && rest[rest.indexOf(']') + 1] === 'interface'
  );
}

function uniFfi(tokens: readonly Token[]): Token | undefined {
  const defined = new Set(
    tokens.filter((_, index) => tokens[index + 1]?.value === ';').map(({ value }) => value),
  );
  return tokens.find(({ value }, index) => {
    const [previous, next] = [tokens[index - 1]?.value, tokens[index + 1]];
    if (RUST_NUMBER.test(value))
      return !defined.has(value) && (next.type === 'identifier' || /^[?>]$/.test(next.value));
    return (
      previous === '[' &&
      (value === 'Throws' ? next.value === '=' : /^(?:Error|Enum|ByRef)$/.test(value) && next.value === ']')
    );
  });
}

export function findForeignDialect(tokens: readonly Token[]): Dialect | undefined {
  const uuid = tokens.find(({ value }, index) => value === 'uuid' && isOnInterface(tokens, index));
  if (uuid) {
    const misread = tokens.find(
      ({ value }, index) =>
        XPIDL_ARGUMENT.test(value) &&
        /^[[,]$/.test(tokens[index - 1]?.value) &&
        /^[\](,]$/.test(tokens[index + 1].value),
    );
    return {
      name: "XPIDL, or Microsoft's MIDL",
      at: misread ?? uuid,
      refused: misread ? 'always' : 'on errors',
    };
  }

  const start = tokens.findIndex(
    ({ value }, index) => value === 'namespace' && /^[{.]$/.test(tokens[index + 2]?.value),
  );
  if (start < 0) return undefined;
  const rust = uniFfi(tokens);
  if (rust) return { name: "UniFFI's UDL", at: rust, refused: 'always' };
  const end = tokens.findIndex(({ value }, index) => index > start && value === '}');
  const isNested = ({ value }: Token, index: number) =>
    value === '.' ||
    (/^(?:enum|dictionary|interface|callback)$/.test(value) &&
      /^[{=]$/.test(tokens[start + index + 2]?.value));
  // Otherwise a brace really was left open.
  const depth = tokens.reduce((sum, { value }) => sum + Number(value === '{') - Number(value === '}'), 0);
  const isChrome = depth === 0 && tokens.slice(start, end).some(isNested);
  return isChrome
    ? { name: "the IDL of Chrome's extensions", at: tokens[start], refused: 'always' }
    : undefined;
}

/** What only a file for Emscripten's WebIDL Binder has: a `void` constructor, or one of its attributes. */
export function findBinderToken(tokens: readonly Token[]): Token | undefined {
  let interfaceName: string | undefined;
  return tokens.find(({ value }, index) => {
    if (value === 'interface') interfaceName = tokens[index + 1].value;
    if (value === 'void') return tokens[index + 1].value === interfaceName && tokens[index + 2].value === '(';
    return (
      (value === 'JSImplementation' || value === 'NoDelete' || value === 'Ref') &&
      /^[[,]$/.test(tokens[index - 1]?.value) &&
      /^[\],=]$/.test(tokens[index + 1].value)
    );
  });
}
