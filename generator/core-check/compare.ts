// Compares one member of the core with its IDL. Unlike `implements`, it holds arguments and setters to their
// types strictly, because the wrappers pass on whatever the IDL allows.
import { ts } from 'ts-morph';
import type { Member } from '../model/syntax.js';
import {
  type IndexSlot,
  isVoid,
  type MethodSlot,
  type Overload,
  type PropertySlot,
  type ValueType,
} from '../view/neutral/slots.js';
import { asFilled, type CoreProgram } from './core-program.js';
import { isJavaScript } from './paths.js';

/** The end of a sentence that starts with the member's name, and the IDL that it goes against. */
export interface Mismatch {
  readonly complaint: string;
  readonly source: Member;
  /** The wrappers work all the same. */
  readonly isMild?: boolean;
}

const isAny = (type: ts.Type): boolean => (type.flags & ts.TypeFlags.Any) !== 0;

export class Comparer {
  readonly #checker: ts.TypeChecker;

  constructor(private readonly program: CoreProgram) {
    this.#checker = program.checker;
  }

  #show(type: ts.Type): string {
    return `'${this.#checker.typeToString(type)}'`;
  }

  #showIdl(type: ValueType): string {
    return `'${this.program.printer.type(type)}'`;
  }

  /** A type parameter counts as its constraint. */
  #settled(type: ts.Type): ts.Type {
    return (
      this.#checker.getBaseConstraintOfType(type) ??
      (type.isTypeParameter() ? this.#checker.getAnyType() : type)
    );
  }

  #takes(actual: ts.Type, wanted: ValueType): boolean {
    return this.program
      .expected(wanted)
      .some((type) => this.#checker.isTypeAssignableTo(type, this.#settled(actual)));
  }

  /** JavaScript's inferred types are wider than what it gives: `string` for one of an enum's values. */
  #gives(actual: ts.Type, wanted: ValueType, declaration: ts.Node | undefined): boolean {
    if (wanted.kind === 'self' || onlyThrows(declaration)) return true;
    const given = this.program
      .expected(wanted)
      .some((type) => this.#checker.isTypeAssignableTo(this.#settled(actual), type));
    const isInferred = declaration !== undefined && isJavaScript(declaration.getSourceFile().fileName);
    return given || (isInferred && this.#takes(actual, wanted));
  }

  property(slot: PropertySlot, symbol: ts.Symbol, isReadOnly: boolean): Mismatch[] {
    const { source } = slot;
    const type = this.#checker.getTypeOfSymbol(symbol);
    const setter = symbol.declarations?.find(ts.isSetAccessorDeclaration)?.parameters[0];
    const written = setter ? this.#checker.getTypeAtLocation(setter) : type;
    const wanted = this.#showIdl(slot.type);
    const declaration = symbol.valueDeclaration;
    const isUntyped = declaration !== undefined && isJavaScript(declaration.getSourceFile().fileName);

    let complaint: string | undefined;
    if (symbol.flags & ts.SymbolFlags.Method)
      complaint = 'is a method in the core, but an attribute in the IDL';
    else if (setter && !(symbol.flags & ts.SymbolFlags.GetAccessor)) complaint = 'has no getter in the core';
    else if (!this.#gives(type, slot.type, declaration))
      complaint = `is ${this.#show(type)} in the core, but ${wanted} in the IDL`;
    else if (slot.forwards && isReadOnly) {
      const mild = `has no setter in the core, so only wrappers can forward an assignment to '${slot.forwards.name}'`;
      return [{ complaint: mild, source, isMild: true }];
    } else if (slot.readonly) return [];
    else if (isReadOnly) complaint = 'is read-only in the core, but writable in the IDL';
    else if (!isUntyped && !this.#takes(written, slot.type)) {
      complaint = `can be set to ${this.#show(written)} in the core, but to ${wanted} in the IDL`;
    }
    return complaint === undefined ? [] : [{ complaint, source }];
  }

  index(slot: IndexSlot, { type, declaration }: ts.IndexInfo): Mismatch[] {
    if (this.#gives(this.#checker.getNonNullableType(type), slot.type, declaration)) return [];
    const complaint = `is ${this.#show(type)} in the core, but ${this.#showIdl(slot.type)} in the IDL`;
    return [{ complaint, source: slot.source }];
  }

  method({ overloads }: MethodSlot, symbol: ts.Symbol): Mismatch[] {
    const type = this.#checker.getTypeOfSymbol(symbol);
    if (isAny(type)) return [];
    const signatures = type.getCallSignatures();
    if (signatures.length > 0) return this.overloads(overloads, signatures);
    const complaint = `is ${this.#show(type)} in the core, but an operation in the IDL`;
    return [{ complaint, source: overloads[0].source }];
  }

  /** Each of the IDL's overloads needs a signature that serves it. */
  overloads(overloads: readonly Overload[], signatures: readonly ts.Signature[]): Mismatch[] {
    return overloads.flatMap((overload) => {
      const complaints = signatures.map(
        (signature) => this.#parameters(overload, signature) ?? this.#result(overload, signature),
      );
      const [first] = complaints;
      if (first === undefined || complaints.includes(undefined)) return [];
      const wanted = this.program.printer.parameters(overload.parameters).join(', ');
      const complaint =
        signatures.length === 1 ? first : `has no overload in the core that serves (${wanted})`;
      return { complaint, source: overload.source };
    });
  }

  /** We do not infer type arguments, so a type such as `T[]` gets the benefit of the doubt. */
  #isGeneric(type: ts.Type, { typeParameters = [] }: ts.Signature): boolean {
    if (typeParameters.length === 0 || type.isTypeParameter()) return false;
    const words = this.#checker.typeToString(type).split(/\W+/);
    return typeParameters.some(({ symbol }) => words.includes(symbol.name));
  }

  #parameters({ parameters }: Overload, signature: ts.Signature): string | undefined {
    const declared = signature.parameters.map(({ valueDeclaration }) =>
      valueDeclaration && ts.isParameter(valueDeclaration) ? valueDeclaration : undefined,
    );
    const gathersRest = declared.at(-1)?.dotDotDotToken !== undefined;

    for (const [position, { name, type }] of parameters.entries()) {
      if (position >= declared.length && !gathersRest) break;
      const actual = signature.getTypeParameterAtPosition(position);
      if (this.#takes(actual, asFilled(type)) || this.#isGeneric(actual, signature)) continue;
      return `takes ${this.#show(actual)} for '${name}' in the core, but ${this.#showIdl(type)} in the IDL`;
    }

    for (const [position, declaration] of declared.entries()) {
      const given = parameters.at(position);
      if (!declaration || (given && !given.optional && !given.variadic)) continue;
      const acceptsNothing = this.#checker.isTypeAssignableTo(
        this.#checker.getUndefinedType(),
        signature.getTypeParameterAtPosition(position),
      );
      if (declaration.dotDotDotToken || this.#checker.isOptionalParameter(declaration) || acceptsNothing)
        continue;
      const name = signature.parameters[position].name;
      return `requires '${name}' in the core, which ${given ? 'is optional in' : 'is not in'} the IDL`;
    }
    return undefined;
  }

  #result({ result, source }: Overload, signature: ts.Signature): string | undefined {
    if (source.kind === 'constructor' || isVoid(this.program.printer.model, result)) return undefined;
    const actual = signature.getReturnType();
    if (this.#gives(actual, result, signature.declaration) || this.#isGeneric(actual, signature))
      return undefined;
    return `returns ${this.#show(actual)} in the core, but ${this.#showIdl(result)} in the IDL`;
  }
}

/** A stub without a declared type is inferred to give nothing. */
function onlyThrows(declaration: ts.Node | undefined): boolean {
  if (!declaration || !(ts.isMethodDeclaration(declaration) || ts.isGetAccessorDeclaration(declaration)))
    return false;
  const first = declaration.body?.statements.at(0);
  return declaration.type === undefined && first !== undefined && ts.isThrowStatement(first);
}
