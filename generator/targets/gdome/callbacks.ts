// How a program implements a callback interface: as a C-style function with private data, or as a plain value.
import {
  allSlotsOf,
  type Container,
  dataLiteral,
  memberKey,
  type Overload,
  soleOperation,
} from '../../target.js';
import type { Context } from './context.js';
import { inputType, resultOf } from './signatures.js';

const returned = (context: Context, { result }: Overload) =>
  resultOf(context, result) === 'void' ? 'void' : inputType(context, result);

/** The type of the objects, and the functions, that may take the place of a handle. */
export function plainForms(context: Context, container: Container): string {
  const { model, types } = context;
  const parameters = (overload: Overload) => `(${types.parameters(overload.parameters).join(', ')})`;
  const members = allSlotsOf(model, container).flatMap((slot) => {
    if (slot.kind === 'index') return [];
    if (slot.kind === 'property') return `${memberKey(slot.name)}?: ${inputType(context, slot.type)}`;
    return slot.overloads.map(
      (each) => `${types.methodKey(slot)}${parameters(each)}: ${returned(context, each)}`,
    );
  });
  const object = members.length === 0 ? 'object' : `{ ${members.join('; ')} }`;
  const sole = soleOperation(model, container);
  return sole ? `(${parameters(sole)} => ${returned(context, sole)}) | ${object}` : object;
}

export type FactoriesView = ReturnType<typeof factoriesView>[number];

/** Only an interface of one operation can be made from one function. */
export function factoriesView(context: Context, container: Container) {
  const { model, types, names, runtime } = context;
  const operation = container.kind === 'callbackInterface' ? soleOperation(model, container) : undefined;
  if (!operation) return [];

  const handleType = types.nameOf(container.name);
  const exc = `exc: ${runtime.exception}`;
  const isVariadic = operation.parameters.some(({ variadic }) => variadic);
  const own = types.parameterNames(operation.parameters).map((name, index) => {
    const { type, optional } = operation.parameters[index];
    return `${name}: ${types.type(type)}${optional ? ' | undefined' : ''}`;
  });
  const parameters = isVariadic ? [`...args: [...rest: unknown[], ${exc}]`] : [...own, exc];
  return [
    {
      kind: 'factories' as const,
      callbackType: names.type(`${container.name}Callback`),
      mkref: names.member(container, 'mkref'),
      auxMkref: names.member(container, 'aux_mkref'),
      parameters: [`self: ${handleType}`, ...parameters].join(', '),
      result: returned(context, operation),
      handleType,
      kindName: names.kind(container.name),
      operation: dataLiteral({ name: operation.name, arity: isVariadic ? undefined : own.length }),
    },
  ];
}
