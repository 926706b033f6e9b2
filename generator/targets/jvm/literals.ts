// The IDL's values as Java source.
import type { Literal } from '../../target.js';

const BITS: Readonly<Record<string, number>> = { byte: 8, short: 16, int: 32, long: 64 };

/** `\u` is read before anything else, so it cannot stand for a quote or a line's end. */
export function stringLiteral(text: string): string {
  const escaped = text.replace(/[^ -~]|["\\]/g, (unit) => {
    const code = unit.charCodeAt(0);
    if (code > 0x7f) return `\\u${code.toString(16).padStart(4, '0')}`;
    return '"\\'.includes(unit) ? `\\${unit}` : `\\${code.toString(8).padStart(3, '0')}`;
  });
  return `"${escaped}"`;
}

/** An unsigned number keeps its bits. */
function number(text: string, declared: string): [type: string, value: string] {
  const [sign, size] = text.startsWith('-') ? [-1, text.slice(1)] : [1, text];
  if (Object.hasOwn(BITS, declared) && /^(?:0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)$/i.test(size)) {
    const value = BigInt.asIntN(BITS[declared], BigInt(sign) * BigInt(size));
    return [declared, declared === 'long' ? `${value}L` : String(value)];
  }
  const [type, suffix] = declared === 'float' ? ['float', 'f'] : ['double', 'd'];
  const value = sign * Number(size);
  const held = type === 'float' ? Math.fround(value) : value;
  if (Number.isFinite(held)) return [type, `${held === 0 ? 0 : value}${suffix}`];
  return [type, `${Number.isNaN(held) ? 0 : sign}${suffix} / 0${suffix}`];
}

/** The type is the declared one if that can hold the value. */
export function literal(value: Literal, declared: string): [type: string, value: string] {
  if (value.kind === 'string') return ['String', stringLiteral(value.value)];
  if (value.kind === 'boolean') return ['boolean', String(value.value)];
  return value.kind === 'number' ? number(value.value, declared) : ['Object', 'null'];
}
