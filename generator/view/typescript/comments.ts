import type { Model } from '../../model/model.js';
import { NONE } from '../../model/none.js';
import type { Definition, Member } from '../../model/syntax.js';
import type { Action } from '../neutral/calls.js';
import { docOf } from '../neutral/doc.js';

/** Text must not instruct the compiler. */
export function withoutDirectives(lines: readonly string[]): readonly string[] {
  return lines.length === 0 ? NONE : lines.map((line) => line.replace(/@(?=ts-|internal\b|jsx)/g, '\\@'));
}

/** The lines that the `doc` partial prints. With `action`, those for one function of the item. */
export function commentOf(model: Model, item: Definition | Member, action?: Action): readonly string[] {
  return withoutDirectives(docOf(model, item, action === 'get' || action === 'set' ? action : undefined));
}
