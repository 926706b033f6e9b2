// Signatures for the docs, read off the same views that the templates print.
import {
  type Container,
  type Describe,
  type FlatFunction,
  isContainer,
  type Member,
  type Signature,
  type SignatureLine,
  signatureLines,
  signatureOf,
} from '../../target.js';
import type { Context } from './context.js';
import { signaturesOf } from './functions.js';
import type { Declaration, Module } from './module.js';

function headings(declaration: Declaration): SignatureLine[] {
  switch (declaration.kind) {
    case 'interface':
    case 'alias':
      return signatureLines(declaration);
    case 'handle':
      return [
        {
          name: declaration.name,
          code: `interface ${declaration.name} extends ${declaration.bases.split(',')[0]}`,
        },
      ];
    case 'factories': {
      const { mkref, parameters, result, handleType } = declaration;
      return [
        {
          name: mkref,
          code: `${mkref}(callback: (${parameters}) => ${result}, priv?: unknown): ${handleType}`,
        },
      ];
    }
    case 'table':
      return declaration.casts
        .slice(0, 1)
        .map((name) => ({ name, code: `${name}(handle): ${declaration.handleType} | null` }));
    default:
      return [];
  }
}

/** The functions by the names that they have on this container. Aliases go with the one that defines them. */
function functionsOn({ plan }: Module, container: Container): FlatFunction[] {
  const { functions = [], slots = [] } = plan.of(container) ?? {};
  const included = slots.filter((slot) => slot.function.container !== container);
  return [...functions, ...included.map(({ call, name }) => ({ container, call, name, aliases: [] }))];
}

function describeFunctions(
  context: Context,
  functions: readonly FlatFunction[],
  member: Member,
): Signature | undefined {
  const overloadsOf = ({ call }: FlatFunction) => call.overloads.filter(({ source }) => source === member);
  const own = functions.filter((flat) => overloadsOf(flat).length > 0);
  const lines = own.flatMap((flat) =>
    overloadsOf(flat)
      .flatMap((overload) => signaturesOf(context, flat, overload))
      .map(({ parameters, result }) => ({ name: flat.name, code: `${flat.name}(${parameters}): ${result}` })),
  );
  const signature = signatureOf(lines);
  return signature && { ...signature, names: [...signature.names, ...own.flatMap(({ aliases }) => aliases)] };
}

export function describeModule(context: Context, module: Module): Describe {
  return (definition, member) => {
    const item = member ?? definition;
    if (item.kind === 'constant') {
      const constant = module.constants.get(item);
      return constant && signatureOf(signatureLines(constant));
    }
    const declarations = module.declarations.get(definition) ?? [];
    if (!member) return signatureOf(declarations.flatMap(headings));
    if (isContainer(definition) && module.plan.of(definition))
      return describeFunctions(context, functionsOn(module, definition), member);
    return signatureOf(
      declarations.flatMap((each) =>
        each.kind === 'interface' || each.kind === 'alias' ? signatureLines(each, member) : [],
      ),
    );
  };
}
