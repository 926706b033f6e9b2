// How a program implements a callback interface: as a C-style function with private data, or as a plain value.
import { ancestorsOf } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { Container } from '../../model/syntax.js';
import type { Overload, Slot } from '../../view/neutral/slots.js';
import { soleOperation, surfaceOf } from '../../view/neutral/surface.js';
import { commaList } from '../../view/typescript/layout.js';
import { stringLiteral } from '../../view/typescript/literals.js';
import { memberKey, parameterNames } from '../../view/typescript/names.js';
import type { Context } from './context.js';
import { inputType } from './signatures.js';

export interface FactoriesView {
  readonly kind: 'factories';
  readonly mkref: string;
  readonly auxMkref: string;
  readonly callbackType: string;
  readonly parameters: string;
  readonly result: string;
  readonly handleType: string;
  readonly kindName: string;
  readonly operation: string;
}

function slotsOf(model: Model, container: Container): Slot[] {
  const lineage = [container, ...ancestorsOf(model, container)].reverse();
  const slots = lineage.flatMap((each) => surfaceOf(model, each).instance);
  return [...new Map(slots.map((slot) => [slot.name, slot])).values()];
}

const returned = (context: Context, { result }: Overload) =>
  context.types.isVoid(result) ? 'void' : inputType(context, result);

/** The type of the objects, and the functions, that may take the place of a handle. */
export function plainForms(context: Context, container: Container): string {
  const { model, types } = context;
  const parameters = (overload: Overload) => `(${types.parameters(overload.parameters).join(', ')})`;
  const members = slotsOf(model, container).flatMap((slot) => {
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

/** Only an interface of one operation can be made from one function. */
export function factoriesView(context: Context, container: Container): FactoriesView[] {
  const { model, types, names, runtime, imports } = context;
  const operation = container.kind === 'callbackInterface' ? soleOperation(model, container) : undefined;
  if (!operation) return [];

  const handleType = types.nameOf(container.name);
  const callbackType = names.type(`${container.name}Callback`);
  const exc = `exc: ${runtime.exception}`;
  const isVariadic = operation.parameters.some(({ variadic }) => variadic);
  const own = parameterNames(operation.parameters, types.locals).map((name, index) => {
    const { type, optional } = operation.parameters[index];
    return `${name}: ${types.type(type)}${optional ? ' | undefined' : ''}`;
  });
  const parameters = [
    `self: ${handleType}`,
    ...(isVariadic ? [`...args: [...rest: unknown[], ${exc}]`] : [...own, exc]),
  ];
  const result = returned(context, operation);
  imports.use('makeCallback');
  return [
    {
      kind: 'factories',
      mkref: names.member(container, 'mkref'),
      auxMkref: names.member(container, 'aux_mkref'),
      callbackType,
      parameters: commaList(parameters, `export type ${callbackType} = () => ${result};`.length),
      result,
      handleType,
      kindName: names.kind(container.name),
      operation: `{ name: ${stringLiteral(operation.name)}${isVariadic ? '' : `, arity: ${own.length}`} }`,
    },
  ];
}
