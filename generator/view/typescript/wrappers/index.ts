// A style of wrapper classes over the core, as a target.
import { isContainer } from '../../../model/lookup.js';
import type { Model } from '../../../model/model.js';
import type { Container, Definition, Member } from '../../../model/syntax.js';
import { isInterface } from '../../neutral/surface.js';
import type { Target } from '../../target.js';
import type { Entry } from '../bindings.js';
import { Declarations } from '../declarations.js';
import { signatureOf } from '../describe.js';
import { dataLiteral, objectKey } from '../names.js';
import { dropUnused } from '../unused.js';
import { Classes } from './classes.js';
import { type WrapperDeclaration, wrapperLines } from './describe.js';
import { type WrapperContext, wrapperContext, type WrapperStyle } from './style.js';

function declareAll(context: WrapperContext) {
  const { model, types, bindings, reporter } = context;
  const classes = new Classes(context);
  const views = new Declarations(types, { winner: 'base', reporter });

  const declare = (definition: Definition): WrapperDeclaration[] => {
    if (!isContainer(definition)) return views.of(definition);
    if (['interface', 'mixin', 'namespace'].includes(definition.kind)) return [classes.of(definition)];
    // The core's exceptions pass through unchanged, so they keep the core's type.
    const own =
      definition.kind === 'exception'
        ? [views.alias(definition, bindings.coreType(definition))]
        : views.of(definition);
    return [...own, ...views.constants(definition)];
  };
  const byDefinition = new Map(model.definitions.map((definition) => [definition, declare(definition)]));
  return { byDefinition, usesWithout: views.usesWithout };
}

/** The runtime's `ClassDefinition`. */
function classEntry({ types, bindings }: WrapperContext, container: Container): Entry {
  const call = bindings.calls.of(container).find(({ action }) => action === 'construct');
  const shapes = call && (call.positions?.shapes ?? call.arguments.map(({ conversion }) => conversion.shape));
  const constructs = shapes?.slice(0, shapes.findLastIndex(Boolean) + 1);
  const fields = dataLiteral({ ...bindings.relations(container), constructs }).slice(1, -1);
  return {
    key: objectKey(container.name),
    value: `{ class: ${types.nameOf(container.name)}${fields ? `,${fields}` : ' '}}`,
  };
}

function hasOperation({ definitions }: Model, name: string): boolean {
  const isNamed = (member: Member) => member.kind === 'operation' && member.name === name;
  return definitions.filter(isInterface).some(({ members }) => members.some(isNamed));
}

function hasHolders({ definitions }: Model): boolean {
  const hasOne = (member: Member) =>
    member.kind === 'operation' && member.arguments.some(({ direction }) => direction);
  return definitions.filter(isContainer).some(({ members }) => members.some(hasOne));
}

/** A target that writes a class for each interface, as `java` does, with the names that `style` gives. */
export function wrapperTarget(style: WrapperStyle): Target {
  const { root } = style;
  return {
    inherits: 'java',
    finish: dropUnused,

    view(model, { core, reporter }) {
      const context = wrapperContext(model, style, reporter);
      const { bindings } = context;
      const { byDefinition, usesWithout } = declareAll(context);
      const data = {
        ...bindings.indexFields(),
        root,
        holder: hasHolders(model) && context.types.scope.claim({ id: 'holder class', wanted: 'Holder' }),
        declarations: [...byDefinition.values()].flat(),
        usesWithout,
        families: [...new Set(bindings.families.values())],
        classTable: model.definitions.filter(isInterface).map((container) => classEntry(context, container)),
      };
      const support = bindings.files(core, { root, idlHasEquals: hasOperation(model, 'equals') });
      return [{ path: 'index.ts', template: 'wrappers', data }, ...support];
    },

    describe(model) {
      const { byDefinition } = declareAll(wrapperContext(model, style));
      return (definition, member) =>
        signatureOf((byDefinition.get(definition) ?? []).flatMap((each) => wrapperLines(each, member)));
    },
  };
}
