// A function for each overload of a member: what C sees of it, and what the script does for it.
import {
  actualType,
  type Call,
  callsOf,
  type Container,
  dataLiteral,
  type FlatFunction,
  isRest,
  memberAccess,
  type Overload,
  referencesTakenBy,
  type ValueType,
} from '../../target.js';
import type { Context } from './context.js';
import type { CType } from './layouts.js';
import { commentOn } from './literals.js';

export type CFunction = ReturnType<typeof functionOf>;

/** Absent if nothing comes back. */
export function resultOf({ model, types }: Context, { result }: Overload): CType | undefined {
  const actual = actualType(model, result);
  return actual.kind === 'self' || (actual.kind === 'builtin' && actual.name === 'undefined')
    ? undefined
    : types.of(result);
}

export function argumentsOf({ model, names, types }: Context, call: Call, overload: Overload) {
  const { parameters, source } = overload;
  const scope = names.local('self', 'exc');
  const counted = referencesTakenBy(overload).map(({ index }) => index);
  const checked = callsOf(model).accepting(call, [overload]).arguments;

  return parameters.map(({ name, type: declared, optional, variadic }, index) => {
    const holder = declared.kind === 'holder' ? declared : undefined;
    // A typedef names its struct, so it must not be seen through.
    const idlType: ValueType =
      holder?.value ??
      ('anyIterable' in declared && 'arguments' in source
        ? (source.arguments[index]?.type ?? declared)
        : declared);
    const rest = isRest(parameters, index);
    const mayBeLeftOut = optional || variadic;
    const type = rest ? types.listOf(idlType) : types.of(idlType, mayBeLeftOut);
    const isRequired =
      !mayBeLeftOut &&
      !types.isNullable(idlType) &&
      (type.struct !== undefined || (!holder && checked[index].refusesNull));
    const actual = actualType(model, idlType);
    return {
      type,
      name: scope.take(name),
      local: `a${index}`,
      declared: holder ? `${type.held}*` : type.passed,
      direction: holder?.direction.toUpperCase() ?? (counted.includes(index) ? 'COUNTED' : 'IN'),
      isHolder: holder !== undefined,
      rest,
      /** What to call it if it is null. */
      required: isRequired && type.isPointer ? dataLiteral(`The argument ${name}`) : undefined,
      /** Whether C's null leaves it out. */
      optional: mayBeLeftOut && !('nullable' in actual && actual.nullable),
    };
  });
}

/** The parts of a function that depend on the interface which has it under `name`. */
export function signatureOn(
  { names, runtime }: Context,
  { call, result, arguments: list }: Pick<CFunction, 'call' | 'result' | 'arguments'>,
  name: string,
  container?: Container,
) {
  const self = call.static ? [] : [`${container ? names.scope.get(container.name) : 'void'} *self`];
  const parameters = [
    ...self,
    ...list.map((each) => each.declared + each.name),
    `${runtime.exception} *exc`,
  ].join(', ');
  return { name, parameters, code: `${result}${name}(${parameters});` };
}

function functionOf(context: Context, { container, call }: FlatFunction, overload: Overload, index: number) {
  const { model, kinds } = context;
  const { action, name, forwardsTo } = call;
  const list = argumentsOf(context, call, overload);
  const result = resultOf(context, overload);
  const locals = list.map(({ local }) => local);
  const given = list.map(({ local, rest }) => (rest ? `...(${local} ?? [])` : local)).join(', ');
  const values = [
    ...(call.static
      ? []
      : [
          {
            direction: 'SELF',
            descriptor: `&host_kinds[${kinds.get(container.name)}].type`,
            address: '&self',
          },
        ]),
    ...list.map(({ direction, type, local, isHolder }) => ({
      direction,
      descriptor: type.descriptor,
      address: isHolder ? local : `&${local}`,
    })),
    ...(result ? [{ direction: 'OUT', descriptor: result.descriptor, address: '&result' }] : []),
  ];
  const position = call.overloads.indexOf(overload);
  return {
    index,
    call,
    position,
    /** What its names have after those of the first overload. */
    suffix: position === 0 ? '' : `_${position + 1}`,
    doc: commentOn(model, overload.source, action === 'get' || action === 'set' ? action : undefined),
    result: result?.held ?? 'void ',
    resultCodec: result?.codec,
    arguments: list,
    values,
    action: action === 'call' && container.kind === 'callbackInterface' ? 'callBack' : action,
    coreName: call.static ? dataLiteral(container.name) : undefined,
    key: dataLiteral(name),
    access: call.symbol
      ? `[Symbol.${name}]`
      : memberAccess(name) + (forwardsTo === undefined ? '' : memberAccess(forwardsTo)),
    // The core may tell its overloads apart by the number of arguments.
    given: overload.parameters.some(({ optional }) => optional) ? `...withoutOmitted([${given}])` : given,
    references: referencesTakenBy(overload).map(({ index, retains }) => ({
      change: retains ? 1 : -1,
      callback: locals[index],
      others: locals.toSpliced(index, 1),
    })),
  };
}

/** A list has its length and its items, and a collection its `entries`, so C needs no other way through them. */
const isRedundant = ({ action }: Call, { parameters }: Overload) =>
  action === 'list' || parameters.some(({ type }) => type.kind === 'visitor');

/** `first` is the number of functions so far. */
export function functionsOf(context: Context, flat: FlatFunction, first: number): CFunction[] {
  return flat.call.overloads
    .filter((overload) => !isRedundant(flat.call, overload))
    .filter(({ source, parameters, result }) =>
      context.crosses(flat.container, source, [result, ...parameters.map(({ type }) => type)]),
    )
    .map((overload, at) => functionOf(context, flat, overload, first + at));
}
