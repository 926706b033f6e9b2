// The test language names attributes and operations as elements. The model says which is which.
import { loadModel } from '../../../generator/index.js';
import { ancestorsOf, findDefinition, isContainer } from '../../../generator/model/lookup.js';
import type { Container } from '../../../generator/model/syntax.js';
import { projectRoot } from '../../support/needs.js';

export const model = await loadModel({ config: `${projectRoot}/idlsmith.config.json` });
const containers = model.definitions.filter(isContainer);

export const memberNames = new Set(
  containers.flatMap(({ members }) => members.flatMap((member) => ('name' in member ? member.name : []))),
);

/** An interface and its bases, nearest first. */
export function lineageOf(name: string): Container[] {
  const container = findDefinition(model, name);
  return isContainer(container) ? [container, ...ancestorsOf(model, container)] : [];
}

export function findMember(interfaceName: string, name: string) {
  for (const owner of lineageOf(interfaceName)) {
    const member = owner.members.find((candidate) => 'name' in candidate && candidate.name === name);
    if (member) return { owner, member };
  }
  return undefined;
}

/** The one operation of a callback interface. */
export const operationOf = (interfaceName: string) =>
  lineageOf(interfaceName)[0].members.find((member) => member.kind === 'operation')!;

/** The argument names of each operation of a name. The suite may use any interface's spelling. */
export function argumentLists(name: string): string[][] {
  return containers
    .flatMap(({ members }) => members)
    .flatMap((member) => (member.kind === 'operation' && member.name === name ? [member.arguments] : []))
    .map((list) => list.map((argument) => argument.name));
}
