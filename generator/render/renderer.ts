import runtime from 'handlebars/runtime.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { messageOf } from '../error.js';
import type { Target } from '../targets/target.js';
import { helpers } from './helpers.js';
import {
  type Container,
  type Program,
  startOf,
  type Template,
  TemplateError,
  type Templates,
} from './template.js';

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

/** Handlebars would split the text into lines and join them again, and would indent the empty ones too. */
function indented(text: string, indent: string): string {
  const rest = text.replace(/\n(?=[^\n])/g, `\n${indent}`);
  return text === '' || text.startsWith('\n') ? rest : indent + rest;
}

function indenting(invokePartial: Container['invokePartial']): Container['invokePartial'] {
  return function (this: Container, partial, context, options) {
    const { indent } = options;
    if (!indent) return invokePartial.call(this, partial, context, options);
    options.indent = '';
    return indented(invokePartial.call(this, partial, context, options), indent);
  };
}

/** Escaping is chosen here and not at compile time, so that one shared partial serves every target. */
function adapterFor(
  escaping: Target['escape'],
  called: Set<string>,
): (name: string, template: Template) => Program {
  const escape = escaping === 'html' ? asHtml : verbatim;
  let depth = 0;
  return (name, { file, program }) => ({
    ...program,
    main(container, context, helpers, partials, data, blockParameters, depths) {
      if (container.escapeExpression !== escape) {
        container.escapeExpression = escape;
        container.invokePartial = indenting(container.invokePartial);
      }
      called.add(name);
      try {
        if (++depth > DEEPEST_PARTIAL) {
          throw new TemplateError(
            `partials call each other more than ${DEEPEST_PARTIAL} deep`,
            startOf(file),
          );
        }
        return program.main(container, context, helpers, partials, data, blockParameters, depths);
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
  const called = new Set<string>();
  const adapt = adapterFor(escaping, called);
  const environment = Handlebars.create();
  environment.registerHelper(helpers);
  const delegates = new Map(
    Array.from(templates, ([name, template]) => [name, environment.template(adapt(name, template))]),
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
    const earlier = renderings?.get(data);
    const isSame =
      earlier?.templateName === templateName &&
      earlier.escaping === escaping &&
      earlier.called.every((name) => earlier.templates.get(name) === templates.get(name));
    if (isSame) return earlier.text;

    called.clear();
    const text = delegate(data, options).replace(/\n[ \t]+(?=\n)/g, '\n');
    renderings?.set(data, { text, templateName, escaping, templates, called: [...called] });
    return text;
  };
}
