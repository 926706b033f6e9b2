import runtime from 'handlebars/runtime.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { messageOf } from '../error.js';
import type { Target } from '../targets/target.js';
import { helpers } from './helpers.js';
import { type Program, startOf, type Template, TemplateError, type Templates } from './template.js';

// The package's typings declare the runtime's members on the main module only.
const Handlebars = runtime as unknown as typeof import('handlebars');

const verbatim = (value: unknown) => (value == null ? '' : String(value));
const asHtml = (value: unknown) => Handlebars.escapeExpression(verbatim(value));

function explain(error: unknown, file: string): TemplateError {
  if (error instanceof TemplateError) return error;
  if (error instanceof RangeError && /call stack/.test(error.message)) {
    return new TemplateError('the partials call each other without end', startOf(file));
  }
  const { lineNumber = 1, column = 0 } = error as { lineNumber?: number; column?: number };
  const message = messageOf(error)
    .replace(/^"(.*?)" not defined in .*/s, "the view has no field '$1' here")
    .replace(/^Cannot use 'in' operator to search for ('.*?') in .*/s, 'the view has no field $1 here');
  return new TemplateError(message, { file, line: lineNumber, column: column + 1 });
}

/** Escaping is chosen here and not at compile time, so that one shared partial serves every target. */
function adapt({ file, program }: Template, escape: (value: unknown) => string): Program {
  return {
    ...program,
    main(container, ...rest) {
      container.escapeExpression = escape;
      try {
        return program.main(container, ...rest);
      } catch (error) {
        throw explain(error, file);
      }
    },
  };
}

/** Prints a view through the template of that name. Throws a `TemplateError` for a template's faults. */
export type Renderer = (templateName: string, data: object) => string;

export function createRenderer(templates: Templates, escaping?: Target['escape']): Renderer {
  const escape = escaping === 'html' ? asHtml : verbatim;
  const environment = Handlebars.create();
  environment.registerHelper(helpers);
  const delegates = new Map(
    Array.from(templates, ([name, template]) => [name, environment.template(adapt(template, escape))]),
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
