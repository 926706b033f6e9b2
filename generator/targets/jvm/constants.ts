// Constants and enums.
import { type Constant, type Definition, type Enum, type Member, Scope } from '../../target.js';
import type { ClassView, Context } from './context.js';
import { javadocOf } from './javadoc.js';
import { literal, stringLiteral } from './literals.js';
import { constantName, inAscii } from './names.js';

function namesOf({ values }: Enum): Map<string, string> {
  const scope = new Scope({ reserved: ['_'] });
  return new Map(values.map(({ value }) => [value, scope.take(constantName(value))]));
}

export function enumOf(context: Context, definition: Enum): ClassView {
  const [name, constants] = [context.names.simple(definition), namesOf(definition)];
  context.show(definition.name, name, `enum ${name} { ${[...constants.values()].join(', ')} }`);
  const values = definition.values.map(({ value, doc }) => ({
    doc: javadocOf(context, { ...definition, doc, extendedAttributes: [], patches: [] }),
    name: constants.get(value),
    text: stringLiteral(value),
  }));
  return { template: 'enum', data: { name, doc: javadocOf(context, definition), values } };
}

function valueOf(
  { names, script, types }: Context,
  { type, value }: Constant,
): [type: string, value: string] {
  const form = script.forms.obstacleIn(type) ? undefined : script.forms.of({ ...type, nullable: false });
  const name = form?.kind === 'enum' && value.kind === 'string' && namesOf(form.definition).get(value.value);
  if (name) return [names.type(form.definition), `${names.type(form.definition)}.${name}`];
  return literal(value, form?.kind === 'number' ? types.of(form).name : '');
}

/** Those among a container's members, or among the definitions. */
export function constantsOf(context: Context, items: readonly (Member | Definition)[]) {
  const scope = context.names.local();
  return items
    .filter((item) => item.kind === 'constant')
    .map((constant) => {
      const [name, [type, value]] = [scope.take(inAscii(constant.name)), valueOf(context, constant)];
      const code = `${type} ${name} = ${value};`;
      context.show(items === context.model.definitions ? constant.name : constant, name, code);
      return { doc: javadocOf(context, constant), code };
    });
}
