// Links each container to its base and merges in what it includes.
import type { Reporter } from '../diagnostics/diagnostic.js';
import type { ContainerDeclaration, NamedDeclaration } from '../model/declarations.js';
import { kindPhrase } from '../model/kinds.js';
import type { Container, Definition, Member, SourceLocation } from '../model/syntax.js';
import { canMerge, type Gathered } from './gather.js';
import { EMPTY_BASES } from './known-types.js';
import { MemberSet, passesToMembers, withExtendedAttributes } from './members.js';

const DEEPEST_INHERITANCE = 256;

interface Linked {
  readonly container: Container;
  readonly base?: Linked;
  readonly depth: number;
}

/** The container and its bases, nearest first. */
function lineage(linked: Linked | undefined): Container[] {
  const containers: Container[] = [];
  for (let step = linked; step; step = step.base) containers.push(step.container);
  return containers;
}

/** Constructors and statics belong to an interface itself, not to what includes it. */
function isIncludable(member: Member): boolean {
  return member.kind !== 'constructor' && !('static' in member && member.static);
}

function withIncluded(own: readonly Member[], base: Linked | undefined, included: Linked[]): Member[] {
  const members = new MemberSet(own);
  const inherited = new Set(lineage(base).flatMap(({ name, includes }) => [name, ...includes]));
  for (const source of included.flatMap(lineage)) {
    const passed = source.extendedAttributes.filter(passesToMembers);
    for (const member of source.members) {
      const from = member.from ?? source.name;
      if (inherited.has(from) || !isIncludable(member)) continue;
      members.add({ ...withExtendedAttributes(member, passed), from });
    }
  }
  return members.members;
}

class Linker {
  readonly #linked = new Map<string, Linked>();
  readonly #path: string[] = [];

  constructor(
    private readonly gathered: Gathered,
    private readonly reporter: Reporter,
  ) {}

  link(declaration: ContainerDeclaration): Linked {
    const { partial, base: baseName, baseLocation, ...own } = declaration;
    const known = this.#linked.get(own.name);
    if (known) return known;

    let base: Linked | undefined;
    let missingBase: string | undefined;
    const included = new Set<Linked>();
    const missingIncludes = new Set<string>();
    this.#path.push(own.name);
    if (baseName !== undefined) {
      const parent = this.#parent(declaration, 'inherit from', baseName, baseLocation ?? own.location);
      // Old IDL derives interfaces from callback interfaces and exceptions, which no class can extend.
      if (parent === 'missing') missingBase = baseName;
      else if (parent?.container.kind === own.kind) base = parent;
      else if (parent) included.add(parent);
    }
    for (const statement of this.gathered.includes.get(own.name) ?? []) {
      const parent = this.#parent(declaration, 'include', statement.included, statement.location);
      if (parent === 'missing') missingIncludes.add(statement.included);
      else if (parent) included.add(parent);
    }
    this.#path.pop();

    const container: Container = {
      ...own,
      ...(base && { base: base.container.name }),
      includes: Array.from(included, (parent) => parent.container.name),
      members: included.size > 0 ? withIncluded(own.members, base, [...included]) : own.members,
      ...(missingBase !== undefined && { missingBase }),
      ...(missingIncludes.size > 0 && { missingIncludes: [...missingIncludes] }),
    };
    const depth = [...included].reduce((most, parent) => Math.max(most, parent.depth), base?.depth ?? 0) + 1;
    const linked = { container, base, depth };
    this.#linked.set(own.name, linked);
    return linked;
  }

  /** Follows typedefs, which are known to end. */
  #lookUp(name: string): NamedDeclaration | undefined {
    const found = this.gathered.byName.get(name);
    return found?.kind === 'typedef' && found.type.kind === 'named' ? this.#lookUp(found.type.name) : found;
  }

  #parent(
    child: ContainerDeclaration,
    verb: string,
    name: string,
    location: SourceLocation,
  ): Linked | 'missing' | undefined {
    const found = this.#lookUp(name);
    if (!found) {
      if (EMPTY_BASES.has(name)) return undefined;
      this.reporter.warning(`'${child.name}' cannot ${verb} '${name}', which is not defined`, location, {
        hint: this.gathered.hints.for(name),
        repeatKey: `undefined parent ${name}`,
      });
      return 'missing';
    }
    if (!('members' in found) || found.kind === 'namespace' || !canMerge(child, found)) {
      const message = `'${child.name}' is ${kindPhrase(child)} and cannot ${verb} '${name}', ${kindPhrase(found)}`;
      // Old IDL stubs what it imports as `typedef object X`, which says no more than leaving it out.
      if (found.kind === 'typedef') this.reporter.warning(message, location);
      else this.reporter.error(message, location);
      return undefined;
    }
    if (this.#path.includes(found.name)) {
      const cycle = [child.name, ...this.#path.slice(this.#path.indexOf(found.name))];
      this.reporter.error(`inheritance cycle: ${cycle.join(' -> ')}`, location, {
        hint: 'remove one of these links',
      });
      return undefined;
    }
    const parent = this.#path.length < DEEPEST_INHERITANCE ? this.link(found) : undefined;
    if (parent && parent.depth < DEEPEST_INHERITANCE) return parent;
    this.reporter.error(`inheritance is more than ${DEEPEST_INHERITANCE} levels deep`, location, {
      repeatKey: 'inheritance depth',
    });
    return undefined;
  }
}

/** The finished definitions, each after its bases. */
export function linkInheritance(gathered: Gathered, reporter: Reporter): Definition[] {
  const linker = new Linker(gathered, reporter);
  const definitions = new Set<Definition>();
  for (const declaration of gathered.byName.values()) {
    if ('members' in declaration) {
      for (const container of lineage(linker.link(declaration)).reverse()) definitions.add(container);
      continue;
    }
    definitions.add(declaration);
    for (const { included, location } of gathered.includes.get(declaration.name) ?? []) {
      const message = `'${declaration.name}' is ${kindPhrase(declaration)} and cannot include '${included}'`;
      reporter.warning(message, location);
    }
  }
  return [...definitions];
}
