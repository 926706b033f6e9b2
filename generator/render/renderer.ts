import Handlebars from 'handlebars/runtime';
import { messageOf } from '../diagnostics/error.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { Target } from '../view/target.js';
import { type Linkage, type Print, startOf, TemplateError, type Templates } from './template.js';

/** Far short of the end of the stack, where V8 may abort instead of throwing. */
const DEEPEST_PARTIAL = 150;

/** Stating these defaults keeps Handlebars from printing a warning when it applies them. */
const ACCESS = { allowProtoPropertiesByDefault: false, allowProtoMethodsByDefault: false };

const verbatim = (value: unknown) => (typeof value === 'string' ? value : String(value ?? ''));
const asHtml = (value: unknown) => Handlebars.escapeExpression(verbatim(value));

function explain(error: unknown, file: string): TemplateError {
  if (error instanceof TemplateError) return error;
  const { lineNumber = 1, column = 0 } = error as { lineNumber?: number; column?: number };
  return new TemplateError(messageOf(error), { file, line: lineNumber, column: column + 1 });
}

/** Makes the templates callable. Each adds its name to `called` when it first runs. */
function linkAll(templates: Templates, escaping: Target['escape'], root: object, called: string[]): Linkage {
  const partials: Record<string, Print> = Object.create(null);
  const linkage: Linkage = {
    escape: escaping === 'html' ? asHtml : verbatim,
    print: (name, context) => partials[name](context, { ...ACCESS, data: { root }, partials }),
  };
  let depth = 0;
  for (const [name, template] of templates) {
    let print: Print | undefined;
    partials[name] = (context, options) => {
      if (!print) called.push(name);
      print ??= template.link(linkage);
      if (!template.own) partials[name] = print;
      try {
        if (++depth > DEEPEST_PARTIAL) {
          const message = `partials call each other more than ${DEEPEST_PARTIAL} deep`;
          throw new TemplateError(message, startOf(template.file));
        }
        return print(context, options);
      } catch (error) {
        throw explain(error, template.file);
      } finally {
        depth--;
      }
    };
  }
  return linkage;
}

/** Prints a view through the template of that name. Throws a `TemplateError` for a template's faults. */
export type Renderer = (templateName: string, data: object) => string;

interface Rendering {
  readonly text: string;
  readonly templateName: string;
  readonly escaping: Target['escape'];
  readonly templates: Templates;
  /** The names of those that it took. */
  readonly called: readonly string[];
}

/** What was printed for each view's data. Targets that share a view need not all print it. */
export type Renderings = Map<unknown, Rendering>;

export function createRenderer(
  templates: Templates,
  escaping?: Target['escape'],
  renderings?: Renderings,
): Renderer {
  return (templateName, data) => {
    if (!templates.has(templateName)) {
      const hint = didYouMean(templateName, templates.keys());
      throw new Error(`there is no template '${templateName}.hbs'${hint ? `; ${hint}` : ''}`);
    }
    const earlier = renderings?.get(data);
    const isSame =
      earlier?.templateName === templateName &&
      earlier.escaping === escaping &&
      earlier.called.every((name) => earlier.templates.get(name) === templates.get(name));
    if (isSame) return earlier.text;

    const called: string[] = [];
    const text = linkAll(templates, escaping, data, called)
      .print(templateName, data)
      .replace(/\n[ \t]+(?=\n)/g, '\n');
    renderings?.set(data, { text, templateName, escaping, templates, called });
    return text;
  };
}
