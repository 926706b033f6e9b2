// Types for a module that Emscripten's WebIDL Binder has compiled. There is no code: the module has its own.
import {
  commentOf,
  type Container,
  dataLiteral,
  type Enum,
  memberKey,
  type Target,
  TypePrinter,
} from '../../target.js';
import { Classes, printParameters } from './classes.js';
import { VOID_POINTER } from './types.js';

/** What module.hbs declares itself, at the top and in `Module`. */
const RESERVED = ['Module', 'Memory', 'WrapperObject', 'Class', VOID_POINTER];
const HELPERS =
  'WrapperObject VoidPtr NULL destroy wrapPointer castObject getPointer getClass getCache compare'.split(' ');

/** `Shape::round` is on the class `Shape` if there is one. Any other prefix is a C++ namespace, and is dropped. */
function constantsOf(enums: readonly Enum[], classNames: ReadonlySet<string>, types: TypePrinter) {
  const constants = enums.flatMap((definition) =>
    definition.values.map(({ value }) => {
      const [name, scope = ''] = value.split('::').reverse();
      const owner = classNames.has(scope) ? scope : undefined;
      return { owner, name, key: memberKey(name), type: types.nameOf(definition.name) };
    }),
  );
  const free = constants.filter(({ owner, name }) =>
    owner ? name !== 'prototype' : !classNames.has(name) && !HELPERS.includes(name),
  );
  return [...new Map(free.map((each) => [`${each.owner} ${each.name}`, each])).values()];
}

export const target: Target = {
  view(model, { reporter }) {
    const types = new TypePrinter(model, { reserved: RESERVED, reporter });
    const classes = new Classes(types, reporter);
    const interfaces = model.definitions.filter((each): each is Container => each.kind === 'interface');
    const enums = model.definitions.filter((each) => each.kind === 'enum');
    for (const { kind, name, location } of model.definitions) {
      if (kind !== 'interface' && kind !== 'enum' && kind !== 'typedef')
        reporter.notice(`the Binder compiles only interfaces and enums, so '${name}' is left out`, location, {
          repeatKey: 'binder',
        });
    }
    const constants = constantsOf(enums, new Set(interfaces.map(({ name }) => name)), types);

    const classView = (container: Container) => {
      const base = classes.baseOf(container);
      return {
        doc: commentOf(model, container),
        name: types.nameOf(container.name),
        key: HELPERS.includes(container.name) ? undefined : memberKey(container.name),
        mark: dataLiteral(`#${container.name}`),
        base: base ? types.nameOf(base.name) : 'WrapperObject',
        members: classes.membersOf(container),
        constructors: container.members
          .filter((member) => member.kind === 'constructor')
          .map((each) => ({
            doc: commentOf(model, each),
            parameters: printParameters(classes.parameters(each.arguments)),
          })),
        constants: constants.filter(({ owner }) => owner === container.name),
      };
    };
    const data = {
      enums: enums.map((each) => ({ doc: commentOf(model, each), name: types.nameOf(each.name) })),
      classes: interfaces.map(classView),
      constants: constants.filter(({ owner }) => owner === undefined),
    };
    return [{ path: 'index.ts', template: 'module', data }];
  },
};
