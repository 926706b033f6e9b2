// The core as the TypeScript compiler sees it, beside the types that the IDL expects of it.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Project, ts, type SourceFile } from 'ts-morph';
import type { SourceLocation } from '../model/syntax.js';
import type { Overload, Slot, ValueType } from '../view/neutral/slots.js';
import { stringLiteral } from '../view/typescript/literals.js';
import { TypePrinter } from '../view/typescript/types.js';
import type { CoreJob } from './job.js';
import { shownPath, specifierOf } from './paths.js';
import type { Requirement } from './requirements.js';

const READ_ONLY_ASSIGNMENT = 2540;

const LOOKUP_TYPES = `
declare const $exports: typeof $core;
type $Export<Name extends string> = typeof $core extends { [_ in Name]: infer Value } ? Value : any;
type $Instance<Class> = Class extends abstract new (...all: any) => infer Made ? Made
  : Class extends { prototype: infer Prototype } ? Prototype : any;
`;

/** From the project's own tsconfig.json we take how it finds modules and libraries. */
function compilerOptions(coreFile: string): ts.CompilerOptions {
  const tsConfigFilePath = ts.findConfigFile(dirname(coreFile), existsSync);
  let own: ts.CompilerOptions = {};
  try {
    own = new Project({ tsConfigFilePath, skipAddingFilesFromTsConfig: true }).getCompilerOptions();
  } catch {
    // A broken tsconfig.json is for tsc to report, and our defaults serve most cores.
  }
  const { baseUrl, paths, pathsBasePath, rootDirs, typeRoots, lib, customConditions, configFilePath } = own;
  return {
    ...{ baseUrl, paths, pathsBasePath, rootDirs, typeRoots, lib, customConditions, configFilePath },
    types: own.types ?? ['*'],
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: ts.JsxEmit.Preserve,
    allowJs: true,
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  };
}

/** A core may type an `out` holder with or without its `value`. */
export const asFilled = (type: ValueType): ValueType =>
  type.kind === 'holder' ? { ...type, direction: 'inout' } : type;

function typesIn(part: Slot | Overload): ValueType[] {
  if ('parameters' in part) return [part.result, ...part.parameters.map(({ type }) => asFilled(type))];
  return part.kind === 'method' ? part.overloads.flatMap(typesIn) : [part.type];
}

/**
 * A core may speak of the generated interfaces or of its own classes, so each expected type is compiled
 * twice: in the generated module, and in a mirror of it where the core's classes stand for the interfaces.
 * The mirror also keeps one faulty class from making every member that mentions it look wrong.
 */
export class CoreProgram {
  readonly checker: ts.TypeChecker;
  readonly printer: TypePrinter;
  readonly coreSource: ts.SourceFile;
  readonly typesFile: string;
  readonly #program: ts.Program;
  readonly #generated: SourceFile;
  readonly #mirror: SourceFile;
  /** The name of the alias for each expected type, by the type's text. */
  readonly #aliases = new Map<string, string>();
  readonly #aliasTypes = new Map<string, ts.Type[]>();
  readonly #readOnly = new Set<string>();

  constructor(
    private readonly job: CoreJob,
    requirements: readonly Requirement[],
  ) {
    const project = new Project({ compilerOptions: compilerOptions(job.coreFile) });
    const overlay = (path: string, text: string) => project.createSourceFile(path, text, { overwrite: true });
    this.printer = new TypePrinter(job.model);
    this.typesFile = job.typesFile;
    const typesFolder = dirname(job.typesFile);
    const core = project.addSourceFileAtPathIfExists(job.coreFile) ?? overlay(job.coreFile, 'export {};');

    const generated = overlay(this.typesFile, job.types);
    const aliases = this.#declareAliases(requirements);
    // What is `unknown` to the IDL may be anything in the core.
    const mirrorText = this.#mirrorOf(generated, requirements) + aliases.replace(/\bunknown\b/g, 'any');
    this.#generated = overlay(this.typesFile, generated.getFullText() + aliases);
    this.#mirror = overlay(join(typesFolder, '$mirror.ts'), mirrorText);
    const writes = this.#writableAttributes(requirements);
    const writer = overlay(join(typesFolder, '$writes.ts'), this.#assignments(writes));

    this.#program = project.getProgram().compilerObject;
    this.checker = this.#program.getTypeChecker();
    this.coreSource = core.compilerNode;
    this.#collectAliasTypes();
    for (const { code, start = 0 } of this.#program.getSemanticDiagnostics(writer.compilerNode)) {
      const write = writes[writer.compilerNode.getLineAndCharacterOfPosition(start).line];
      if (code === READ_ONLY_ASSIGNMENT && write) this.#readOnly.add(write);
    }
  }

  #importOfCore(): string {
    return `import * as $core from ${stringLiteral(specifierOf(this.typesFile, this.job.coreFile))};\n`;
  }

  #declareAliases(requirements: readonly Requirement[]): string {
    const parts = requirements.flatMap(({ constructors, statics, own }) => [
      ...constructors,
      ...statics,
      ...own,
    ]);
    for (const type of parts.flatMap(typesIn)) {
      const text = this.printer.type(type);
      if (type.kind !== 'self' && !this.#aliases.has(text)) this.#aliases.set(text, `$${this.#aliases.size}`);
    }
    return Array.from(this.#aliases, ([text, name]) => `\ntype ${name} = ${text};`).join('');
  }

  #mirrorOf(generated: SourceFile, requirements: readonly Requirement[]): string {
    const classes = new Map(
      requirements.flatMap(({ container: { kind, name } }) =>
        kind === 'namespace' ? [] : [[this.printer.nameOf(name), name] as const],
      ),
    );
    const statements = generated.compilerNode.statements.map((statement) => {
      const text = statement.getText(generated.compilerNode);
      const identifier = ts.isInterfaceDeclaration(statement) ? statement.name.text : '';
      const name = classes.get(identifier);
      if (name === undefined) return text;
      const key = stringLiteral(name);
      // An interface without a class exists only as the classes that include it.
      const includers = requirements.filter(({ container }) => container.includes.includes(name));
      const fallback =
        includers.map(({ container }) => this.printer.nameOf(container.name)).join(' | ') ||
        `$idl.${identifier}`;
      const type = `${key} extends keyof typeof $core ? $Instance<$Export<${key}>> : ${fallback}`;
      return `export type ${identifier} = ${type};`;
    });
    const types = stringLiteral(specifierOf(this.typesFile, this.typesFile));
    return `${this.#importOfCore()}import type * as $idl from ${types};${LOOKUP_TYPES}${statements.join('\n')}`;
  }

  #writableAttributes(requirements: readonly Requirement[]): string[] {
    return requirements.flatMap((requirement) =>
      [...requirement.instance.values(), ...requirement.statics].flatMap((slot) =>
        slot.kind === 'property' && (!slot.readonly || slot.forwards) ? accessOf(requirement, slot) : [],
      ),
    );
  }

  /** The checker has no public way to ask whether a property is read-only, but it refuses an assignment. */
  #assignments(writes: readonly string[]): string {
    return writes.map((write) => `${write} = null!;\n`).join('') + this.#importOfCore() + LOOKUP_TYPES;
  }

  #collectAliasTypes(): void {
    for (const file of [this.#generated, this.#mirror]) {
      for (const alias of file.compilerNode.statements.filter(ts.isTypeAliasDeclaration)) {
        const name = alias.name.text;
        if (!/^\$\d/.test(name)) continue;
        this.#aliasTypes.set(name, [
          ...(this.#aliasTypes.get(name) ?? []),
          this.checker.getTypeFromTypeNode(alias.type),
        ]);
      }
    }
  }

  /** The forms in which the core may spell an IDL type. */
  expected(type: ValueType): readonly ts.Type[] {
    return this.#aliasTypes.get(this.#aliases.get(this.printer.type(type)) ?? '') ?? [];
  }

  isReadOnly(requirement: Requirement, slot: Slot): boolean {
    return this.#readOnly.has(accessOf(requirement, slot));
  }

  /** The values that the core exports, by name. */
  exports(): Map<string, ts.Symbol> {
    const declaration = this.#mirror.getVariableDeclarationOrThrow('$exports').compilerNode;
    return this.propertiesOf(this.checker.getTypeAtLocation(declaration));
  }

  /** By the names that slots have. What every object inherits, such as `toString`, is not among them. */
  propertiesOf(type: ts.Type): Map<string, ts.Symbol> {
    const properties = this.checker.getPropertiesOfType(type);
    return new Map(properties.map((symbol) => [symbol.name.replace(/^__@(\w+)@\d+$/, 'Symbol.$1'), symbol]));
  }

  /** Whether it is a file of the user's, and not a library's or one of ours. */
  isHandwritten(file: ts.SourceFile): boolean {
    const isLibrary =
      this.#program.isSourceFileDefaultLibrary(file) || file.fileName.includes('/node_modules/');
    return !isLibrary && shownPath(dirname(this.typesFile), file.fileName).startsWith('..');
  }

  locate(file: ts.SourceFile, position: number): SourceLocation {
    const { line, character } = file.getLineAndCharacterOfPosition(position);
    return { file: shownPath(this.job.cwd, file.fileName), line: line + 1, column: character + 1 };
  }

  /** Reports the first syntax error of each of the core's files, and tells whether there were none. */
  reportSyntaxErrors(): boolean {
    const files = this.#program
      .getSourceFiles()
      .filter((file) => file === this.coreSource || this.isHandwritten(file));
    const errors = files.flatMap((file) => this.#program.getSyntacticDiagnostics(file).slice(0, 1));
    for (const { messageText, file, start } of errors) {
      this.job.reporter.error(ts.flattenDiagnosticMessageText(messageText, ' '), this.locate(file, start));
    }
    return errors.length === 0;
  }
}

function accessOf({ container, statics }: Requirement, slot: Slot): string {
  const exported = `$Export<${stringLiteral(container.name)}>`;
  return `({} as ${statics.includes(slot) ? exported : `$Instance<${exported}>`})[${stringLiteral(slot.name)}]`;
}
