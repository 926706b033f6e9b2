// C-style functions over counted handles, after gdome2: `self` first, `exc` last, and nothing thrown.
import type { Definition } from '../../model/syntax.js';
import type { FileView, Target } from '../../view/target.js';
import { supportFiles } from '../../view/typescript/runtime.js';
import { wrapOverloads } from '../../view/typescript/wrappers/tables.js';
import { errorBases } from './constants.js';
import { type Context, createContext, STRING_SHAPE_NAME } from './context.js';
import { describeModule } from './describe.js';
import { declareModule } from './module.js';
import { prefixOption } from './names.js';
import { runtimeFiles } from './runtime.js';
import { hasHandle } from './types.js';

function usesCoreTypes(definition: Definition): boolean {
  if (definition.kind === 'namespace') return definition.members.some(({ kind }) => kind !== 'constant');
  return definition.kind === 'exception' || hasHandle(definition);
}

function familyViews({ types, names, families, usedFamilies, imports, typeImports }: Context) {
  if (usedFamilies.size > 0) {
    imports.use('handleOf');
    imports.use('handles');
    typeImports.use('CountedHandle');
  }
  return Array.from(usedFamilies, (root) => ({
    name: families.get(root)!.name,
    type: types.nameOf(root),
    kindName: names.kind(root),
  }));
}

function indexFile(context: Context): FileView {
  const { model, names, shapes, runtime, imports, typeImports } = context;
  const { declarations, usesWithout } = declareModule(context);
  const callbackInterfaces = model.definitions.filter(({ kind }) => kind === 'callbackInterface');
  const families = familyViews(context);
  const bases = errorBases(context);

  for (const helper of ['defineShapes', 'STRING_SHAPE', 'wrapOrNull']) imports.use(helper);
  if (callbackInterfaces.length > 0) imports.use('defineCallbackInterface');
  if (bases.length > 0) imports.use('defineErrorBases');

  const data = {
    imports: [
      ...(model.definitions.some(usesCoreTypes) ? ["import type * as core from './core-types.js';"] : []),
      ...imports.statements(),
      ...typeImports.statements().map((statement) => statement.replace('import', 'import type')),
    ],
    reexports: context.reexports,
    declarations: [...declarations.values()].flat(),
    usesWithout,
    families,
    shapeTable: [{ key: STRING_SHAPE_NAME, value: 'STRING_SHAPE' }, ...shapes.table()],
    callbackKinds: callbackInterfaces.map(({ name }) => names.kind(name)),
    errorBases: bases,
    handleType: runtime.handle,
    wrappable: wrapOverloads(context, 'T'),
  };
  return { path: 'index.ts', template: 'index', data };
}

export const target: Target = {
  optionNames: ['prefix'],

  view: (model, { core, options, reporter }) => [
    indexFile(createContext(model, prefixOption(options, reporter), reporter)),
    ...supportFiles(model, core),
    ...runtimeFiles(),
  ],

  describe(model, { options }) {
    const context = createContext(model, prefixOption(options));
    return describeModule(context, declareModule(context));
  },
};
