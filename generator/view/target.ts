import type { Reporter } from '../diagnostics/diagnostic.js';
import type { Model } from '../model/model.js';
import type { Definition, Member } from '../model/syntax.js';

/** A file of a target's output: a template and what it prints. */
export interface FileView {
  /** Relative to the target's output folder, with forward slashes. */
  readonly path: string;
  /** The name of a template in the target's folder, without `.hbs`. */
  readonly template: string;
  readonly data: object;
}

export interface RenderedFile {
  /** Relative to the target's output folder. */
  readonly path: string;
  readonly text: string;
}

/** How a style spells a definition or a member. */
export interface Signature {
  /** The names that a program uses for it. */
  readonly names: readonly string[];
  /** Its declarations, one a line. */
  readonly code: string;
}

/** Gives `undefined` for what the style leaves out. */
export type Describe = (definition: Definition, member?: Member) => Signature | undefined;

export interface ViewContext {
  /** The library's name, which is safe in a file's name. */
  readonly name: string;
  /** The specifier that imports the core from this target's output folder, if a core was named. */
  readonly core?: string;
  /** This target's entry under `options` in the config. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly reporter: Reporter;
  /** The styles that a reference should show, in order. */
  styles(): readonly { readonly name: string; readonly describe: Describe }[];
  /** The text of a file that the options name, by its path from the config's folder. */
  readText(path: string): string | undefined;
}

/** What a core must implement, as a model, and the target's file that has that model's types. */
export interface Contract {
  readonly model: Model;
  readonly typesFile: string;
}

/** A folder of templates, and one pure function from the model to what they print. */
export interface Target {
  /** `'html'` makes `{{value}}` escape. Otherwise values are printed as they are. */
  readonly escape?: 'html';
  /** The keys that its entry under `options` in the config may have. */
  readonly optionNames?: readonly string[];
  /** The built-in templates that its own start from: those of `java`, or those that `HostScript` prints. */
  readonly inherits?: 'java' | 'host';
  view(model: Model, context: ViewContext): readonly FileView[];
  /** Gives the files to write in place of those rendered. `overridden` is whether a user's template made any. */
  finish?(files: readonly RenderedFile[], overridden: boolean): readonly RenderedFile[];
  /** For a target that asks more or less of a core than `typescript` does. `check` and `scaffold` go by it. */
  contract?(model: Model): Contract;
  /** Lets the docs show this style's signatures. */
  describe?(model: Model, context: ViewContext): Describe;
}
