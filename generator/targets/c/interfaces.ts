// What each interface and namespace has: its functions and their aliases, its table and its casts.
import {
  ancestorsOf,
  type Container,
  extendedAttributeValue,
  findDefinition,
  FlatMembers,
  isContainer,
} from '../../target.js';
import { callbackOf } from './callbacks.js';
import type { Context } from './context.js';
import { type CFunction, functionsOf, signatureOn } from './functions.js';
import { commentOn, stringLiteral } from './literals.js';

/** A handle of one of these may have a table that does not start as theirs does. */
function includedAnywhere(context: Context): Set<Container> {
  return new Set(
    context.script.interfaces.flatMap((container) => {
      const ancestors = ancestorsOf(context.model, container);
      return context.script.relativesOf(container).filter((relative) => !ancestors.includes(relative));
    }),
  );
}

/** The interface whose struct is this one's too, by `[CSameAs]`. */
function twinOf({ model, script, reporter }: Context, container: Container): string | undefined {
  const name = extendedAttributeValue(container, 'CSameAs');
  const twin = name === undefined ? undefined : findDefinition(model, name);
  if (name === undefined || (script.kindOf(twin) > 0 && !extendedAttributeValue(twin!, 'CSameAs')))
    return name;
  reporter?.warning(
    `the CSameAs of '${container.name}' must name an interface that has none`,
    container.location,
  );
  return undefined;
}

function anyObject({ names, runtime }: Context) {
  const [ref, unref, query, table, cast] = ['ref', 'unref', 'query_interface', 'vtab', 'cast'].map((name) =>
    names.function(name),
  );
  const { handle: name, vtab } = runtime;
  return {
    doc: ['An object of any interface, or of none.'],
    kind: 0,
    name,
    tag: name,
    idlName: '"an object"',
    others: [],
    tableType: vtab,
    handleTableType: vtab,
    ref,
    unref,
    query,
    table,
    cast,
  };
}

export function declareInterfaces(context: Context) {
  const { model, names, script, runtime } = context;
  const plan = new FlatMembers(context);
  const containers = model.definitions.filter(isContainer).filter((each) => plan.of(each));
  const overloads = new Map<string, CFunction[]>();
  for (const flat of containers.flatMap((container) => plan.of(container)!.functions))
    overloads.set(flat.name, functionsOf(context, flat));

  /** The overloads of the function `original`, under the name that they have on a container. */
  const named = (container: Container, original: string, name: string) => {
    const own = plan.of(container)!;
    const call = (
      own.functions.find((each) => each.name === name) ?? own.slots.find((each) => each.name === name)
    )?.call;
    return overloads.get(original)!.map((each) => {
      const signature = signatureOn(
        context,
        each,
        each.suffix ? names.scope.take(name + each.suffix) : name,
        container,
      );
      if (call) context.show(call.overloads[each.position].source, signature.name, signature.code);
      return { ...each, ...signature };
    });
  };
  const functionsOn = (container: Container) => ({
    functions: plan.of(container)!.functions.flatMap(({ name }) => named(container, name, name)),
    aliases: plan.of(container)!.aliases.flatMap(({ original, name }) => named(container, original, name)),
  });

  /** A table starts with its base's, so a member that is declared again keeps its first slot. */
  const slotsOf = (container: Container) => {
    const keys = names.local('ref', 'unref', 'query_interface');
    return [container, ...ancestorsOf(model, container)]
      .reverse()
      .flatMap((each) => plan.of(each)!.slots.filter(({ overrides }) => !overrides))
      .flatMap((slot) =>
        overloads
          .get(slot.function.name)!
          .map((each) => ({ ...each, ...signatureOn(context, each, keys.take(slot.key + each.suffix)) })),
      );
  };

  const included = includedAnywhere(context);
  const interfaces = script.interfaces.map((container) => {
    const name = names.scope.get(container.name)!;
    const [ref, unref, query, table] = ['ref', 'unref', 'query_interface', 'vtab'].map((key) =>
      names.member(container, key),
    );
    const [cast, castMacro] = names.castsOf(container);
    const tableType = names.type(`${container.name}Vtab`);
    context.show(container.name, name, `struct ${name}`);
    context.show(container.name, cast, `${name} *${cast}(const void *handle);`);
    return {
      doc: commentOn(model, container),
      kind: script.kindOf(container),
      name,
      tag: names.scope.get(twinOf(context, container) ?? container.name)!,
      idlName: stringLiteral(container.name),
      others: script.relativesOf(container).flatMap((each) => script.kindOf(each) || []),
      tableType,
      handleTableType: included.has(container) ? runtime.vtab : tableType,
      ...{ ref, unref, query, table, cast, castMacro },
      slots: slotsOf(container),
      callback: callbackOf(context, container),
      ...functionsOn(container),
    };
  });
  const namespaces = containers.filter(({ kind }) => kind === 'namespace').map(functionsOn);
  return {
    interfaces: [anyObject(context), ...interfaces],
    namespaces,
    functions: [...interfaces, ...namespaces]
      .flatMap((each) => each.functions)
      .sort((left, right) => left.index - right.index),
  };
}
