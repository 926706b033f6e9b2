import type { Reporter } from '../../diagnostics/diagnostic.js';
import type { Model } from '../../model/model.js';
import { coreTypesOf } from '../../view/typescript/core-types.js';
import { Imports } from '../../view/typescript/imports.js';
import { localScope } from '../../view/typescript/names.js';
import { Shapes } from '../../view/typescript/shapes.js';
import { linkedFamilies } from '../../view/typescript/wrappers/families.js';
import type { WrapperContext } from '../../view/typescript/wrappers/style.js';
import { Names } from './names.js';
import { isSilentOnNull } from './nullability.js';
import { HELPERS, reexports, type RuntimeTypes, runtimeTypes, TYPE_HELPERS } from './runtime.js';
import { CTypePrinter, isStringName } from './types.js';

/** The name under which the runtime knows the shape of a string. */
export const STRING_SHAPE_NAME = 'DOMString';

/** The variables of a function's body. */
const LOCALS = ['self', 'exc', 'error', 'target', 'args', 'result', 'Reflect'];

/** What the parts of the view share. */
export interface Context extends WrapperContext {
  readonly types: CTypePrinter;
  readonly names: Names;
  readonly runtime: RuntimeTypes;
  readonly typeImports: Imports<string>;
  /** The interfaces whose family's own `handleOf` some function calls. */
  readonly usedFamilies: Set<string>;
  readonly reexports: readonly string[];
  /** A null handle or string goes to the core, whatever its type says. */
  readonly passesNull: boolean;
}

export function createContext(model: Model, prefix: string, reporter?: Reporter): Context {
  const helpers = Object.keys(HELPERS);
  const reserved = [...helpers, ...Object.keys(TYPE_HELPERS), 'core', 'wrap', 'unwrap'];
  const names = new Names(prefix, reserved, reporter);
  // The runtime's names are claimed before the IDL's, so that they are the same for every IDL.
  const statements = reexports(names);
  const runtime = runtimeTypes(names);
  names.claimDefinitions(model);
  const types = new CTypePrinter(model, names.scope, localScope([...helpers, ...LOCALS]), runtime.string);
  return {
    model,
    style: { root: runtime.handle, getterName: (name) => name, setterName: (name) => `set_${name}` },
    types,
    families: linkedFamilies(types),
    usedFamilies: new Set(),
    coreTypes: coreTypesOf(model),
    shapes: new Shapes(model, { leafOf: (name) => (isStringName(name) ? STRING_SHAPE_NAME : undefined) }),
    imports: new Imports(HELPERS),
    typeImports: new Imports(TYPE_HELPERS),
    names,
    runtime,
    reexports: statements,
    passesNull: isSilentOnNull(model),
    reporter,
  };
}
