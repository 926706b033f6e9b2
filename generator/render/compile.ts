// Compiles a user's own template, and finds what in it is a typo.
import Handlebars from 'handlebars';
import type { Reporter } from '../diagnostics/diagnostic.js';
import { messageOf } from '../diagnostics/error.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { SourceLocation } from '../model/syntax.js';
import { linkProgram, type Program } from './link.js';
import { helperNames, precompile } from './precompile.js';
import { releasedField, releasedFieldsOf } from './released.js';
import { type Linkage, type Template, TemplateError, withUnixLines } from './template.js';

const locate = (file: string, { line, column }: hbs.AST.Position) => ({ file, line, column: column + 1 });

export interface PartialUse {
  readonly name: string;
  readonly location: SourceLocation;
}

/** Finds the partials that a template calls by name, those that it defines inline, and the fields it prints. */
class Survey extends Handlebars.Visitor {
  readonly uses: PartialUse[] = [];
  readonly inline: string[] = [];
  readonly printed = new Set<string>();

  constructor(private readonly file: string) {
    super();
  }

  override MustacheStatement({ path }: hbs.AST.MustacheStatement): void {
    this.printed.add(JSON.stringify(path.loc.start));
  }

  override PartialStatement({ name }: hbs.AST.PartialStatement): void {
    if (name.type === 'SubExpression' || name.data) return;
    this.uses.push({ name: String(name.original), location: locate(this.file, name.loc.start) });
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

/** A place where a template reads a field. */
interface FieldUse {
  readonly name: string;
  readonly location: SourceLocation;
  /** Otherwise a helper or a partial gets it, perhaps to test whether it is there. */
  readonly printed: boolean;
  found: boolean;
  /** The fields of the first object that lacked it. */
  missedAmong?: string[];
}

export interface CompiledTemplate extends Template {
  readonly partialUses: readonly PartialUse[];
  readonly inlinePartials: readonly string[];
  readonly fieldUses: readonly FieldUse[];
}

function readField(use: FieldUse, parent: object, linkage: Linkage): unknown {
  const { name } = use;
  const has = Object.hasOwn(parent, name) && name !== 'constructor';
  const value: unknown = has ? parent[name as keyof object] : releasedField(parent, name, linkage);
  if (has || value !== undefined || /^\d+$/.test(name)) use.found = true;
  else use.missedAmong ??= [...Object.keys(parent), ...releasedFieldsOf(parent)];
  return value;
}

/** Throws a `TemplateError`. */
export function compile(file: string, source: string): CompiledTemplate {
  const text = withUnixLines(source);
  try {
    const survey = new Survey(file);
    survey.accept(Handlebars.parse(text));
    const fieldUses: FieldUse[] = [];
    const code = precompile(text, (parent, name, place) => {
      const printed = survey.printed.has(JSON.stringify(place));
      const index = fieldUses.push({ name, location: locate(file, place), printed, found: false }) - 1;
      return [`field(${index}, `, parent, ')'];
    });
    const programWith = new Function('field', `return ${code}`) as (
      field: (index: number, parent: object) => unknown,
    ) => Program;
    return {
      file,
      own: true,
      link: (linkage) =>
        linkProgram(
          programWith((index, parent) => readField(fieldUses[index], parent, linkage)),
          linkage,
        ),
      partialUses: survey.uses,
      inlinePartials: survey.inline,
      fieldUses,
    };
  } catch (error) {
    throw explain(error, file, text);
  }
}

/** What is known of the objects that a template reads. */
export type FieldPromise = 'built-in view' | 'default view' | 'none';

/**
 * After rendering, reports each field that no object had at its place. A built-in view has all its fields
 * always. Elsewhere a template may test for one, so there a test is reported only if it looks like a typo.
 */
export function reportMissingFields(
  { fieldUses }: CompiledTemplate,
  promise: FieldPromise,
  reporter: Reporter,
): void {
  for (const { name, location, printed, found, missedAmong } of fieldUses) {
    if (found || !missedAmong) continue;
    const hint = didYouMean(name, missedAmong);
    if (!printed && !hint && promise !== 'built-in view') continue;
    const severity = printed && promise === 'default view' ? 'error' : 'warning';
    reporter[severity](`the view has no field '${name}' here`, location, { hint });
  }
}
