// A function for each overload of a member.
import { type Container, type Crossing, type FlatFunction, referencesTakenBy } from '../../target.js';
import type { Context } from './context.js';
import { commentOn } from './literals.js';

export type CFunction = ReturnType<typeof functionOf>;

export function argumentsOf({ names, types }: Context, crossing: Crossing) {
  const scope = names.local('self', 'exc');
  const counted = referencesTakenBy(crossing.overload).map(({ index }) => index);
  return crossing.arguments.map(({ name, form, direction }, index) => {
    const [type, isHolder] = [types.of(form), direction !== 'in'];
    return {
      type,
      name: scope.take(name),
      local: `a${index}`,
      declared: isHolder ? `${type.held}*` : type.passed,
      direction: !isHolder && counted.includes(index) ? 'COUNTED' : direction.toUpperCase(),
      isHolder,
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

function functionOf(context: Context, crossing: Crossing) {
  const { model, script, types } = context;
  const { call, overload } = crossing;
  const { action, container } = call;
  const list = argumentsOf(context, crossing);
  const result = crossing.result && types.of(crossing.result);
  const values = [
    ...(call.static
      ? []
      : [
          {
            direction: 'SELF',
            descriptor: `&host_kinds[${script.kindOf(container)}].type`,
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
    index: script.serve(crossing, referencesTakenBy(overload)),
    call,
    position,
    /** What its names have after those of the first overload. */
    suffix: position === 0 ? '' : `_${position + 1}`,
    doc: commentOn(model, overload.source, action === 'get' || action === 'set' ? action : undefined),
    result: result?.held ?? 'void ',
    gives: result !== undefined,
    arguments: list,
    values,
  };
}

export function functionsOf(context: Context, { call }: FlatFunction): CFunction[] {
  // A list has its length and its items, so C needs no other way through it.
  if (call.action === 'list') return [];
  return call.overloads
    .flatMap((overload) => context.script.of(call, overload) ?? [])
    .map((crossing) => functionOf(context, crossing));
}
