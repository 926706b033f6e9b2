// Handlebars' compiler. The build runs it on the built-in templates, so a run loads it only for a user's.
import Handlebars from 'handlebars';
import { helpers } from './link.js';
import { withUnixLines } from './template.js';

export const helperNames = ['if', 'unless', 'each', 'with', 'lookup', ...Object.keys(helpers)];
const knownHelpers = { ...Object.fromEntries(helperNames.map((name) => [name, true])), log: false };

/** Gives the pieces of the code that reads the field `name` of `parent`, for the path at `place`. */
export type FieldReader = (parent: unknown, name: string, place: hbs.AST.Position) => unknown[];

/** The part of Handlebars' compiler API that we use, which its types leave out. */
type JavaScriptCompiler = new () => {
  compiler: JavaScriptCompiler;
  source: { currentLocation: hbs.AST.SourceLocation };
  nameLookup(parent: unknown, name: string, type: string): unknown;
};

const readDirectly = (parent: unknown, name: string) => [parent, `[${JSON.stringify(name)}]`];

/** The code of a `Program`. Without `readField` it trusts the template with any property, and is quicker. */
export function precompile(source: string, readField?: FieldReader): string {
  const compiler = Handlebars.create() as typeof Handlebars & {
    JavaScriptCompiler: JavaScriptCompiler;
  };
  compiler.JavaScriptCompiler = class Compiler extends compiler.JavaScriptCompiler {
    override compiler = Compiler;

    override nameLookup(parent: unknown, name: string, type: string) {
      if (!readField) return readDirectly(parent, name);
      return type === 'context'
        ? readField(parent, name, this.source.currentLocation.start)
        : super.nameLookup(parent, name, type);
    }
  };
  return String(compiler.precompile(withUnixLines(source), { knownHelpers, knownHelpersOnly: true }));
}
