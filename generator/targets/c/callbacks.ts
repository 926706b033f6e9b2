// How a C program implements a callback: with a function for each operation, and private data.
import { ancestorsOf, type Call, callsOf, type Container, dataLiteral, upperFirst } from '../../target.js';
import type { Context } from './context.js';
import { argumentsOf, resultOf } from './functions.js';

function canImplement({ types }: Context, { action, symbol, overloads }: Call): boolean {
  const parts = overloads.flatMap(({ parameters, result }) => [
    result,
    ...parameters.map(({ type }) => type),
  ]);
  return (
    action === 'call' &&
    !symbol &&
    overloads.length === 1 &&
    parts.every((part) => part.kind !== 'holder' && !types.obstacleIn(part))
  );
}

export function callbackOf(context: Context, container: Container) {
  const { model, names, runtime, reporter } = context;
  if (container.kind !== 'callbackInterface') return undefined;
  const lineage = [container, ...ancestorsOf(model, container)].reverse();
  const all = lineage.flatMap((each) => callsOf(model).of(each)).filter((call) => !call.static);
  const calls = [...new Map(all.map((call) => [call.id, call])).values()];
  const other = calls.find((call) => !canImplement(context, call));
  if (other) {
    reporter?.notice(`a C program cannot implement '${container.name}'`, other.overloads[0].source.location, {
      hint: 'a callback can have only operations whose types cross, without overloads or out arguments',
    });
  }
  if (other || calls.length === 0) return undefined;

  const handleType = names.scope.get(container.name)!;
  const scope = names.local('priv', 'destructor', 'functions');
  const operations = calls.map((call) => {
    const list = argumentsOf(context, call, call.overloads[0]);
    const result = resultOf(context, call.overloads[0]);
    const script = [
      `name: ${dataLiteral(context.plainCallbacks.has(container.name) ? '' : call.name)}`,
      `parameters: [${list.map(({ type }) => type.codec).join(', ')}]`,
      ...(list.at(-1)?.rest ? ['rest: true'] : []),
      ...(result ? [`result: ${result.codec}`] : []),
    ];
    return {
      typeName: names.type(
        `${container.name}${calls.length > 1 ? upperFirst(call.name) : ''}Callback`,
        `callback ${container.name} ${call.name}`,
      ),
      argument: calls.length > 1 ? scope.take(`on_${call.name}`) : 'callback',
      result: result?.passed ?? 'void ',
      gives: result !== undefined,
      parameters: [
        `${handleType} *self`,
        ...list.map(({ declared, name }) => declared + name),
        `${runtime.exception} *exc`,
      ].join(', '),
      arguments: list,
      values: [
        ...list.map(({ type, local }) => ({
          direction: 'IN',
          descriptor: type.descriptor,
          address: `&${local}`,
        })),
        ...(result ? [{ direction: 'OUT', descriptor: result.descriptor, address: '&result' }] : []),
      ],
      script: `{ ${script.join(', ')} }`,
    };
  });
  const [mkref, auxMkref, getPriv] = ['mkref', 'aux_mkref', 'get_priv'].map((key) =>
    names.member(container, key),
  );
  const functionParameters = operations.map(({ typeName, argument }) => `${typeName} ${argument}`).join(', ');
  for (const { result, typeName, parameters } of operations)
    context.show(container.name, typeName, `typedef ${result}(*${typeName})(${parameters});`);
  context.show(container.name, mkref, `${handleType} *${mkref}(${functionParameters}, void *priv);`);
  return { operations, mkref, auxMkref, getPriv, functionParameters };
}
