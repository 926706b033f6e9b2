import type { Reporter } from '../../../diagnostics/diagnostic.js';
import type { Model } from '../../../model/model.js';
import { perModel } from '../../neutral/per-model.js';
import { type CoreTypes, coreTypesOf } from '../core-types.js';
import { Imports } from '../imports.js';
import { localScope, moduleScope } from '../names.js';
import { Shapes } from '../shapes.js';
import { TypePrinter } from '../types.js';
import { type FamilyView, linkedFamilies } from './families.js';

/** What sets one style of wrapper classes apart, besides its `class`, `constructors` and `root` templates. */
export interface WrapperStyle {
  /** The class that the `root` template exports, and that all wrappers extend. */
  readonly root: string;
  /** The public members of that class. */
  readonly rootMembers?: readonly string[];
  getterName(attribute: string): string;
  setterName(attribute: string): string;
  /** The annotation by which an attribute can give its getter a second name. */
  readonly getterAnnotation?: string;
  /** Names a function for each class's constructors. The `root` template then exports `create`. */
  factoryName?(className: string): string;
}

const HELPERS = {
  fromCore: './core.js',
  deleteProperty: './runtime/access.js',
  getItem: './runtime/access.js',
  getProperty: './runtime/access.js',
  invoke: './runtime/access.js',
  itemsOf: './runtime/access.js',
  setProperty: './runtime/access.js',
  defineClasses: './runtime/classes.js',
  unwrapChecked: './runtime/classes.js',
  wrapChecked: './runtime/classes.js',
  unwrapArguments: './runtime/convert.js',
  unwrapValue: './runtime/convert.js',
  wrapValue: './runtime/convert.js',
  CORE: './runtime/identity.js',
  unwrapObject: './runtime/objects.js',
  wrapObject: './runtime/objects.js',
  defineShapes: './runtime/shapes.js',
};

/** What the parts of one style's view share. */
export interface WrapperContext {
  readonly model: Model;
  readonly style: WrapperStyle;
  readonly types: TypePrinter;
  readonly coreTypes: CoreTypes;
  readonly shapes: Shapes;
  readonly families: ReadonlyMap<string, FamilyView>;
  readonly imports: Imports<string>;
  readonly reporter: Reporter | undefined;
}

const shapesOf = perModel((model) => new Shapes(model));

export function wrapperContext(model: Model, style: WrapperStyle, reporter?: Reporter): WrapperContext {
  const root = './runtime/root.js';
  const helpers: Record<string, string> = {
    ...HELPERS,
    [style.root]: root,
    ...(style.factoryName && { create: root }),
  };
  const scope = moduleScope(model, [...Object.keys(helpers), 'args', 'core', 'wrap', 'unwrap'], reporter);
  const types = new TypePrinter(model, scope, localScope(Object.keys(HELPERS)));
  return {
    model,
    style,
    types,
    coreTypes: coreTypesOf(model),
    shapes: shapesOf(model),
    families: linkedFamilies(types),
    imports: new Imports(helpers),
    reporter,
  };
}
