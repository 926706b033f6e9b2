// Programs walk linked objects in tight loops, so each such family gets a `wrapObject` of its own.
import { ancestorsOf, findDefinition, followTypedefs } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { Container, Member } from '../../model/syntax.js';
import { upperFirst } from '../neutral/scope.js';
import type { TypePrinter } from './types.js';

export interface Family {
  /** The function. */
  readonly name: string;
  /** The class that the others derive from. */
  readonly root: string;
}

function rootOf(model: Model, name: string): Container | undefined {
  const definition = findDefinition(model, name);
  if (definition?.kind !== 'interface') return undefined;
  return ancestorsOf(model, definition).at(-1) ?? definition;
}

function leadsTo(model: Model, member: Member, root: Container): boolean {
  const type = member.kind === 'attribute' ? followTypedefs(model, member.type) : undefined;
  return type?.kind === 'named' && rootOf(model, type.name) === root;
}

/** The family of each interface in a hierarchy where some attribute leads back into that hierarchy. */
export function linkedFamilies({ model, scope, locals }: TypePrinter): Map<string, Family> {
  const interfaces = model.definitions.filter((each): each is Container => each.kind === 'interface');
  const byRoot = new Map<Container | undefined, Family>();
  for (const { name: idlName, members } of interfaces) {
    const root = rootOf(model, idlName)!;
    if (byRoot.has(root) || !members.some((member) => leadsTo(model, member, root))) continue;
    const className = scope.claim({ id: root.name, wanted: root.name });
    const name = scope.claim({ id: `${root.name} family`, wanted: `wrap${upperFirst(className)}` });
    locals.claim({ id: name, wanted: name });
    byRoot.set(root, { name, root: className });
  }
  return new Map(
    interfaces.flatMap(({ name }) => {
      const family = byRoot.get(rootOf(model, name));
      return family ? [[name, family] as const] : [];
    }),
  );
}
