// What the runtime, and the overloads of `wrap`, need to know of the classes.
import { ancestorsOf, extendedAttributeValue, findDefinition } from '../../../model/lookup.js';
import type { Model } from '../../../model/model.js';
import type { Container } from '../../../model/syntax.js';
import { surfaceOf } from '../../neutral/surface.js';
import { commaList, objectLiteral } from '../layout.js';
import { stringLiteral } from '../literals.js';
import { objectKey } from '../names.js';
import type { Entry } from '../shapes.js';
import { hasClass } from './classes.js';
import type { WrapperContext } from './style.js';

/** The fields of the runtime's `InterfaceDefinition`. */
export function relationFields(model: Model, container: Container): string[] {
  const { name, base } = container;
  const includes = container.includes.filter((included) => hasClass(findDefinition(model, included)));
  const namespace = extendedAttributeValue(container, 'LegacyNamespace');
  return [
    base !== undefined && `base: ${stringLiteral(base)}`,
    includes.length > 0 &&
      `includes: [${commaList(includes.map(stringLiteral), '    includes: [],'.length)}]`,
    namespace !== undefined && `tag: ${stringLiteral(`${namespace}.${name}`)}`,
  ].filter((field) => field !== false);
}

export function classEntry({ model, types, shapes }: WrapperContext, container: Container): Entry {
  const { constructors } = surfaceOf(model, container);
  const fields = [
    `class: ${types.nameOf(container.name)}`,
    ...relationFields(model, container),
    ...(constructors.length > 0 ? [`constructs: ${shapes.ofArguments(constructors)}`] : []),
  ];
  const key = objectKey(container.name);
  return { key, value: objectLiteral(fields, `  ${key}: ,`.length) };
}

export interface WrapOverload {
  readonly typeParameter: string;
  readonly coreType: string;
  readonly parameters: string;
  readonly type: string;
}

/**
 * TypeScript takes the first overload that fits by structure, so the interfaces with the most members come
 * first. One that adds no member is left out, as it could not be told from its base.
 */
export function wrapOverloads(
  { model, types, coreTypes }: WrapperContext,
  typeParameter: string,
): WrapOverload[] {
  const ownCount = (container: Container) => surfaceOf(model, container).instance.length;
  const count = (container: Container) =>
    ancestorsOf(model, container).reduce((sum, each) => sum + ownCount(each), ownCount(container));
  return model.definitions
    .filter(
      (definition): definition is Container => definition.kind === 'interface' && ownCount(definition) > 0,
    )
    .map((container) => ({ name: container.name, size: count(container) }))
    .sort((left, right) => right.size - left.size)
    .map(({ name }) => {
      const coreType = coreTypes.instanceType(name);
      const type = `${types.nameOf(name)} | ${types.global('Extract')}<${typeParameter}, null>`;
      const used = `export function wrap<${typeParameter} extends ${coreType} | null>(): ${type};`.length;
      return { typeParameter, coreType, parameters: commaList([`object: ${typeParameter}`], used), type };
    });
}
