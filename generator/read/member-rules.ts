import { kindPhrase } from '../model/kinds.js';
import type { Container, Member } from '../model/syntax.js';

/** What makes a member more than a constant, a regular attribute or a regular operation. */
function distinction(member: Member, inNamespace: boolean): string | undefined {
  if (member.kind === 'constant' || member.kind === 'field') return undefined;
  if (member.kind !== 'attribute' && member.kind !== 'operation') return kindPhrase(member);
  if (member.static) return 'a static member';
  if (member.kind === 'operation') {
    return member.special && (inNamespace || member.special !== 'stringifier')
      ? `a ${member.special}`
      : undefined;
  }
  if (member.inherit) return 'an inherited attribute';
  if (inNamespace && member.stringifier) return 'a stringifier';
  return inNamespace && !member.readonly ? 'an attribute that is not readonly' : undefined;
}

/** Why a member cannot be in a mixin or a namespace. Older drafts put anything in the other containers. */
export function misplacement(member: Member, kind: Container['kind']): string | undefined {
  const what = (kind === 'mixin' || kind === 'namespace') && distinction(member, kind === 'namespace');
  return what ? `${kindPhrase({ kind })} cannot have ${what}` : undefined;
}
