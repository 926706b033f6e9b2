// Compiles a user's own templates. The built package loads Handlebars only for them.
import Handlebars from 'handlebars';
import { messageOf } from '../diagnostics/error.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { SourceLocation } from '../model/syntax.js';
import { helpers } from './helpers.js';
import { type Escape, type Print, type Template, TemplateError } from './template.js';

const helperNames = ['if', 'unless', 'each', 'with', 'lookup', ...Object.keys(helpers)];
const knownHelpers = { ...Object.fromEntries(helperNames.map((name) => [name, true])), log: false };

export interface PartialUse {
  readonly name: string;
  readonly location: SourceLocation;
}

/** Finds the partials that a template calls by name, and those that it defines inline. */
class PartialFinder extends Handlebars.Visitor {
  readonly uses: PartialUse[] = [];
  readonly inline: string[] = [];

  constructor(private readonly file: string) {
    super();
  }

  override PartialStatement(partial: hbs.AST.PartialStatement): void {
    if (partial.name.type === 'SubExpression' || partial.name.data) return;
    const { line, column } = partial.name.loc.start;
    const location = { file: this.file, line, column: column + 1 };
    this.uses.push({ name: String(partial.name.original), location });
  }

  override DecoratorBlock(block: hbs.AST.DecoratorBlock): void {
    const [name] = block.params;
    if (name && 'value' in name) this.inline.push(String(name.value));
    super.DecoratorBlock(block);
  }
}

/** Handlebars puts the place of a grammar error only in its message, and that of others in fields. */
function explain(error: unknown, file: string, text: string): TemplateError {
  const message = messageOf(error);
  const [, line, problem] =
    /^(?:Parse|Lexical) error on line (\d+)[^]*?(?:got '(\w+)')?$/.exec(message) ?? [];
  if (line !== undefined) {
    const sourceLine = text.split('\n', Number(line)).at(-1) ?? '';
    const location = { file, line: Number(line), column: Math.max(sourceLine.indexOf('{{'), 0) + 1 };
    return problem === 'EOF'
      ? new TemplateError(
          'the template ends inside a tag or a block',
          location,
          'each {{#x}} needs its {{/x}}',
        )
      : new TemplateError(
          'this is not valid Handlebars',
          location,
          'write \\{{ for two braces that are text',
        );
  }

  const { lineNumber = 1, column = 0 } = error as { lineNumber?: number; column?: number };
  const location = { file, line: lineNumber, column: column + 1 };
  const helper = /unknown helper (\S+)/.exec(message)?.[1];
  if (helper === undefined) return new TemplateError(message.replace(/ - \d+:\d+$/, ''), location);
  const hint = didYouMean(helper, helperNames) ?? `the helpers are ${helperNames.join(', ')}`;
  return new TemplateError(`unknown helper '${helper}'`, location, hint);
}

export interface CompiledTemplate extends Template {
  readonly partialUses: readonly PartialUse[];
  readonly inlinePartials: readonly string[];
}

/** What Handlebars' precompiler makes of a template. */
interface Program {
  main(container: { escapeExpression: Escape }, ...rest: unknown[]): string;
}

const environment = Handlebars.create();
environment.registerHelper(helpers);
// Partials come with each call. Were there a table here too, each call would merge the two.
Object.assign(environment, { partials: undefined });

/** Stating these defaults keeps Handlebars from printing a warning when it applies them. */
const ACCESS = { allowProtoPropertiesByDefault: false, allowProtoMethodsByDefault: false };

function link(program: Program, escape: Escape): Print {
  const main: Program['main'] = (container, ...rest) => {
    container.escapeExpression = escape;
    return program.main(container, ...rest);
  };
  const delegate = environment.template({ ...program, main });
  return (context, options) => delegate(context, { ...ACCESS, ...options } as Handlebars.RuntimeOptions);
}

/** With `strict`, printing a field that the view lacks is an error. Throws a `TemplateError`. */
export function compile(file: string, source: string, strict = false): CompiledTemplate {
  const text = source.replace(/\r\n?/g, '\n');
  try {
    const finder = new PartialFinder(file);
    finder.accept(Handlebars.parse(text));
    const code = String(Handlebars.precompile(text, { knownHelpers, knownHelpersOnly: true, strict }));
    const program = new Function(`return ${code}`)() as Program;
    return {
      file,
      link: (escape) => link(program, escape),
      partialUses: finder.uses,
      inlinePartials: finder.inline,
    };
  } catch (error) {
    throw explain(error, file, text);
  }
}
