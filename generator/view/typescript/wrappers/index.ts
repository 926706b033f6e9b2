// A style of wrapper classes over the core, as a target.
import { isContainer } from '../../../model/lookup.js';
import type { Model } from '../../../model/model.js';
import type { Container, Definition, Member } from '../../../model/syntax.js';
import { surfaceOf } from '../../neutral/surface.js';
import type { FileView, Target } from '../../target.js';
import { constantGroup, declareConstant } from '../constants.js';
import { type AliasDeclaration, Declarations } from '../declarations.js';
import { docOf } from '../doc.js';
import { reportRefinements } from '../refinements.js';
import { runtimeFile, supportFiles } from '../runtime.js';
import { Classes, hasClass } from './classes.js';
import { describeDeclarations, type WrapperDeclaration } from './describe.js';
import { type WrapperContext, wrapperContext, type WrapperStyle } from './style.js';
import { classEntry, wrapOverloads } from './tables.js';

/** The core's exceptions pass through unchanged, so they keep the core's type. */
export function exceptionAlias(
  { model, types, coreTypes }: WrapperContext,
  exception: Container,
): AliasDeclaration {
  const { name } = exception;
  return {
    kind: 'alias',
    doc: docOf(model, exception),
    name: types.nameOf(name),
    type: coreTypes.instanceType(name),
  };
}

function declareAll(context: WrapperContext) {
  const { model, types, coreTypes } = context;
  const classes = new Classes(context);
  const views = new Declarations(types, coreTypes.reconciliation);

  const declare = (definition: Definition): WrapperDeclaration[] => {
    if (definition.kind === 'constant')
      return [declareConstant(types, definition, types.nameOf(definition.name))];
    if (!isContainer(definition)) return views.of(definition);
    if (['interface', 'mixin', 'namespace'].includes(definition.kind)) return [classes.of(definition)];
    const typeViews =
      definition.kind === 'exception' ? [exceptionAlias(context, definition)] : views.of(definition);
    return [...typeViews, ...constantGroup(types, definition)];
  };
  const byDefinition = new Map(model.definitions.map((definition) => [definition, declare(definition)]));
  return { byDefinition, usesWithout: views.usesWithout };
}

function importsOf({ model, style, imports, families }: WrapperContext, hasShapes: boolean): string[] {
  for (const name of [style.root, 'defineClasses', 'wrapChecked', 'unwrapChecked']) imports.use(name);
  if (families.size > 0) imports.use('wrapObject');
  if (hasShapes) imports.use('defineShapes');
  const hasClasses = model.definitions.some(hasClass);
  if (hasClasses) imports.use('CORE');
  const usesCoreTypes =
    hasClasses ||
    model.definitions
      .filter(isContainer)
      .some(
        (container) =>
          container.kind === 'exception' ||
          (container.kind === 'namespace' && surfaceOf(model, container).statics.length > 0),
      );
  return [
    ...(usesCoreTypes ? ["import type * as core from './core-types.js';"] : []),
    ...imports.statements(),
  ];
}

function indexFile(context: WrapperContext): FileView {
  const { model, style, types, shapes } = context;
  reportRefinements(model, context.reporter);
  const { byDefinition, usesWithout } = declareAll(context);
  const shapeTable = shapes.table();
  const data = {
    root: style.root,
    declarations: [...byDefinition.values()].flat(),
    usesWithout,
    families: [...new Set(context.families.values())],
    classTable: model.definitions.filter(hasClass).map((container) => classEntry(context, container)),
    shapeTable,
    wrappable: wrapOverloads(context, types.scope.claim({ id: 'type parameter', wanted: 'T' })),
    imports: importsOf(context, shapeTable.length > 0),
  };
  return { path: 'index.ts', template: 'wrappers', data };
}

function hasOperation({ definitions }: Model, name: string): boolean {
  const isNamed = (member: Member) => member.kind === 'operation' && member.name === name;
  return definitions.filter(hasClass).some(({ members }) => members.some(isNamed));
}

export function wrapperTarget(style: WrapperStyle): Target {
  return {
    view: (model, { core, reporter }) => [
      indexFile(wrapperContext(model, style, reporter)),
      ...supportFiles(model, core),
      runtimeFile('classes'),
      runtimeFile('objects'),
      { ...runtimeFile('root', 'root'), data: { idlHasEquals: hasOperation(model, 'equals') } },
    ],

    describe(model) {
      const { byDefinition } = declareAll(wrapperContext(model, style));
      return (definition, member) => describeDeclarations(byDefinition.get(definition) ?? [], member);
    },
  };
}
