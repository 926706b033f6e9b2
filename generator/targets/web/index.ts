// Classes that convert and check as Web IDL's JavaScript binding says, over a core of plain classes.
import {
  type Container,
  dataLiteral,
  Declarations,
  dropUnused,
  type FileView,
  isContainer,
  type Model,
  type Target,
  TypePrinter,
} from '../../target.js';
import { Annotations } from './annotations.js';
import { CallerTypes } from './caller-types.js';
import { Constants } from './code.js';
import { RUNTIME } from './context.js';
import { Conversions } from './conversions.js';
import { coreModel } from './core-model.js';
import { boundModel } from './models.js';
import { Objects } from './objects.js';

const CORE_TYPES = 'core-types.ts';

function coreTypesFile(model: Model): FileView {
  const views = new Declarations(new TypePrinter(model));
  const declarations = model.definitions.flatMap((each) =>
    isContainer(each) ? [...views.of(each), ...views.staticSide(each)] : views.of(each),
  );
  return {
    path: CORE_TYPES,
    template: 'converted-types',
    data: { declarations, usesWithout: views.usesWithout },
  };
}

/** Namespaces come first, as a class may live in one. */
function containersWithObjects({ definitions }: Model): Container[] {
  const ofKind = (kind: Container['kind']) =>
    definitions.filter((each): each is Container => each.kind === kind);
  const hasConstants = ({ members }: Container) => members.some(({ kind }) => kind === 'constant');
  return [
    ...ofKind('namespace'),
    ...ofKind('callbackInterface').filter(hasConstants),
    ...ofKind('interface'),
  ];
}

export const target: Target = {
  finish: dropUnused,

  view(source, { core, reporter }) {
    const model = boundModel(source, reporter);
    const callers = new CallerTypes(model, reporter);
    const [annotations, constants] = [new Annotations(), new Constants(callers.types)];
    const conversions = new Conversions(model, constants, annotations, reporter);
    const context = { model, types: callers.types, annotations, constants, conversions, reporter };

    const objects = containersWithObjects(model).flatMap((container) => {
      const views = new Objects(context, container);
      const main = views.main(callers.objectType(container));
      return container.kind === 'interface'
        ? [main, ...views.factories((name) => callers.factoryType(container, name))]
        : main;
    });
    conversions.finish();
    annotations.reportOthers(model, reporter);

    const modules = Object.entries(RUNTIME).map(([module, names]) => ({ module, names }));
    const data = {
      runtimeImports: modules.filter(({ names }) => names.length > 0),
      ...callers.fields,
      dictionaries: conversions.dictionaries,
      converters: constants.list,
      objects,
    };
    return [
      { path: 'index.ts', template: 'bindings', data },
      { path: 'core.ts', template: 'core', data: { specifier: core && dataLiteral(core) } },
      coreTypesFile(coreModel(model)),
      ...modules.map(({ module }) => ({
        path: `runtime/${module}.ts`,
        template: `runtime/${module}.ts`,
        data: {},
      })),
    ];
  },

  contract: (model) => ({ model: coreModel(boundModel(model)), typesFile: CORE_TYPES }),

  describe: (model) => new CallerTypes(boundModel(model)).describe,
};
