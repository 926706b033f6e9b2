// Carries out one entry on the draft, and records what it did.
import type { Reporter } from '../diagnostics/diagnostic.js';
import type { Declaration, NamedDeclaration } from '../model/declarations.js';
import { memberLabel } from '../model/lookup.js';
import type { PatchEffect } from '../model/model.js';
import type { Argument, Item, Member } from '../model/syntax.js';
import { printHeader, printMember } from '../print/index.js';
import type { Draft } from './draft.js';
import { lacksProperty, meetingExpectations } from './expect.js';
import { bindProperty } from './properties.js';
import type { Edit, Entry } from './sheet.js';
import { definitionsIn, membersIn } from './snippets.js';
import { findTarget, type Match, type Subject } from './subject.js';
import { attempt, type YamlValue } from './yaml-value.js';

const showMember = (member: Member) => printMember(member, { raises: true });

function showDeclaration(declaration: Declaration): string {
  if (declaration.kind === 'includes') return `${declaration.target} includes ${declaration.included};`;
  return printHeader(declaration);
}

function substitute<T>(list: readonly T[], old: T, replacements: readonly T[]): T[] {
  return list.flatMap((item) => (item === old ? replacements : [item]));
}

class EntryRun {
  readonly effects: PatchEffect[] = [];

  constructor(
    private readonly id: string,
    private readonly draft: Draft,
    private readonly reporter: Reporter,
  ) {}

  addDefinitions(text: YamlValue): void {
    const added = this.#definitions(text);
    this.draft.add(added);
    for (const declaration of added) {
      const target = declaration.kind === 'includes' ? declaration.target : declaration.name;
      this.#record(target, [], [showDeclaration(declaration)]);
      if (!('members' in declaration)) continue;
      for (const member of declaration.members) this.#recordAdded(target, member);
    }
  }

  edit(target: YamlValue, { expect, change }: Edit): void {
    for (const match of meetingExpectations(target, findTarget(target, this.draft), expect)) {
      if (match.member) this.#editMember(target, match, match.member, change);
      else this.#editDefinition(target, match, change);
    }
  }

  #editMember(
    target: YamlValue,
    { subject, declaration }: Match,
    member: Member,
    change: Edit['change'],
  ): void {
    const replacement = change.get('replace');
    let members: Member[];
    if (subject !== member) members = [this.#withEditedArgument(target, member, subject as Argument, change)];
    else if (change.get('remove')?.boolean()) members = [];
    else if (replacement && 'members' in declaration) members = membersIn(replacement, declaration.kind);
    else members = [this.#withProperties(target, member, change)];

    const marked = members.map((item) => this.#marked({ ...item, patches: member.patches }));
    // With the member gone, only its definition can lead a reader to the entry.
    this.draft.replaceMember(
      member,
      marked,
      members.length === 0 ? (holder) => this.#marked(holder) : undefined,
    );
    this.#record(target.text(), [showMember(member)], members.map(showMember));
  }

  #editDefinition(target: YamlValue, { subject, declaration }: Match, change: Edit['change']): void {
    const replacement = change.get('replace');
    let results: Declaration[];
    if (subject === declaration && change.get('remove')?.boolean()) {
      results = [];
      this.draft.remove(declaration.name);
    } else if (subject === declaration && replacement) {
      results = this.#definitions(replacement);
      this.draft.replace(declaration, results);
    } else {
      const changed = this.#marked(
        subject === declaration
          ? this.#withProperties(target, this.#withAddedMembers(declaration, change.get('add')), change)
          : this.#withEditedArgument(target, declaration, subject as Argument, change),
      );
      const { name } = declaration;
      this.draft.update(declaration, { ...changed, name });
      if (changed.name !== name) this.draft.rename(name, changed.name);
      results = [changed];
    }
    this.#record(target.text(), [showDeclaration(declaration)], results.map(showDeclaration));
  }

  #withAddedMembers(declaration: NamedDeclaration, text: YamlValue | undefined): NamedDeclaration {
    if (!text || !('members' in declaration)) return declaration;
    const added = membersIn(text, declaration.kind).map((member) => this.#marked(member));
    for (const member of added) this.#recordAdded(declaration.name, member);
    return { ...declaration, members: [...declaration.members, ...added] };
  }

  #withEditedArgument<T extends Subject>(
    target: YamlValue,
    owner: T,
    old: Argument,
    change: Edit['change'],
  ): T {
    if (!('arguments' in owner)) return owner;
    const kept = change.get('remove')?.boolean()
      ? []
      : [this.#marked(this.#withProperties(target, old, change))];
    return { ...owner, arguments: substitute(owner.arguments, old, kept) };
  }

  #withProperties<T extends Subject>(target: YamlValue, original: T, change: Edit['change']): T {
    let subject = original;
    for (const [key, value] of change) {
      if (key === 'remove' || (key === 'add' && 'members' in subject)) continue;
      const binding = bindProperty(key, subject);
      if (!binding) throw lacksProperty(target, subject, value);
      subject = binding.set(value) as T;
      if (bindProperty(key, subject)?.show(value) === binding.show(value)) {
        this.reporter.warning(`${value.label} of '${target.text()}' is already so`, value.location, {
          hint: 'if the IDL has been corrected, remove this change',
        });
      }
    }
    return subject;
  }

  #definitions(text: YamlValue): Declaration[] {
    return definitionsIn(text).map((declaration) => {
      if (declaration.kind === 'includes') return declaration;
      if (!('members' in declaration) || !declaration.partial) return this.#marked(declaration);
      return { ...declaration, members: declaration.members.map((member) => this.#marked(member)) };
    });
  }

  #marked<T extends Item>(item: T): T {
    return item.patches.includes(this.id) ? item : { ...item, patches: [...item.patches, this.id] };
  }

  #recordAdded(owner: string, member: Member): void {
    this.#record(`${owner}.${memberLabel(member)}`, [], [showMember(member)]);
  }

  #record(target: string, oldLines: string[], newLines: string[]): void {
    const [before, after] = [oldLines.join('\n'), newLines.join('\n')];
    this.effects.push(
      before === after ? { target } : { target, ...(before && { before }), ...(after && { after }) },
    );
  }
}

export function applyEntry({ id, edits }: Entry, draft: Draft, reporter: Reporter): PatchEffect[] {
  const run = new EntryRun(id, draft, reporter);
  for (const edit of edits) {
    const definitions = edit.targets.length === 0 && edit.change.get('add');
    if (definitions) attempt(reporter, () => run.addDefinitions(definitions));
    for (const target of edit.targets) attempt(reporter, () => run.edit(target, edit));
  }
  return run.effects;
}
