// Real Java: interfaces, and classes that call the core in a JavaScript engine inside the JVM's process.
import {
  type FileView,
  HostScript,
  type Model,
  type Reporter,
  signatureOf,
  type Target,
} from '../../target.js';
import { constantsOf, enumOf } from './constants.js';
import { type ClassView, type Context, createContext } from './context.js';
import { exceptionOf, recordOf, unionOf, variantOf } from './data.js';
import { pathOf, withImports } from './imports.js';
import { declareInterfaces } from './interfaces.js';
import { extraFilesOf, optionNames, packageOf } from './options.js';

const RUNTIME = 'Buffers Codec Codecs Engine Failures Guests Handle Handles Wire'.split(' ');

const fromRuntime = (name: string, isInternal: boolean): ClassView => ({
  template: `runtime/${name}.java`,
  data: { name },
  isInternal,
});

function declareData(context: Context): ClassView[] {
  const { model, names, script, types, show } = context;
  const classes = model.definitions.flatMap((definition) => {
    if (definition.kind === 'enum') return enumOf(context, definition);
    if (definition.kind === 'dictionary')
      return (definition.discriminator ? variantOf : recordOf)(context, definition);
    if (definition.kind !== 'typedef' || script.forms.obstacleIn(definition.type)) return [];
    // Java has no other names for types, but a union takes that of its typedef.
    const { name, location } = definition;
    const form = script.forms.of({ kind: 'named', name, location, nullable: false, extendedAttributes: [] });
    const type = types.of(form).name;
    if (![...types.unions.values()].some(({ typedef }) => typedef === definition)) show(name, name, type);
    return [];
  });
  const constants = constantsOf(context, model.definitions);
  if (constants.length === 0) return classes;
  const name = names.claim('the constants', 'Constants');
  const data = { name, heading: `final class ${name}`, isNamespace: true, constants, methods: [], doc: [] };
  return [...classes, { template: 'interface', data }];
}

function declareLibrary(model: Model, home: string, reporter?: Reporter) {
  const context = createContext(model, home, reporter);
  const { classes, kinds } = declareInterfaces(context);
  const exceptions = context.model.definitions.flatMap((each) =>
    each.kind === 'exception' ? exceptionOf(context, each) : [],
  );
  classes.push(...declareData(context), ...exceptions.flatMap((each) => each.classes));
  for (const union of context.types.unions.values()) classes.push(...unionOf(context, union));
  return { ...context, classes, kinds, exceptions };
}

export const target: Target = {
  optionNames,
  inherits: 'host',
  finish: (files) => withImports(HostScript.finish(files)),

  view(model, context) {
    const home = packageOf(context, context.reporter);
    const { classes, kinds, exceptions, names, script } = declareLibrary(model, home, context.reporter);
    const all = [
      ...classes,
      { template: 'registry', data: { name: 'Registry', home, kinds, exceptions }, isInternal: true },
      ...RUNTIME.map((name) => fromRuntime(name, true)),
      ...['CoreException', 'Holder'].map((name) => fromRuntime(name, false)),
    ];
    const data = { exceptions, folder: names.internal.replaceAll('.', '/') };
    return [
      ...all.map(({ template, data, isInternal }): FileView => {
        return { path: pathOf(`${isInternal ? names.internal : home}.${data.name}`), template, data };
      }),
      ...script.files(context, data),
      ...['jni.c', 'package.h'].map((file) => ({
        path: `runtime/${file}`,
        template: `runtime/${file}`,
        data,
      })),
      ...extraFilesOf(context),
    ];
  },

  describe(model, context) {
    const { signatures } = declareLibrary(model, packageOf(context));
    return (definition, member) => signatureOf(signatures.get(member ?? definition.name) ?? []);
  },
};
