// Goes through what the IDL requires, and finds what the core lacks or mistypes.
import { ts } from 'ts-morph';
import type { Slot } from '../view/neutral/slots.js';
import { Comparer, type Mismatch } from './compare.js';
import type { CoreProgram } from './core-program.js';
import { isJavaScript } from './paths.js';
import { labelOf, sourceOf, type Requirement } from './requirements.js';

/** What the core exports for a requirement. */
export interface Exported {
  /** The type of the class itself. */
  readonly value: ts.Type;
  /** Absent if it is no class. */
  readonly instance?: ts.Type;
  readonly declaration?: ts.Declaration;
}

export interface Fault extends Mismatch {
  readonly label: string;
  readonly declaration?: ts.Node;
}

export interface Audit {
  readonly requirement: Requirement;
  readonly exported?: Exported;
  /** What the class lacks. A gap that it only inherits is listed for its base. */
  readonly lacking: readonly Slot[];
  readonly lacksConstructor: boolean;
  readonly faults: readonly Fault[];
}

const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

const modifiersOf = (declaration: ts.Declaration | undefined): ts.ModifierFlags =>
  declaration ? ts.getCombinedModifierFlags(declaration) : ts.ModifierFlags.None;

class Auditor {
  readonly #comparer: Comparer;
  readonly #exports: Map<string, ts.Symbol>;
  readonly #audits = new Map<Requirement, Audit>();
  /** Where each slot has been compared. Subclasses share their base's declarations. */
  readonly #compared = new Map<Slot, Set<ts.Node | ts.Symbol | ts.IndexInfo>>();

  constructor(private readonly program: CoreProgram) {
    this.#comparer = new Comparer(program);
    this.#exports = program.exports();
  }

  audit(requirement: Requirement): Audit {
    const exported = this.#exported(requirement);
    const lacking: Slot[] = [];
    const faults: Fault[] = [];
    const visit = (slots: Iterable<Slot>, type: ts.Type): void => {
      const properties = this.program.propertiesOf(type);
      for (const slot of slots) {
        const found = slot.kind === 'index' ? this.#indexInfo(type, slot) : properties.get(slot.name);
        if (found) faults.push(...this.#compare(requirement, slot, found));
        else if (!this.#isExcused(requirement, slot, exported)) lacking.push(slot);
      }
    };

    let lacksConstructor = false;
    if (exported?.instance) visit(requirement.instance.values(), exported.instance);
    if (exported && isUsable(requirement, exported)) {
      visit(requirement.statics, exported.value);
      lacksConstructor = this.#checkConstructors(requirement, exported, faults);
    }
    const audit = { requirement, exported, lacking, lacksConstructor, faults };
    this.#audits.set(requirement, audit);
    return audit;
  }

  #exported({ container }: Requirement): Exported | undefined {
    const symbol = this.#exports.get(container.name);
    if (!symbol) return undefined;
    const { checker } = this.program;
    const value = checker.getTypeOfSymbol(symbol);
    const prototype = this.program.propertiesOf(value).get('prototype');
    const instance =
      value.getConstructSignatures().at(0)?.getReturnType() ??
      (prototype && checker.getTypeOfSymbol(prototype));
    return { value, instance, declaration: value.getSymbol()?.valueDeclaration };
  }

  #indexInfo(type: ts.Type, { name }: Slot): ts.IndexInfo | undefined {
    return this.program.checker.getIndexInfoOfType(
      type,
      name === '[number]' ? ts.IndexKind.Number : ts.IndexKind.String,
    );
  }

  #isExcused(requirement: Requirement, slot: Slot, exported: Exported | undefined): boolean {
    // JavaScript cannot declare an index.
    if (slot.kind === 'index' && isJavaScript(exported?.declaration?.getSourceFile().fileName ?? ''))
      return true;
    for (let base = requirement.base; base?.instance.get(slot.name) === slot; base = base.base) {
      const audit = this.#audits.get(base);
      const baseType = audit?.exported?.instance;
      if (baseType && audit.lacking.includes(slot) && this.#extends(exported?.instance, baseType))
        return true;
    }
    return false;
  }

  #extends(type: ts.Type | undefined, base: ts.Type): boolean {
    const ancestors = new Set(type && [type]);
    for (const ancestor of ancestors) {
      if (ancestor.getSymbol() === base.getSymbol()) return true;
      const declared = ancestor.getSymbol() && this.program.checker.getDeclaredTypeOfSymbol(ancestor.symbol);
      const next = ancestor.isIntersection() ? ancestor.types : (declared?.getBaseTypes() ?? []);
      for (const parent of next) ancestors.add(parent);
    }
    return false;
  }

  #compare(requirement: Requirement, slot: Slot, found: ts.Symbol | ts.IndexInfo): Fault[] {
    const declaration = 'keyType' in found ? found.declaration : found.valueDeclaration;
    const compared = this.#compared.get(slot) ?? new Set();
    if (compared.has(declaration ?? found)) return [];
    this.#compared.set(slot, compared.add(declaration ?? found));

    let mismatches: Mismatch[] = [];
    if (modifiersOf(declaration) & HIDDEN) {
      mismatches = [{ complaint: 'is not public in the core', source: sourceOf(slot) }];
    } else if ('keyType' in found) {
      if (slot.kind === 'index') mismatches = this.#comparer.index(slot, found);
    } else if (slot.kind === 'property') {
      mismatches = this.#comparer.property(slot, found, this.program.isReadOnly(requirement, slot));
    } else if (slot.kind === 'method') {
      mismatches = this.#comparer.method(slot, found);
    }
    return mismatches.map((mismatch) => ({ ...mismatch, label: labelOf(requirement, slot), declaration }));
  }

  /** Tells whether the class needs a constructor and has none at all. */
  #checkConstructors({ container, constructors }: Requirement, exported: Exported, faults: Fault[]): boolean {
    if (constructors.length === 0) return false;
    const signatures = exported.value.getConstructSignatures();
    const declaration = signatures.at(0)?.declaration;
    const isClosed =
      signatures.length === 0 ||
      modifiersOf(declaration) & HIDDEN ||
      modifiersOf(exported.declaration) & ts.ModifierFlags.Abstract;
    const mismatches = isClosed
      ? [{ complaint: 'is abstract or not public in the core', source: constructors[0].source }]
      : this.#comparer.overloads(constructors, signatures);
    const label = `${container.name}.constructor`;
    faults.push(
      ...mismatches.map((mismatch) => ({
        ...mismatch,
        label,
        declaration: declaration ?? exported.declaration,
      })),
    );
    return !isClosed && !declaration && constructors.some(({ parameters }) => parameters.length > 0);
  }
}

/** An import that cannot be resolved has the type `any`, which would pass for anything. */
export function isUsable({ container }: Requirement, { value, instance }: Exported): boolean {
  return container.kind === 'namespace' ? !(value.flags & ts.TypeFlags.Any) : instance !== undefined;
}

export function auditCore(program: CoreProgram, requirements: readonly Requirement[]): Audit[] {
  const auditor = new Auditor(program);
  return requirements.map((requirement) => auditor.audit(requirement));
}
