// For each interface and namespace, what a program sees and the class that forwards its calls.
import { type Container, findDefinition, isContainer } from '../../target.js';
import { constantsOf } from './constants.js';
import type { ClassView, Context } from './context.js';
import { javadocOf } from './javadoc.js';
import { addMethods, canOverride, type Method, type MethodTable } from './methods.js';

interface Plan {
  readonly table: MethodTable;
  readonly own: readonly Method[];
  /** Those that it has by what it extends, and may only restate. */
  readonly inherited: MethodTable;
  readonly base?: Container;
  readonly supers: readonly Container[];
}

class Plans {
  /** One that is being made is undefined. */
  readonly #plans = new Map<string, Plan | undefined>();

  constructor(private readonly context: Context) {}

  of(container: Container): Plan | undefined {
    if (!this.#plans.has(container.name)) {
      this.#plans.set(container.name, undefined);
      this.#plans.set(container.name, this.#make(container));
    }
    return this.#plans.get(container.name);
  }

  /** It extends what it includes, unless that makes a circle or a clash. It has the members either way. */
  #make(container: Container): Plan {
    const { context } = this;
    const table: MethodTable = new Map();
    const supers: Container[] = [];
    for (const name of new Set([container.base ?? '', ...container.includes])) {
      const other = findDefinition(context.model, name);
      const theirs = isContainer(other) && context.script.kindOf(other) > 0 && this.of(other)?.table;
      if (!theirs) continue;
      const clashes = ([key, method]: [string, Method]) =>
        table.has(key) && !canOverride(context, table.get(key)!, method);
      if ([...theirs].some(clashes)) continue;
      supers.push(other);
      for (const [key, method] of theirs) if (!table.has(key)) table.set(key, method);
    }
    const inherited = new Map(table);
    const base = supers[0]?.name === container.base ? supers[0] : undefined;
    return { table, inherited, own: addMethods(context, container, table), base, supers };
  }
}

const signatureOf = ({ isStatic, result, name, parameters }: Method) =>
  `${isStatic ? 'static ' : ''}${result} ${name}(${parameters})`;

function classesOf(context: Context, plans: Plans, container: Container): ClassView[] {
  const { names, script, show } = context;
  const { table, inherited, own, base, supers } = plans.of(container)!;
  const [name, existing, isNamespace] = [
    names.simple(container),
    names.existing(container),
    container.kind === 'namespace',
  ];
  const iterator = own.find((method) => method.isIterator && method.name === 'iterator');
  const extended = [
    ...(existing ? [existing] : []),
    ...supers.map((other) => names.own(other)),
    ...(iterator && !inherited.has('iterator()')
      ? [iterator.result.replace('util.Iterator', 'lang.Iterable')]
      : []),
  ];
  const heading = isNamespace
    ? `final class ${name}`
    : `interface ${name}${extended.length > 0 ? ` extends ${extended.join(', ')}` : ''}`;
  show(container.name, name, heading);
  for (const method of own) {
    const { call, overload } = method.crossing;
    const isWhole = call.name === 'call' && overload.source.location === container.location;
    show(isWhole ? container.name : overload.source, method.name, `${signatureOf(method)};`);
  }

  const restates = (method: Method) =>
    method.crossing.overload.source.from !== undefined &&
    [...inherited].some(([key, other]) => table.get(key) === method && other.result === method.result);
  const ofBase = new Set(base && plans.of(base)!.table.values());
  const operations = script.operationsOf(container).map(({ call }) => {
    return [...table.values()].findLast(({ crossing }) => crossing.call.id === call.id)!;
  });
  const methods = [...new Set([...own, ...table.values()])];
  const withLambdas = methods
    .filter((method) => method.arguments.some(({ codec }) => codec.startsWith('Codecs.callback')))
    .map((method) => `${method.name} ${method.arguments.length}`);
  // javac warns of these, though a lambda that states its types tells them apart.
  const hasLambdaOverloads = new Set(withLambdas).size < withLambdas.length;
  const forwarder = `${name}Impl`;
  return [
    {
      template: 'interface',
      data: {
        name,
        heading,
        doc: javadocOf(context, container),
        isNamespace,
        hasLambdaOverloads,
        isFunctional: operations.length > 0 && table.size === 1 && !table.has('toString()'),
        // An existing interface has its constants already.
        constants: existing ? [] : constantsOf(context, container.members),
        methods: own.filter((method) => !restates(method)),
        forwarder: `«${names.internal}.${forwarder}»`,
      },
    },
    {
      template: 'forwarder',
      isInternal: true,
      data: {
        name: forwarder,
        isAbstract: isNamespace || !names.implementation(container).endsWith(`.${forwarder}»`),
        base: base ? names.implementation(base) : 'Handle',
        implemented: isNamespace ? undefined : names.own(container),
        type: names.type(container),
        methods: methods.filter((method) => !ofBase.has(method)),
        operations,
        hasLambdaOverloads,
      },
    },
  ];
}

export function declareInterfaces(context: Context) {
  const { model, names, script } = context;
  const plans = new Plans(context);
  const namespaces = model.definitions.filter(isContainer).filter(({ kind }) => kind === 'namespace');
  return {
    classes: [...script.interfaces, ...namespaces].flatMap((container) =>
      classesOf(context, plans, container),
    ),
    kinds: script.interfaces.map((container) => ({
      kind: script.kindOf(container),
      type: names.type(container),
      implementation: names.implementation(container),
      forwarder: `${names.simple(container)}Impl`,
      isCallback: script.operationsOf(container).length > 0,
    })),
  };
}
