import { memberLabel } from '../model/lookup.js';
import type { IdlType, Item, Member } from '../model/syntax.js';
import { innerTypes } from '../model/types-in.js';

/** Extended attributes that, on a partial definition or a mixin, speak of the members that it brings. */
const PASSED_TO_MEMBERS = new Set(['Since', 'Extension', 'Exposed', 'SecureContext', 'CrossOriginIsolated']);

export function passesToMembers({ name }: { name: string }): boolean {
  return PASSED_TO_MEMBERS.has(name);
}

/** The item with those of `offered` that it lacks. */
export function withExtendedAttributes<T extends Item>(item: T, offered: Item['extendedAttributes']): T {
  if (offered.length === 0) return item;
  const added = offered.filter(({ name }) => !item.extendedAttributes.some((own) => own.name === name));
  return added.length === 0 ? item : { ...item, extendedAttributes: [...item.extendedAttributes, ...added] };
}

export function typeKey(type: IdlType): string {
  const name = type.kind === 'union' ? '' : type.name;
  return `${name}<${innerTypes(type).map(typeKey).join()}>${type.nullable ? '?' : ''}`;
}

/** Static members have a name space of their own, and so do those without a name. */
function slotOf(member: Member): string {
  const label = memberLabel(member);
  if (!('name' in member) || member.name === '') return `special ${label}`;
  return 'static' in member && member.static ? `static ${label}` : label;
}

function overloadKey(member: Member): string | undefined {
  if (member.kind !== 'operation' && member.kind !== 'constructor') return undefined;
  return member.arguments
    .map(({ type, optional, variadic }) => typeKey(type) + (optional ? '=' : '') + (variadic ? '...' : ''))
    .join();
}

/** The members of one container, where only overloads may share a name. */
export class MemberSet {
  readonly members: Member[] = [];
  readonly #slots = new Map<string, { first: Member; overloads?: Map<string | undefined, Member> }>();

  constructor(members: readonly Member[] = []) {
    for (const member of members) this.add(member);
  }

  hasNameOf(member: Member): boolean {
    return this.#slots.has(slotOf(member));
  }

  /** Adds the member, or returns the earlier one that it clashes with. */
  add(member: Member): Member | undefined {
    const name = slotOf(member);
    const slot = this.#slots.get(name);
    if (slot) {
      const key = overloadKey(member);
      if (key === undefined || slot.first.kind !== member.kind) return slot.first;
      slot.overloads ??= new Map([[overloadKey(slot.first), slot.first]]);
      const same = slot.overloads.get(key);
      if (same) return same;
      slot.overloads.set(key, member);
    } else {
      this.#slots.set(name, { first: member });
    }
    this.members.push(member);
    return undefined;
  }
}
