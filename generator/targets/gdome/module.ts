// The declarations of index.ts, for each definition.
import { ancestorsOf, isContainer } from '../../model/lookup.js';
import type { Constant, Container, Definition } from '../../model/syntax.js';
import type { ConstantDeclaration } from '../../view/typescript/constants.js';
import { Declarations, type TypeDeclaration } from '../../view/typescript/declarations.js';
import type { Reconciliation } from '../../view/typescript/overrides.js';
import { exceptionAlias } from '../../view/typescript/wrappers/index.js';
import { type FactoriesView, factoriesView } from './callbacks.js';
import { declareConstants } from './constants.js';
import type { Context } from './context.js';
import { type FunctionView, functionView } from './functions.js';
import {
  type AliasesView,
  aliasesView,
  type HandleView,
  handleView,
  type TableView,
  tableView,
} from './handles.js';
import { MemberPlan } from './members.js';

export type Declaration =
  TypeDeclaration | ConstantDeclaration | HandleView | FunctionView | FactoriesView | TableView | AliasesView;

export interface Module {
  readonly declarations: ReadonlyMap<Definition, readonly Declaration[]>;
  readonly plan: MemberPlan;
  readonly constants: ReadonlyMap<Constant, ConstantDeclaration>;
  readonly usesWithout: boolean;
}

/** A field that is declared again always replaces its base's: here not even an enum is a kind of string. */
function replacingFields({ model, coreTypes: { reconciliation } }: Context): Reconciliation {
  const containers = new Map(reconciliation.containers);
  for (const [container, { slots }] of containers) {
    if (container.kind !== 'dictionary') continue;
    const bases = ancestorsOf(model, container).map((base) => containers.get(base)!.slots);
    const omitted = [...slots.keys()].filter((name) => bases.some((base) => base.has(name)));
    containers.set(container, { slots, omitted });
  }
  return { ...reconciliation, containers };
}

export function declareModule(context: Context): Module {
  const { model, types } = context;
  const plan = new MemberPlan(context);
  const constants = declareConstants(context);
  const typeViews = new Declarations(types, replacingFields(context));

  const unprinted = new Set(constants.values());
  const printOnce = (constant: Constant) => {
    const declaration = constants.get(constant)!;
    return unprinted.delete(declaration) ? [declaration] : [];
  };

  const declareContainer = (container: Container): Declaration[] => {
    if (container.kind === 'dictionary') return typeViews.of(container);
    const ownConstants = container.members.flatMap((member) =>
      member.kind === 'constant' ? printOnce(member) : [],
    );
    const members = plan.of(container);
    if (!members) return [exceptionAlias(context, container), ...ownConstants];
    const functions = members.functions.map((flat) => functionView(context, flat));
    if (container.kind === 'namespace') return [...ownConstants, ...functions];
    return [
      handleView(context, container),
      ...ownConstants,
      ...factoriesView(context, container),
      ...functions,
      tableView(context, container, members),
      ...aliasesView(context, container, members),
    ];
  };

  const declare = (definition: Definition) => {
    if (definition.kind === 'constant') return printOnce(definition);
    return isContainer(definition) ? declareContainer(definition) : typeViews.of(definition);
  };
  const declarations = new Map(model.definitions.map((definition) => [definition, declare(definition)]));
  return { declarations, plan, constants, usesWithout: typeViews.usesWithout };
}
