// The declarations of index.ts, for each definition.
import {
  type Constant,
  type ConstantDeclaration,
  constantValue,
  type Container,
  type Declaration as SharedDeclaration,
  Declarations,
  type Definition,
  FlatMembers,
  isContainer,
} from '../../target.js';
import { type FactoriesView, factoriesView } from './callbacks.js';
import type { Context } from './context.js';
import { type FunctionView, functionView } from './functions.js';
import { aliasesView, type HandleDeclaration, handleView, tableView } from './handles.js';

export type Declaration = SharedDeclaration | HandleDeclaration | FunctionView | FactoriesView;
export type Module = ReturnType<typeof declareModule>;

/** Constants that share a name share a declaration. */
function declareConstants({ model, names }: Context, views: Declarations) {
  const byName = new Map<string, ConstantDeclaration>();
  const declarations = new Map<Constant, ConstantDeclaration>();
  for (const [constant, name] of names.constantsOf(model, (each) => constantValue(model, each))) {
    if (!byName.has(name)) byName.set(name, views.constant(constant, name));
    declarations.set(constant, byName.get(name)!);
  }
  return declarations;
}

export function declareModule(context: Context) {
  const { model, types, bindings } = context;
  const plan = new FlatMembers(context);
  const typeViews = new Declarations(types, { winner: 'base' });
  const constants = declareConstants(context, typeViews);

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
    if (!members) return [typeViews.alias(container, bindings.coreType(container)), ...ownConstants];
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

  const declare = (definition: Definition): Declaration[] => {
    if (definition.kind === 'constant') return printOnce(definition);
    return isContainer(definition) ? declareContainer(definition) : typeViews.of(definition);
  };
  const declarations = new Map(model.definitions.map((definition) => [definition, declare(definition)]));
  return { declarations, plan, constants, usesWithout: typeViews.usesWithout };
}
