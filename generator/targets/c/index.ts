// Real C: a header, and functions that call the core in a JavaScript engine inside the caller's process.
import {
  dataLiteral,
  errorBasesOf,
  HostScript,
  type Model,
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

const RUNTIME = ['calls.c', 'handles.c', 'host.h', 'natives.c', 'prefix.h', 'strings.c'];

const baseName = (path: string) => path.replace(/^.*[\\/]/, '');

function declareLibrary(model: Model, viewContext: ViewContext, reporter?: Reporter) {
  const { prefix, extra, handwritten } = optionsOf(viewContext, reporter);
  const context = createContext(model, new Names(prefix, handwritten, reporter), reporter);
  const { layouts } = context.types;
  const declared = {
    constants: constantsOf(context),
    aliases: declareData(context),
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
    errorBases: dataLiteral(errorBasesOf(model, reporter)),
  };
  return { data, extra, ...context };
}

export const target: Target = {
  optionNames,
  inherits: 'host',
  finish: HostScript.finish,

  view(model, context) {
    const { name, reporter } = context;
    const { data, extra, script } = declareLibrary(model, context, reporter);
    const copy = (path: string) => {
      const text = context.readText(path);
      if (text === undefined) reporter.error(`cannot find '${path}'`);
      return { path: baseName(path), template: 'extra', data: { text } };
    };
    return [
      { path: `${name}.h`, template: 'header', data },
      { path: `${name}.c`, template: 'source', data },
      ...script.files(context, data),
      ...RUNTIME.map((file) => ({ path: `runtime/${file}`, template: `runtime/${file}`, data })),
      ...extra.map(copy),
    ];
  },

  describe(model, context) {
    const { signatures } = declareLibrary(model, context);
    return (definition, member) => signatureOf(signatures.get(member ?? definition.name) ?? []);
  },
};
