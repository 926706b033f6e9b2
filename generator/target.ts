// The `idlsmith/target` module: all that a target may use, a built-in one too. docs/target-api.md describes it.
export type { Reporter } from './diagnostics/diagnostic.js';
export type * from './model/model.js';
export type * from './model/syntax.js';
export type * from './view/target.js';

// The model
export { builtinTypeNames } from './model/builtin.js';
export {
  ancestorsOf,
  errataOf,
  exceptionsOf,
  extendedAttributeValue,
  findDefinition,
  findExtendedAttribute,
  isContainer,
  memberLabel,
  ordinalsOf,
} from './model/lookup.js';
export { forEachNamedType, forEachType } from './model/types-in.js';
export { printHeader, printMember, printType } from './print/index.js';

// Options
export { findProblems, isObject, type Rule, rule, text as textRule } from './config/check.js';
export { normalizePath } from './files/paths.js';

// For any language
export { type Call, callsOf, type Conversion } from './view/neutral/calls.js';
export { docOf, remarkOn } from './view/neutral/doc.js';
export {
  type FlatFunction,
  type FlatInterface,
  FlatMembers,
  referencesTakenBy,
} from './view/neutral/flat-members.js';
export { errorBasesOf, FlatNames, prefixOption } from './view/neutral/flat-names.js';
export { Scope, snakeCase, toIdentifier, upperFirst } from './view/neutral/scope.js';
export {
  actualType,
  isRest,
  type Overload,
  type Parameter,
  type Slot,
  type ValueType,
} from './view/neutral/slots.js';
export { allSlotsOf, isInterface, soleOperation, surfaceOf } from './view/neutral/surface.js';

// For a compiled language, over the host
export type { Crossing } from './view/neutral/crossings.js';
export type { Form } from './view/neutral/forms.js';
export { HostScript } from './view/typescript/host-script.js';

// For TypeScript
export { Bindings } from './view/typescript/bindings.js';
export { commentOf } from './view/typescript/comments.js';
export { type ConstantDeclaration, type Declaration, Declarations } from './view/typescript/declarations.js';
export { type SignatureLine, signatureLines, signatureOf } from './view/typescript/describe.js';
export { dropUnused } from './view/typescript/unused.js';
export { constantValue } from './view/typescript/literals.js';
export { dataLiteral, memberAccess, memberKey, objectKey } from './view/typescript/names.js';
export { holderOf, TypePrinter } from './view/typescript/types.js';
export { wrapperTarget } from './view/typescript/wrappers/index.js';
export type { WrapperStyle } from './view/typescript/wrappers/style.js';
