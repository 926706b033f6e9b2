import { messageOf } from '../diagnostics/error.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { Target } from '../view/target.js';
import { verbatim } from './runtime.js';
import { type Print, startOf, TemplateError, type Templates } from './template.js';

/** Far short of the end of the stack, where V8 may abort instead of throwing. */
const DEEPEST_PARTIAL = 150;

/** As Handlebars escapes. */
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#x27;',
  '`': '&#x60;',
  '=': '&#x3D;',
};

const asHtml = (value: unknown) => verbatim(value).replace(/[&<>"'`=]/g, (character) => ENTITIES[character]);

function explain(error: unknown, file: string): TemplateError {
  if (error instanceof TemplateError) return error;
  const { lineNumber = 1, column = 0 } = error as { lineNumber?: number; column?: number };
  const message = messageOf(error)
    .replace(/^"(.*?)" not defined in .*/s, "the view has no field '$1' here")
    .replace(/^Cannot use 'in' operator to search for ('.*?') in .*/s, 'the view has no field $1 here');
  return new TemplateError(message, { file, line: lineNumber, column: column + 1 });
}

/** Makes the templates callable. Each adds its name to `called` when it first runs. */
function linkAll(templates: Templates, escaping: Target['escape'], called: string[]): Record<string, Print> {
  let depth = 0;
  const prints = Array.from(templates, ([name, template]): [string, Print] => {
    let print: Print | undefined;
    const guarded: Print = (context, options) => {
      if (!print) called.push(name);
      print ??= template.link(escaping === 'html' ? asHtml : verbatim);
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
    return [name, guarded];
  });
  return Object.setPrototypeOf(Object.fromEntries(prints), null) as Record<string, Print>;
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
    const partials = linkAll(templates, escaping, called);
    const text = partials[templateName](data, { data: { root: data }, partials }).replace(
      /\n[ \t]+(?=\n)/g,
      '\n',
    );
    renderings?.set(data, { text, templateName, escaping, templates, called });
    return text;
  };
}
