// Real C: a header, and functions that call the core in a JavaScript engine inside the caller's process.
import {
  dataLiteral,
  dropUnused,
  errorBasesOf,
  type Model,
  type RenderedFile,
  type Reporter,
  signatureOf,
  type Target,
  type ViewContext,
} from '../../target.js';
import { createContext } from './context.js';
import { constantsOf, declareData } from './data.js';
import { declareInterfaces } from './interfaces.js';
import { Names } from './names.js';
import { optionNames, optionsOf } from './options.js';

const RUNTIME =
  `calls.c engine.c engine.h handles.c host.h platform.c prefix.h script.c strings.c codecs.ts dispatcher.ts
  encodings.ts errors.ts files.ts globals.ts host.ts members.ts table.ts wire.ts`.split(/\s+/);

const baseName = (path: string) => path.replace(/^.*[\\/]/, '');

function declareLibrary(model: Model, viewContext: ViewContext, reporter?: Reporter) {
  const { prefix, extra, handwritten } = optionsOf(viewContext, reporter);
  const context = createContext(model, new Names(prefix, handwritten, reporter), reporter);
  const { layouts } = context.types;
  const declared = {
    constants: constantsOf(context),
    ...declareData(context),
    ...declareInterfaces(context),
  };
  const data = {
    ...declared,
    prefix,
    constantPrefix: prefix.toUpperCase(),
    guard: context.names.constant('H', 'guard'),
    header: `${viewContext.name}.h`,
    includes: extra.filter((path) => path.endsWith('.h')).map(baseName),
    types: context.runtime,
    enums: layouts.enums,
    structs: [...layouts.structs.values()],
    descriptors: [...layouts.descriptors.values()],
    codecs: Array.from(layouts.codecs, ([value, name]) => ({ name, value })),
    errorBases: dataLiteral(errorBasesOf(model, reporter)),
  };
  return { data, extra, signatures: context.signatures };
}

const isScript = ({ path }: RenderedFile) => path.endsWith('.ts');

export const target: Target = {
  optionNames,
  // The host is the same for every IDL, so only the imports of index.ts are cut.
  finish: (files) => [
    ...files.filter((file) => !isScript(file)),
    ...dropUnused(files.filter(isScript), true),
  ],

  view(model, context) {
    const { name, core, reporter } = context;
    const { data, extra } = declareLibrary(model, context, reporter);
    const copy = (path: string) => {
      const text = context.readText(path);
      if (text === undefined) reporter.error(`cannot find '${path}'`);
      return { path: baseName(path), template: 'extra', data: { text } };
    };
    return [
      { path: `${name}.h`, template: 'header', data },
      { path: `${name}.c`, template: 'source', data },
      { path: 'index.ts', template: 'dispatch', data },
      { path: 'core.ts', template: 'core', data: { specifier: core && dataLiteral(core) } },
      ...RUNTIME.map((file) => ({ path: `runtime/${file}`, template: `runtime/${file}`, data })),
      ...extra.map(copy),
    ];
  },

  describe(model, context) {
    const { signatures } = declareLibrary(model, context);
    return (definition, member) => signatureOf(signatures.get(member ?? definition.name) ?? []);
  },
};
