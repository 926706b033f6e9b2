// White space in attribute values. These copy code units, because `replace` keeps an object for each
// match, which for a value that entities have made long would take many times its size.
import { fromCodeUnits } from '../encoding/encoding.js';
import { isSpace, SPACE } from './characters.js';

/** The normalization of every type of attribute. */
export function toSpaces(text: string): string {
  if (!/[\t\n\r]/.test(text)) return text;
  const units = new Uint16Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    units[i] = isSpace(code) ? SPACE : code;
  }
  return fromCodeUnits(units);
}

/** The further normalization of every type but CDATA. */
export function collapseSpaces(value: string): string {
  if (!value.startsWith(' ') && !value.endsWith(' ') && !value.includes('  ')) return value;
  const units = new Uint16Array(value.length);
  let length = 0;
  let previous = SPACE;
  for (let i = 0; i < value.length; i++) {
    const code = value.charCodeAt(i);
    if (code !== SPACE || previous !== SPACE) units[length++] = code;
    previous = code;
  }
  return fromCodeUnits(units.subarray(0, length > 0 && previous === SPACE ? length - 1 : length));
}
