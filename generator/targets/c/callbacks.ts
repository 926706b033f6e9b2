// How a C program implements a callback: with a function for each operation, and private data.
import { type Container, upperFirst } from '../../target.js';
import type { Context } from './context.js';
import { argumentsOf } from './functions.js';

export function callbackOf(context: Context, container: Container) {
  const { names, runtime, script, types } = context;
  const calls = script.operationsOf(container);
  if (calls.length === 0) return undefined;

  const handleType = names.scope.get(container.name)!;
  const scope = names.local('priv', 'destructor', 'functions');
  const operations = calls.map((crossing) => {
    const { call } = crossing;
    const list = argumentsOf(context, crossing);
    const result = crossing.result && types.of(crossing.result);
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
