// Runs precompiled templates on Handlebars' runtime, with our helpers and each target's escaping.
import Handlebars from 'handlebars/runtime';
import type { Linkage, Print, Template } from './template.js';

/** What templates may call, besides `if`, `unless`, `each`, `with` and `lookup`. Views decide the rest. */
export const helpers = {
  eq: (left: unknown, right: unknown) => left === right,
  // Handlebars adds an argument of its own, which stands in the separator's place if that is left out.
  join: (list: unknown, separator: unknown) =>
    Array.isArray(list) ? list.join(typeof separator === 'string' ? separator : ', ') : '',
};

const environment = Handlebars.create();
const { each: eachByAppending } = environment.helpers;
const BATCH = 32;

/** Joins the items of a long list as it goes, or every small piece of their text would live to the end. */
function each(this: unknown, list: unknown, options: Handlebars.HelperOptions): string {
  if (!Array.isArray(list) || list.length <= BATCH) return eachByAppending.call(this, list, options);
  const batch: string[] = [];
  const fn: typeof options.fn = (item, frame) =>
    batch.push(options.fn(item, frame)) < BATCH ? '' : batch.splice(0).join('');
  return eachByAppending.call(this, list, { ...options, fn }) + batch.join('');
}

// Handlebars' own `lookup` needs the wrapper that `linkProgram` leaves out.
const lookup = (object: object | undefined, key: string) =>
  object != null && Object.hasOwn(object, key) ? object[key as keyof object] : undefined;

environment.registerHelper({ ...helpers, each, lookup });
// Partials come with each call. Were there a table here too, each call would merge the two.
Object.assign(environment, { partials: undefined });

interface Settings {
  hooks: unknown;
  protoAccessControl: unknown;
}

interface PartialCall extends Settings {
  readonly partials: Readonly<Record<string, Print>>;
  readonly hash?: object;
  readonly fn?: Print;
  readonly indent?: string;
  partial: boolean;
}

/** Where Handlebars keeps what a template runs with. */
interface Container extends Settings {
  invokePartial(partial: Print | string | undefined, context: unknown, call: PartialCall): string;
}

/** Takes the usual call of a partial past the general one, which splits and joins its text to indent it. */
function withShortcut(general: Container['invokePartial']): Container['invokePartial'] {
  return function (this: Container, partial, context, call) {
    const print =
      typeof partial === 'string' ? (lookup(call.partials, partial) as Print | undefined) : partial;
    if (!print || call.hash || call.fn) return general.call(this, partial, context, call);
    call.partial = true;
    call.hooks = this.hooks;
    call.protoAccessControl = this.protoAccessControl;
    const { indent } = call;
    const text = print(context, call);
    return indent && text ? indent + text.replace(/\n(?=[^\n])/g, `\n${indent}`) : text;
  };
}

/** What Handlebars' precompiler makes of a template. */
export interface Program {
  main(container: Container, context: unknown, helpers: object, ...rest: unknown[]): string;
}

/** The container is only to be had from the first call of `main`. */
export function linkProgram(program: Program, { escape }: Linkage): Print {
  let invokePartial: Container['invokePartial'] | undefined;
  const spec: Program = {
    ...program,
    main(container, context, _, ...rest) {
      invokePartial ??= withShortcut(container.invokePartial);
      // Handlebars' wrapper around each helper takes longer than most helpers do.
      Object.assign(container, { escapeExpression: escape, helpers: environment.helpers, invokePartial });
      if (!('main_d' in program)) spec.main = program.main;
      return program.main(container, context, environment.helpers, ...rest);
    },
  };
  return environment.template(spec);
}

export const precompiled = (file: string, program: Program): Template => ({
  file,
  link: (linkage) => linkProgram(program, linkage),
});
