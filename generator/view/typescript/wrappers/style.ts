import type { Reporter } from '../../../diagnostics/diagnostic.js';
import type { Model } from '../../../model/model.js';
import { Bindings } from '../bindings.js';
import { stringLiteral } from '../literals.js';
import { TypePrinter } from '../types.js';

/** What sets one style of wrapper classes apart, besides its templates. */
export interface WrapperStyle {
  /** The class that `runtime/root.ts` exports, and that all wrappers extend. */
  readonly root: string;
  /** The public members of that class. */
  readonly rootMembers?: readonly string[];
  getterName(attribute: string): string;
  setterName(attribute: string): string;
  /** The annotation by which an attribute can give its getter a second name. */
  readonly getterAnnotation?: string;
  /** Names a function for each class's constructors. `runtime/root.ts` then exports `create`. */
  factoryName?(className: string): string;
}

const RUNTIME = {
  classes: ['defineClasses', 'unwrapChecked', 'wrapChecked'],
  objects: ['unwrapObject', 'wrapObject'],
};

/** What the parts of one style's view share. */
export interface WrapperContext {
  readonly model: Model;
  readonly style: WrapperStyle;
  readonly types: TypePrinter;
  readonly bindings: Bindings;
  readonly reporter: Reporter | undefined;
}

export function wrapperContext(model: Model, style: WrapperStyle, reporter?: Reporter): WrapperContext {
  const runtime = { ...RUNTIME, root: style.factoryName ? [style.root, 'create'] : [style.root] };
  const reserved = [...Bindings.namesIn(runtime), 'args', 'core', 'wrap', 'unwrap'];
  const types = new TypePrinter(model, { reserved, locals: Bindings.namesIn(RUNTIME), reporter });
  const bindings: Bindings = new Bindings(types, {
    runtime,
    target: (owner) => (owner ? `fromCore<${owner.type}>(${owner.name})` : 'this[CORE]'),
    object: (name) => ({ shape: stringLiteral(name), family: bindings.families.get(name)?.name }),
  });
  return { model, style, types, bindings, reporter };
}
