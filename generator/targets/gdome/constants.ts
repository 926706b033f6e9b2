// Constants and error numbers, which C keeps in one namespace.
import {
  ancestorsOf,
  type Constant,
  type ConstantDeclaration,
  type Container,
  type Declarations,
  extendedAttributeValue,
  findExtendedAttribute,
  isContainer,
  objectKey,
} from '../../target.js';
import type { Context } from './context.js';

/**
 * Constants of one name and value share a declaration. Where the values differ, the later constants have
 * their interface's part in their name.
 */
export function declareConstants(context: Context, views: Declarations): Map<Constant, ConstantDeclaration> {
  const { model, names, reporter } = context;
  const declarations = new Map<Constant, ConstantDeclaration>();
  const byNameAndValue = new Map<string, ConstantDeclaration>();
  const firstByName = new Map<string, ConstantDeclaration>();

  const declare = (constant: Constant, owner?: Container) => {
    const { name, location } = constant;
    const unnamed = views.constant(constant, name);
    const key = `${name} ${unnamed.value}`;
    const same = byNameAndValue.get(key);
    if (same) return same;

    const first = firstByName.get(name);
    const qualifier = owner && first ? `${names.partOf(owner).toUpperCase()}_` : '';
    const flatName = names.constant(qualifier + name, `${owner?.name ?? ''} ${name}`, location);
    if (owner && first) {
      reporter?.notice(`'${first.name}' has another value, so this is generated as '${flatName}'`, location, {
        repeatKey: 'constant with another value',
      });
    }
    const declaration = { ...unnamed, name: flatName };
    byNameAndValue.set(key, declaration);
    if (!first) firstByName.set(name, declaration);
    return declaration;
  };

  // Those outside any interface have no part to tell them apart, so they choose first.
  for (const definition of model.definitions) {
    if (definition.kind === 'constant') declarations.set(definition, declare(definition));
  }
  for (const container of model.definitions.filter(isContainer)) {
    for (const member of container.members) {
      if (member.kind === 'constant') declarations.set(member, declare(member, container));
    }
  }
  return declarations;
}

function errorBaseOf(container: Container): number | undefined {
  const base = Number(extendedAttributeValue(container, 'CErrorBase') || NaN);
  return Number.isSafeInteger(base) && base >= 0 ? base : undefined;
}

/** What `defineErrorBases` needs. An exception has its nearest ancestor's base unless it declares one. */
export function errorBases({ model, reporter }: Context) {
  return model.definitions.filter(isContainer).flatMap((container) => {
    if (findExtendedAttribute(container, 'CErrorBase') && errorBaseOf(container) === undefined) {
      reporter?.warning(`the CErrorBase of '${container.name}' must be a whole number`, container.location, {
        hint: 'write it as [CErrorBase=65536]',
      });
    }
    const base = [container, ...ancestorsOf(model, container)]
      .map(errorBaseOf)
      .find((each) => each !== undefined);
    return base === undefined ? [] : { key: objectKey(container.name), value: String(base) };
  });
}
