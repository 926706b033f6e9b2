// The methods for each member, under names that Java lets an interface have together.
import {
  ancestorsOf,
  type Call,
  callsOf,
  type Container,
  type Crossing,
  extendedAttributeValue,
  type Form,
  type Overload,
  toIdentifier,
  upperFirst,
} from '../../target.js';
import type { Context } from './context.js';
import { javadocOf } from './javadoc.js';
import { inAscii, KEYWORDS } from './names.js';
import { erasureOf } from './types.js';

export type Method = ReturnType<typeof methodOf> & { readonly name: string; readonly index: number };

/** An interface's methods with those that it inherits, by their names and erased parameters. */
export type MethodTable = Map<string, Method>;

const OF_ANY_OBJECT =
  `clone() equals(Object) finalize() getClass() hashCode() notify() notifyAll() spliterator()
  wait() wait(long) wait(long,int)`.split(/\s+/);

/** One for each number of arguments that may be given, in which none is optional. */
function aritiesOf(overload: Overload): Overload[] {
  const { parameters } = overload;
  const least = parameters.findLastIndex(({ optional, variadic }) => !optional && !variadic) + 1;
  const given = parameters.map((each, index) => (index < least ? each : { ...each, optional: false }));
  const counts = [...given.keys(), given.length].filter((count) => count >= least && !given[count]?.variadic);
  return counts.map((count) => ({ ...overload, parameters: given.slice(0, count) }));
}

function wantedName({ action, name, overloads }: Call): string {
  const own = action === 'get' ? extendedAttributeValue(overloads[0].source, 'JavaGetter') : undefined;
  const plain = action === 'get' || action === 'set' ? action + upperFirst(name) : name;
  return toIdentifier(inAscii(own ?? (action === 'construct' ? 'create' : plain)));
}

export function methodOf(context: Context, crossing: Crossing) {
  const { names, types } = context;
  const { call, overload } = crossing;
  const scope = names.local();
  const list = crossing.arguments.map(({ name, form, direction, rest }, index) => {
    const { name: type, boxed, codec } = rest ? types.rest(form) : types.of(form);
    const isHolder = direction !== 'in';
    return {
      name: scope.take(inAscii(name)),
      local: `a${index}`,
      type: isHolder ? `«${names.home}.Holder»<${boxed}>` : type,
      held: type.replace(/\.\.\.$/, '[]'),
      codec,
      isHolder,
      goesIn: direction !== 'out',
    };
  });
  const result = crossing.result && types.of(crossing.result);
  const isIterator = call.symbol && overload.result.kind === 'iterator';
  return {
    crossing,
    doc: javadocOf(context, overload.source, {
      accessor: call.action === 'get' || call.action === 'set' ? call.action : undefined,
      parameters: new Map(crossing.arguments.map(({ name }, index) => [name, list[index].name])),
      returns: result !== undefined,
    }),
    isStatic: call.static,
    isIterator,
    arguments: list,
    types: list.map(({ type }) => type).join(),
    parameters: list.map(({ type, name }) => `${type} ${name}`).join(', '),
    locals: list.map(({ type, local }) => `${type} ${local}`).join(', '),
    result: (isIterator ? result?.name.replace('List', 'Iterator') : result?.name) ?? 'void',
    resultCodec: result?.codec,
  };
}

function interfaceIn(form?: Form): Container | undefined {
  return form?.kind === 'handle' ? form.definition : undefined;
}

export function canOverride({ model, names }: Context, method: ReturnType<typeof methodOf>, other: Method) {
  const [own, theirs] = [method, other].map(({ crossing }) => interfaceIn(crossing.result));
  const isNarrower = own && theirs && ancestorsOf(model, own).includes(theirs) && !names.existing(own);
  return (
    !method.isStatic &&
    method.crossing.call.id === other.crossing.call.id &&
    method.types === other.types &&
    (method.result === other.result || isNarrower === true)
  );
}

/** Adds a container's own methods to those that it inherits, and gives them. */
export function addMethods(context: Context, container: Container, table: MethodTable): Method[] {
  const { model, script, reporter } = context;
  const own = new Map<string, Method>();

  const add = (crossing: Crossing) => {
    const method = methodOf(context, crossing);
    const { call, overload } = crossing;
    const keyOf = (name: string) => `${name}(${method.arguments.map(({ type }) => erasureOf(type))})`;
    const isFree = (name: string, key = keyOf(name)) =>
      !KEYWORDS.includes(name) &&
      !OF_ANY_OBJECT.includes(key) &&
      (key !== 'toString()' || (method.result === 'String' && !call.static)) &&
      !own.has(key) &&
      (!table.has(key) || canOverride(context, method, table.get(key)!));

    const wanted = wantedName(call);
    let name = wanted;
    for (; !isFree(name); name += '_') {
      // Two overloads may come to the same when their optional arguments are left out.
      const twin = own.get(keyOf(name));
      if (twin?.crossing.call === call && twin.types === method.types) return;
    }
    if (name !== wanted)
      reporter?.notice(
        `'${wanted}' is reserved or taken, so it is generated as '${name}'`,
        overload.source.location,
        {
          hint: 'only the generated name changes; the core keeps the name in the IDL',
        },
      );
    own.set(keyOf(name), { ...method, name, index: script.serve(crossing) });
  };

  // A lambda has one method, so a callback has no overloads for what is optional.
  const isCallback = container.kind === 'callbackInterface';
  const calls = callsOf(model).of(container);
  // `Iterable` has the first claim to `iterator`.
  for (const call of calls.toSorted((left, right) => Number(right.symbol) - Number(left.symbol))) {
    if (call.static && isCallback) continue;
    for (const overload of isCallback ? call.overloads : call.overloads.flatMap(aritiesOf)) {
      const crossing = script.of(call, overload);
      if (crossing) add(crossing);
    }
  }
  for (const [key, method] of own) if (!method.isStatic) table.set(key, method);
  return [...own.values()].sort(
    (left, right) => calls.indexOf(left.crossing.call) - calls.indexOf(right.crossing.call),
  );
}
