import { append } from '../model/append.js';
import type { Declaration, NamedDeclaration } from '../model/declarations.js';
import { memberLabel } from '../model/lookup.js';
import type { Member } from '../model/syntax.js';
import { lastSegment } from '../read/names.js';
import { namesUsedBy, withRenamedUses } from './uses.js';

/** The place of one declaration. */
interface Slot {
  /** Its `members` are as they were before `edits`. */
  declaration: Declaration;
  /** What took the place of each edited member. The list is rebuilt once, however many there are. */
  readonly edits: Map<Member, readonly Member[]>;
  /** What took its own place, once it is replaced or removed. */
  successors?: readonly Slot[];
}

export interface FoundMember {
  /** Its `members` may be out of date. */
  readonly declaration: NamedDeclaration;
  readonly member: Member;
}

function current(slot: Slot): Declaration {
  const { declaration, edits } = slot;
  if (edits.size === 0 || !('members' in declaration)) return declaration;
  const members: Member[] = [];
  for (const waiting = declaration.members.toReversed(); waiting.length > 0;) {
    const member = waiting.pop()!;
    const replacements = edits.get(member);
    if (replacements) waiting.push(...replacements.toReversed());
    else members.push(member);
  }
  edits.clear();
  return (slot.declaration = { ...declaration, members });
}

const declarationsIn = (slot: Slot): Declaration[] =>
  slot.successors?.flatMap(declarationsIn) ?? [current(slot)];

/** The declarations while sheets change them. Each keeps its place, and a change costs only what it touches. */
export class Draft {
  readonly #slots: Slot[] = [];
  readonly #byName = new Map<string, Slot[]>();
  /** For each definition whose members were asked for, those members by their label. */
  readonly #labels = new Map<string, Map<string, Member[]>>();
  readonly #holders = new Map<Member, Slot>();
  /** The slots that use, or once used, a name. Those in `#changed` are yet to be entered. */
  readonly #users = new Map<string, Set<Slot>>();
  readonly #changed = new Set<Slot>();
  readonly #scopedNames = new Set<string>();

  constructor(declarations: readonly Declaration[]) {
    this.#append(declarations);
  }

  get declarations(): Declaration[] {
    return this.#slots.flatMap(declarationsIn);
  }

  names(): Iterable<string> {
    return this.#byName.keys();
  }

  defines(name: string): boolean {
    return this.#byName.has(name);
  }

  named(name: string): NamedDeclaration[] {
    return this.#slotsOf(name).map(current) as NamedDeclaration[];
  }

  labels(name: string): Iterable<string> {
    return this.#labelsOf(name).keys();
  }

  members(name: string, label: string): FoundMember[] {
    return (this.#labelsOf(name).get(label) ?? []).map((member) => ({
      declaration: this.#holders.get(member)!.declaration as NamedDeclaration,
      member,
    }));
  }

  add(declarations: readonly Declaration[]): void {
    this.#append(declarations);
    // What the IDL names in a module that it lacks, a sheet can define.
    const added = new Set(declarations.flatMap((each) => ('name' in each ? each.name : [])));
    this.#enterUses();
    for (const used of [...this.#scopedNames].filter((name) => added.has(lastSegment(name))))
      for (const slot of this.#usersOf(used))
        this.#set(slot, withRenamedUses(current(slot), used, lastSegment(used)));
  }

  #append(declarations: readonly Declaration[]): void {
    for (const declaration of declarations) this.#slots.push(this.#newSlot(declaration));
  }

  /** Puts other members in the place of one that `members` gave. `mark` must keep its holder's members. */
  replaceMember(
    old: Member,
    replacements: readonly Member[],
    mark?: (holder: NamedDeclaration) => NamedDeclaration,
  ): void {
    const slot = this.#holders.get(old)!;
    const holder = slot.declaration as NamedDeclaration;
    if (mark) slot.declaration = mark(holder);
    slot.edits.set(old, replacements);
    this.#changed.add(slot);
    for (const member of replacements) this.#holders.set(member, slot);

    const labels = this.#labelsOf(holder.name);
    const label = memberLabel(old);
    const kept = replacements.filter((member) => memberLabel(member) === label);
    const namesakes = (labels.get(label) ?? []).flatMap((member) => (member === old ? kept : member));
    if (namesakes.length > 0) labels.set(label, namesakes);
    else labels.delete(label);
    for (const member of replacements.filter((each) => !kept.includes(each))) {
      // Among other namesakes, only a new reading can tell its place.
      if (labels.has(memberLabel(member))) this.#labels.delete(holder.name);
      else labels.set(memberLabel(member), [member]);
    }
  }

  /** Puts other declarations in the place of one that `named` gave. */
  replace(old: NamedDeclaration, replacements: readonly Declaration[]): void {
    const slots = this.#slotsOf(old.name);
    const slot = slots.find(({ declaration }) => declaration === old);
    if (!slot) return;
    this.#file(
      old.name,
      slots.filter((other) => other !== slot),
    );
    slot.successors = replacements.map((declaration) => this.#newSlot(declaration));
  }

  /** Changes a declaration that `named` gave. Its name must stay. */
  update(old: NamedDeclaration, changed: NamedDeclaration): void {
    const slot = this.#slotsOf(old.name).find(({ declaration }) => declaration === old);
    if (slot) this.#set(slot, changed);
  }

  /** Removes a definition, with its partials and the includes statements that name it. */
  remove(name: string): void {
    for (const slot of this.#slotsOf(name)) slot.successors = [];
    this.#file(name, []);
    for (const slot of this.#usersOf(name)) {
      const { declaration } = slot;
      if (declaration.kind === 'includes' && [declaration.target, declaration.included].includes(name))
        slot.successors = [];
    }
  }

  /** Renames a definition and every use of it. */
  rename(from: string, to: string): void {
    const slots = this.#slotsOf(from);
    for (const slot of slots) this.#set(slot, { ...(current(slot) as NamedDeclaration), name: to });
    this.#file(from, []);
    this.#file(to, [...this.#slotsOf(to), ...slots]);
    for (const slot of this.#usersOf(from)) this.#set(slot, withRenamedUses(current(slot), from, to));
  }

  #slotsOf(name: string): readonly Slot[] {
    return this.#byName.get(name) ?? [];
  }

  #file(name: string, slots: Slot[]): void {
    if (slots.length > 0) this.#byName.set(name, slots);
    else this.#byName.delete(name);
    this.#labels.delete(name);
  }

  #newSlot(declaration: Declaration): Slot {
    const slot = { declaration, edits: new Map() };
    if (declaration.kind !== 'includes') append(this.#byName, declaration.name, slot);
    this.#set(slot, declaration);
    return slot;
  }

  #set(slot: Slot, declaration: Declaration): void {
    slot.declaration = declaration;
    this.#changed.add(slot);
    if (declaration.kind !== 'includes') this.#labels.delete(declaration.name);
  }

  #labelsOf(name: string): Map<string, Member[]> {
    let labels = this.#labels.get(name);
    if (labels) return labels;
    this.#labels.set(name, (labels = new Map()));
    for (const slot of this.#slotsOf(name)) {
      const declaration = current(slot);
      for (const member of 'members' in declaration ? declaration.members : []) {
        append(labels, memberLabel(member), member);
        this.#holders.set(member, slot);
      }
    }
    return labels;
  }

  #usersOf(name: string): Iterable<Slot> {
    this.#enterUses();
    return this.#users.get(name) ?? [];
  }

  #enterUses(): void {
    for (const slot of this.#changed) {
      for (const used of namesUsedBy(current(slot))) {
        if (used.includes('::')) this.#scopedNames.add(used);
        this.#users.set(used, (this.#users.get(used) ?? new Set()).add(slot));
      }
    }
    this.#changed.clear();
  }
}
