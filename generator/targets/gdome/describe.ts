// Signatures for the docs, read off the same views that the templates print.
import { isContainer } from '../../model/lookup.js';
import type { Container, Member } from '../../model/syntax.js';
import { headingLines, type Line, memberLines, signatureOf } from '../shared/describe.js';
import type { Describe, Signature } from '../target.js';
import type { Action } from './bodies.js';
import type { Context } from './context.js';
import { signaturesOf } from './functions.js';
import type { FlatFunction } from './members.js';
import type { Declaration, Module } from './module.js';

function headings(declaration: Declaration): Line[] {
  switch (declaration.kind) {
    case 'interface':
    case 'alias':
      return headingLines(declaration);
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

/** A function as one container has it, which may be by another name than its own. */
interface Use {
  readonly name: string;
  readonly action: Action;
  readonly function: FlatFunction;
}

function usesOf({ plan }: Module, container: Container): Use[] {
  const { functions = [], slots = [] } = plan.of(container) ?? {};
  return [
    ...functions.filter(({ action }) => action.static).map((flat) => ({ ...flat, function: flat })),
    ...slots.map((slot) => ({ ...slot, action: slot.binding })),
  ];
}

function describeFunctions(
  context: Context,
  module: Module,
  container: Container,
  member: Member,
): Signature | undefined {
  const uses = usesOf(module, container).filter(({ action }) =>
    action.overloads.some(({ source }) => source === member),
  );
  const signature = signatureOf(
    uses.flatMap(({ name, action }) =>
      signaturesOf(context, container, action, name)
        .byOverload.filter((_, index) => action.overloads[index].source === member)
        .flat()
        .map(({ parameters, result }) => ({ name, code: `${name}(${parameters}): ${result}` })),
    ),
  );
  const aliases = uses.flatMap((use) => (use.function.container === container ? use.function.aliases : []));
  return signature && { ...signature, names: [...signature.names, ...aliases] };
}

export function describeModule(context: Context, module: Module): Describe {
  return (definition, member) => {
    const item = member ?? definition;
    if (item.kind === 'constant') {
      const constant = module.constants.get(item);
      return constant && signatureOf(headingLines(constant));
    }
    const declarations = module.declarations.get(definition) ?? [];
    if (!member) return signatureOf(declarations.flatMap(headings));
    if (isContainer(definition) && module.plan.of(definition))
      return describeFunctions(context, module, definition, member);
    return signatureOf(
      declarations.flatMap((each) => (each.kind === 'interface' ? memberLines(each, member) : [])),
    );
  };
}
