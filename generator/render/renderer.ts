import runtime from 'handlebars/runtime.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { messageOf } from '../error.js';
import type { Target } from '../targets/target.js';
import { helpers } from './helpers.js';
import { type Program, startOf, type Template, TemplateError, type Templates } from './template.js';

// The package's typings declare the runtime's members on the main module only.
const Handlebars = runtime as unknown as typeof import('handlebars');

/** Far short of the end of the stack, where V8 may abort instead of throwing. */
const DEEPEST_PARTIAL = 150;

const verbatim = (value: unknown) => (value == null ? '' : String(value));
const asHtml = (value: unknown) => Handlebars.escapeExpression(verbatim(value));

function explain(error: unknown, file: string): TemplateError {
  if (error instanceof TemplateError) return error;
  const { lineNumber = 1, column = 0 } = error as { lineNumber?: number; column?: number };
  const message = messageOf(error)
    .replace(/^"(.*?)" not defined in .*/s, "the view has no field '$1' here")
    .replace(/^Cannot use 'in' operator to search for ('.*?') in .*/s, 'the view has no field $1 here');
  return new TemplateError(message, { file, line: lineNumber, column: column + 1 });
}

/** Escaping is chosen here and not at compile time, so that one shared partial serves every target. */
function adapterFor(escaping: Target['escape']): (template: Template) => Program {
  const escape = escaping === 'html' ? asHtml : verbatim;
  let depth = 0;
  return ({ file, program }) => ({
    ...program,
    main(container, ...rest) {
      container.escapeExpression = escape;
      try {
        if (++depth > DEEPEST_PARTIAL) {
          throw new TemplateError(
            `partials call each other more than ${DEEPEST_PARTIAL} deep`,
            startOf(file),
          );
        }
        return program.main(container, ...rest);
      } catch (error) {
        throw explain(error, file);
      } finally {
        depth--;
      }
    },
  });
}

/** Prints a view through the template of that name. Throws a `TemplateError` for a template's faults. */
export type Renderer = (templateName: string, data: object) => string;

export function createRenderer(templates: Templates, escaping?: Target['escape']): Renderer {
  const adapt = adapterFor(escaping);
  const environment = Handlebars.create();
  environment.registerHelper(helpers);
  const delegates = new Map(
    Array.from(templates, ([name, template]) => [name, environment.template(adapt(template))]),
  );
  // Stating the defaults keeps Handlebars from printing a warning when it applies them.
  const options = {
    partials: Object.fromEntries(delegates),
    allowProtoPropertiesByDefault: false,
    allowProtoMethodsByDefault: false,
  };

  return (templateName, data) => {
    const delegate = delegates.get(templateName);
    if (!delegate) {
      const hint = didYouMean(templateName, templates.keys());
      throw new Error(`there is no template '${templateName}.hbs'${hint ? `; ${hint}` : ''}`);
    }
    // An indented partial has its empty lines indented too.
    return delegate(data, options).replace(/\n[ \t]+(?=\n)/g, '\n');
  };
}
