// Brings together the declarations of each name: its main definition, its repeats and its partials.
import type { Reporter } from '../diagnostics/diagnostic.js';
import { formatLocation } from '../diagnostics/format.js';
import { append } from '../model/append.js';
import type { ContainerDeclaration, Declaration, Includes, NamedDeclaration } from '../model/declarations.js';
import { kindPhrase } from '../model/kinds.js';
import { memberLabel } from '../model/lookup.js';
import type { Enum, Member } from '../model/syntax.js';
import { MemberSet, passesToMembers, typeKey, withExtendedAttributes } from './members.js';
import { NameHints } from './name-hints.js';

export interface Gathered {
  /** One declaration a name, in the order of the files. */
  readonly byName: Map<string, NamedDeclaration>;
  /** The includes statements, by their target. */
  readonly includes: ReadonlyMap<string, readonly Includes[]>;
  readonly hints: NameHints;
}

function isPartial(declaration: NamedDeclaration): boolean {
  return 'partial' in declaration && declaration.partial;
}

/** Old IDL declares what another file defines as `typedef object X;`, `native X;` or `typedef X X;`. */
function isStub(declaration: NamedDeclaration): boolean {
  if (declaration.kind !== 'typedef') return false;
  const { type, name } = declaration;
  if (type.kind === 'named') return type.name === name;
  return type.kind === 'builtin' && (type.name === 'object' || type.name === 'any');
}

/** The first whole definition, or else the first part. A stub counts only if there is nothing else. */
function mainOf(group: readonly NamedDeclaration[]): NamedDeclaration {
  const real = group.filter((declaration) => !isStub(declaration));
  return real.find((declaration) => !isPartial(declaration)) ?? real.at(0) ?? group[0];
}

/** Dictionaries hold fields and nothing else does, so the two sorts never mix. */
export function canMerge(into: ContainerDeclaration, part: ContainerDeclaration): boolean {
  return (into.kind === 'dictionary') === (part.kind === 'dictionary');
}

function mergeContainer(
  main: ContainerDeclaration,
  others: readonly NamedDeclaration[],
  reporter: Reporter,
): ContainerDeclaration {
  const members = new MemberSet();
  const addChecked = (member: Member): void => {
    const earlier = members.add(member);
    if (!earlier) return;
    reporter.warning(`'${main.name}.${memberLabel(member)}' is declared twice`, member.location, {
      hint: `the one at ${formatLocation(earlier.location)} is used`,
      repeatKey: `repeated member ${main.name}`,
    });
  };

  let { base, baseLocation, doc } = main;
  const extendedAttributes = [...main.extendedAttributes];
  const patches = new Set(main.patches);
  const attributeNames = new Set(extendedAttributes.map(({ name }) => name));
  main.members.forEach(addChecked);
  if (others.length === 0 && !main.partial && members.members.length === main.members.length) return main;

  for (const part of others) {
    if (!('members' in part) || !canMerge(main, part)) continue;
    if (part.partial) {
      const passed = part.extendedAttributes.filter(passesToMembers);
      for (const member of part.members) addChecked(withExtendedAttributes(member, passed));
      const added = part.extendedAttributes.filter(
        (each) => !passed.includes(each) && !attributeNames.has(each.name),
      );
      for (const attribute of added) {
        extendedAttributes.push(attribute);
        attributeNames.add(attribute.name);
      }
    } else if (part.kind === main.kind) {
      part.members.filter((member) => !members.hasNameOf(member)).forEach((member) => members.add(member));
    } else {
      continue;
    }
    if (base === undefined) ({ base, baseLocation } = part);
    doc ||= part.doc;
    for (const id of part.patches) patches.add(id);
  }
  const merged = { partial: false, base, baseLocation, doc, extendedAttributes, patches: [...patches] };
  return { ...main, ...merged, members: members.members };
}

function withoutRepeatedValues(definition: Enum, reporter: Reporter): Enum {
  const seen = new Set<string>();
  const values = definition.values.filter(({ value }) => {
    if (!seen.has(value)) return seen.add(value);
    reporter.warning(`'${definition.name}' lists ${JSON.stringify(value)} twice`, definition.location);
    return false;
  });
  return { ...definition, values };
}

function reportMisfit(main: NamedDeclaration, other: NamedDeclaration, reporter: Reporter): void {
  // Each of ROS 2's files has its own copy of the typedefs for its arrays.
  if (
    main.kind === 'typedef' &&
    other.kind === 'typedef' &&
    main.module !== undefined &&
    typeKey(main.type) === typeKey(other.type)
  )
    return;
  const first = formatLocation(main.location);
  if (!isPartial(other)) {
    const merges = 'members' in main && main.kind === other.kind;
    reporter.warning(`'${main.name}' is defined twice`, other.location, {
      hint: `the one at ${first} is used${merges ? ', with the members that only this one has' : ''}`,
      repeatKey: `repeated definition ${main.name}`,
    });
  } else if (!('members' in main && 'members' in other && canMerge(main, other))) {
    reporter.error(
      `'${main.name}' is ${kindPhrase(main)}, but this part of it is ${kindPhrase(other)}`,
      other.location,
      { hint: `it is defined at ${first}` },
    );
  }
}

/** Stands in for an interface that the IDL extends but does not define. */
function emptyInterface({ target: name, location }: Includes): ContainerDeclaration {
  const nothing = { doc: '', extendedAttributes: [], patches: [], includes: [], members: [] };
  return { kind: 'interface', name, location, partial: false, ...nothing };
}

export function gather(declarations: readonly Declaration[], reporter: Reporter): Gathered {
  const groups = new Map<string, NamedDeclaration[]>();
  const includes = new Map<string, Includes[]>();
  const definedNames = new Set<string>();
  for (const declaration of declarations) {
    if (declaration.kind === 'includes') {
      append(includes, declaration.target, declaration);
    } else {
      append(groups, declaration.name, declaration);
      if (!isPartial(declaration)) definedNames.add(declaration.name);
    }
  }

  const hints = new NameHints(definedNames);
  const byName = new Map<string, NamedDeclaration>();
  for (const [name, group] of groups) {
    const main = mainOf(group);
    if (isPartial(main)) {
      reporter.warning(`partial definition of '${name}' has no main definition`, main.location, {
        hint: hints.for(name),
      });
    }
    const others = group.filter((declaration) => declaration !== main);
    for (const other of others) reportMisfit(main, other, reporter);
    if ('members' in main) byName.set(name, mergeContainer(main, others, reporter));
    else byName.set(name, main.kind === 'enum' ? withoutRepeatedValues(main, reporter) : main);
  }

  for (const [name, [statement]] of includes) {
    if (byName.has(name)) continue;
    reporter.warning(`'${name}' includes '${statement.included}' but is not defined`, statement.location, {
      hint: hints.for(name),
    });
    byName.set(name, emptyInterface(statement));
  }
  return { byName, includes, hints };
}
