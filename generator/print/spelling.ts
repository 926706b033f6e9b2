// How a name is written so that stock parsers, and our reader, take it for that name.
import { fallbackTypes, fixedTypes } from '../read/builtins.js';
import { argumentKeywords, dialectWords, isUnspellable, keywords, withEscapePrefix } from '../read/names.js';

function isReserved(name: string): boolean {
  const isBuffer = fallbackTypes.get(name) === name && !/^(?:Date|RegExp|Error)$/.test(name);
  return keywords.has(name) || fixedTypes.has(name) || isBuffer;
}

/** The name of a member, or a word in an extended attribute. */
export function spellName(name: string): string {
  if (isUnspellable(name) || name === '-Infinity') return withEscapePrefix(name);
  return isReserved(name) ? `_${name}` : name;
}

export function spellArgumentName(name: string): string {
  return argumentKeywords.has(name) ? name : spellName(name);
}

/** The name of a definition, where it is defined and where it is used. */
export function spellTypeName(name: string): string {
  // webidl2 holds `_any` to the rules of `any`.
  if (name === 'any') return withEscapePrefix(name);
  return dialectWords.has(name) || fallbackTypes.has(name) ? `_${name}` : spellName(name);
}
