// C-style functions over counted handles, after gdome2: `self` first, `exc` last, and nothing thrown.
import {
  type Call,
  type Conversion,
  dropUnused,
  errorBasesOf,
  isContainer,
  objectKey,
  prefixOption,
  type Target,
} from '../../target.js';
import { type Context, createContext } from './context.js';
import { describeModule } from './describe.js';
import { type Declaration, declareModule } from './module.js';

const DEFAULT_PREFIX = 'gdome_';

const isNested = (conversion?: Conversion) => conversion?.kind === 'nested';
const usesShapes = (call: Call) =>
  call.positions?.shapesWithStrings.length ||
  isNested(call.result) ||
  call.arguments.some(({ conversion }) => isNested(conversion));

function needsShapes({ model, bindings }: Context): boolean {
  const containers = model.definitions.filter(isContainer);
  return containers.some(
    (each) => each.kind === 'callbackInterface' || bindings.calls.of(each).some(usesShapes),
  );
}

/** The families whose own `handleOf` some function calls. */
function familiesOf({ types, bindings, names }: Context, declarations: readonly Declaration[]) {
  const used = new Set(declarations.map((each) => each.kind === 'function' && each.forward.result?.family));
  return [...bindings.families]
    .filter(([name, family]) => family.root === types.nameOf(name) && used.has(family.name))
    .map(([name, family]) => ({ name: family.name, type: family.root, kindName: names.kind(name) }));
}

export const target: Target = {
  optionNames: ['prefix'],
  finish: dropUnused,

  view(model, { core, options, reporter }) {
    const context = createContext(model, prefixOption('gdome', options, DEFAULT_PREFIX, reporter), reporter);
    const { prefix, bindings, names, runtime } = context;
    const { declarations, usesWithout } = declareModule(context);
    const all = [...declarations.values()].flat();
    const shared = bindings.indexFields();
    const data = {
      ...shared,
      prefix,
      constantPrefix: prefix.toUpperCase(),
      runtimeTypes: runtime,
      handleType: runtime.handle,
      declarations: all,
      usesWithout,
      families: familiesOf(context, all),
      shapeTable: needsShapes(context)
        ? [{ key: 'DOMString', value: 'STRING_SHAPE' }, ...shared.shapeTable]
        : [],
      callbackKinds: model.definitions
        .filter(({ kind }) => kind === 'callbackInterface')
        .map(({ name }) => names.kind(name)),
      errorBases: Array.from(errorBasesOf(model, reporter), ([name, base]) => ({
        key: objectKey(name),
        value: String(base),
      })),
    };
    return [{ path: 'index.ts', template: 'index', data }, ...bindings.files(core)];
  },

  describe(model, { options }) {
    const context = createContext(model, prefixOption('gdome', options, DEFAULT_PREFIX));
    return describeModule(context, declareModule(context));
  },
};
