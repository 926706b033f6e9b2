// What each load or save mode means to the core.
import { domError } from '../../interfaces/dom-exception.js';
import type { SerializeOptions } from '../../serialize.js';
import { NOT_SUPPORTED_ERR } from '../../tree/constants.js';
import type { XmlParseOptions } from '../../xml/options.js';
import {
  GDOME_LOAD_COMPLETE_ATTRS,
  GDOME_LOAD_SUBSTITUTE_ENTITIES,
  GDOME_SAVE_LIBXML_INDENT,
} from './modes.js';

const LOAD_FLAGS = GDOME_LOAD_SUBSTITUTE_ENTITIES | GDOME_LOAD_COMPLETE_ATTRS;

function checkMode(mode: number, flags: number, caller: string, supported: string): void {
  if (!Number.isInteger(mode)) throw new TypeError(`${caller}: the mode must be a whole number.`);
  if ((mode & flags) !== mode) throw domError(NOT_SUPPORTED_ERR, caller, `mode ${mode} is not ${supported}`);
}

export function loadOptions(mode: number, caller: string): XmlParseOptions {
  checkMode(mode, LOAD_FLAGS, caller, 'GDOME_LOAD_PARSING, with or without its flags');
  return { entityReferences: mode & GDOME_LOAD_SUBSTITUTE_ENTITIES ? 'expand' : 'keep' };
}

export function saveOptions(mode: number, caller: string): SerializeOptions {
  checkMode(mode, GDOME_SAVE_LIBXML_INDENT, caller, 'GDOME_SAVE_STANDARD or GDOME_SAVE_LIBXML_INDENT');
  return mode === GDOME_SAVE_LIBXML_INDENT ? { indent: 2 } : {};
}
