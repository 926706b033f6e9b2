// Decides where each missing class and member goes.
import { ts } from 'ts-morph';
import type { Audit, Exported } from './audit.js';
import type { CoreProgram } from './core-program.js';
import { FileEdit } from './file-edit.js';
import type { CoreJob, TextFile } from './job.js';
import { isJavaScript, shownPath } from './paths.js';
import type { Requirement } from './requirements.js';
import type { Superclass } from './stubs.js';

export class Scaffolder {
  readonly #edits = new Map<ts.SourceFile, FileEdit>();
  readonly #audits: Map<Requirement, Audit>;
  /** The classes of this run, as their subclasses see them. */
  readonly #written = new Map<Requirement, Superclass>();

  constructor(
    private readonly job: CoreJob,
    private readonly program: CoreProgram,
    audits: readonly Audit[],
  ) {
    this.#audits = new Map(audits.map((audit) => [audit.requirement, audit]));
  }

  run(): TextFile[] {
    const audits = [...this.#audits.values()];
    const isFirstRun = audits.every(({ exported }) => !exported);
    for (const audit of audits) {
      if (audit.exported) this.#addMembers(audit, audit.exported);
      else if (isFirstRun || !audit.requirement.isOptional) this.#addClass(audit.requirement);
    }
    return [...this.#edits.values()].flatMap((edit) => {
      const text = edit.apply();
      return text === undefined ? [] : { path: edit.source.fileName, text };
    });
  }

  #refuse({ container }: Requirement, reason: string): undefined {
    this.job.reporter.error(`cannot scaffold '${container.name}': ${reason}`, container.location, {
      hint: "'idlsmith check' lists what to add by hand",
      repeatKey: reason,
    });
  }

  #editOf(source: ts.SourceFile, requirement: Requirement): FileEdit | undefined {
    const edit = this.#edits.get(source) ?? new FileEdit(source, this.job.model, this.program.typesFile);
    this.#edits.set(source, edit);
    const obstacle = this.program.isHandwritten(source) ? edit.obstacle : 'is not one of your source files';
    return obstacle
      ? this.#refuse(requirement, `'${shownPath(this.job.cwd, source.fileName)}' ${obstacle}`)
      : edit;
  }

  #addMembers({ requirement, lacking, lacksConstructor }: Audit, { declaration }: Exported): void {
    if (lacking.length === 0 && !lacksConstructor) return;
    if (!declaration || !ts.isClassLike(declaration))
      return this.#refuse(requirement, "it is not written as a 'class'");
    const edit = this.#editOf(declaration.getSourceFile(), requirement);
    if (!edit) return;

    const base = declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
      ?.types[0];
    const baseValue = base && this.program.checker.getTypeAtLocation(base.expression);
    const superclass = baseValue && this.#describe('', baseValue);
    edit.addMembers(declaration, [
      ...(lacksConstructor ? [edit.stubs.constructorOf(requirement, superclass)] : []),
      ...lacking.map((slot) => edit.stubs.member(requirement, slot, superclass)),
    ]);
  }

  #addClass(requirement: Requirement): void {
    const { coreSource, printer } = this.program;
    const edit = this.#editOf(coreSource, requirement);
    if (!edit) return;
    const isCommonJs =
      isJavaScript(coreSource.fileName) && /\b(?:module\.exports|exports\.\w+) *=/.test(coreSource.text);
    if (isCommonJs || coreSource.fileName.endsWith('.cjs'))
      return this.#refuse(requirement, 'the core is not an ES module');
    const name = printer.nameOf(requirement.container.name);
    if (edit.names.has(name))
      return this.#refuse(requirement, `the core declares '${name}' but does not export it as a class`);

    const superclass = this.#superclassOf(requirement, edit);
    edit.addClass(edit.stubs.classOf(requirement, superclass));

    const [constructor] = requirement.constructors;
    const required =
      constructor?.parameters.findLastIndex(({ optional, variadic }) => !optional && !variadic) + 1;
    const statics = new Set(requirement.statics.map((slot) => slot.name));
    this.#written.set(requirement, {
      name,
      requiredParameters: constructor
        ? edit.stubs.parameters(constructor).slice(0, required)
        : (superclass?.requiredParameters ?? []),
      has: (member, isStatic) =>
        (isStatic
          ? statics.has(member)
          : requirement.instance.has(member) || member === 'Symbol.toStringTag') ||
        (superclass?.has(member, isStatic) ?? false),
    });
  }

  #superclassOf({ container, base, departsFromBase }: Requirement, edit: FileEdit): Superclass | undefined {
    if (departsFromBase) return undefined;
    if (base) return this.#written.get(base) ?? this.#handwritten(base, edit);
    if (container.kind !== 'exception') return undefined;
    return { name: this.program.printer.global('Error'), requiredParameters: [], has: () => false };
  }

  /** A class that the core already has, if the core's file can name it. */
  #handwritten(requirement: Requirement, edit: FileEdit): Superclass | undefined {
    const { value, declaration } = this.#audits.get(requirement)?.exported ?? {};
    if (!value || !declaration || !ts.isClassDeclaration(declaration) || !declaration.name) return undefined;
    const name = declaration.name.text;
    const source = declaration.getSourceFile();
    if (source !== edit.source && !edit.names.has(name)) {
      const flags = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.ExportDefault;
      if (flags !== ts.ModifierFlags.Export || !this.program.isHandwritten(source)) return undefined;
      edit.addImport(name, source.fileName);
    }
    const described = this.#describe(name, value);
    const added = this.#audits.get(requirement)?.lacking ?? [];
    const isAdded = (member: string, isStatic: boolean): boolean =>
      isStatic
        ? added.some((slot) => slot.name === member && requirement.statics.includes(slot))
        : requirement.instance.has(member);
    return {
      ...described,
      has: (member, isStatic) => described.has(member, isStatic) || isAdded(member, isStatic),
    };
  }

  #describe(name: string, value: ts.Type): Superclass {
    const { checker } = this.program;
    const signature = value.getConstructSignatures().at(0);
    const required = (signature?.parameters ?? []).filter(
      ({ valueDeclaration: parameter }) =>
        parameter &&
        ts.isParameter(parameter) &&
        !parameter.dotDotDotToken &&
        !checker.isOptionalParameter(parameter),
    );
    const statics = this.program.propertiesOf(value);
    const instance = signature && this.program.propertiesOf(signature.getReturnType());
    return {
      name,
      requiredParameters: required.map(
        (symbol) => `${symbol.name}: ${checker.typeToString(checker.getTypeOfSymbol(symbol))}`,
      ),
      has: (member, isStatic) => (isStatic ? statics : instance)?.has(member) ?? false,
    };
  }
}
