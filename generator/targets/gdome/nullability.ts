import { isContainer } from '../../model/lookup.js';
import type { Model } from '../../model/model.js';
import type { Member } from '../../model/syntax.js';

function hasNullable(member: Member): boolean {
  if ('type' in member && member.type.nullable) return true;
  return 'arguments' in member && member.arguments.some(({ type }) => type.nullable);
}

/**
 * OMG IDL lets any reference be nil and has no way to say which may. Until a sheet marks some as nullable,
 * an unmarked type therefore forbids nothing.
 */
export function isSilentOnNull({ definitions }: Model): boolean {
  const containers = definitions.filter(isContainer);
  return (
    containers.some(({ module }) => module !== undefined) &&
    !containers.some(({ members }) => members.some(hasNullable))
  );
}
