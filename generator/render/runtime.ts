// What the code from translate.ts calls. Each function does as Handlebars does.
import type { Frame, Print, PrintOptions } from './template.js';

export const verbatim = (value: unknown) => (typeof value === 'string' ? value : String(value ?? ''));

export const holds = (value: unknown) => (Array.isArray(value) ? value.length > 0 : Boolean(value));

/** A text made of many small strings keeps them all alive, so a long list is joined a few items at a time. */
const BATCH = 32;

/** A user's view may give a shared partial any collection. */
function itemsOf(list: unknown): readonly unknown[] {
  if (Array.isArray(list)) return list;
  if (typeof list !== 'object' || list === null) return [];
  return Symbol.iterator in list ? [...(list as Iterable<unknown>)] : Object.values(list);
}

export function each(list: unknown, { data, partials }: PrintOptions, body: Print): string {
  const items = itemsOf(list);
  const frame: Frame = {
    root: data.root,
    _parent: data,
    'partial-block': data['partial-block'],
    key: 0,
    index: 0,
    first: true,
    last: false,
  };
  const options = { data: frame, partials };
  const printItem = (index: number) => {
    frame.key = frame.index = index;
    frame.first = index === 0;
    frame.last = index === items.length - 1;
    return body(items[index], options);
  };

  let text = '';
  let index = 0;
  while (index + BATCH <= items.length) {
    const batch: string[] = [];
    while (batch.length < BATCH) batch.push(printItem(index++));
    text += batch.join('');
  }
  while (index < items.length) text += printItem(index++);
  return text;
}

export function missing(name: string): never {
  throw new Error(`The partial ${name} could not be found`);
}

/** For `{{#> name}}`: the options under which `{{> @partial-block}}` prints `block`. */
export function withBlock(options: PrintOptions, block: Print): PrintOptions {
  const data = { ...options.data, 'partial-block': (context: unknown) => block(context, options) };
  return { data, partials: options.partials };
}

/** For a partial that stands indented on a line of its own. Empty lines stay empty. */
export function indented(text: string, indent: string): string {
  const firstBreak = text.indexOf('\n');
  const rest = firstBreak === text.length - 1 ? text : text.replace(/\n(?=[^\n])/g, `\n${indent}`);
  return firstBreak === 0 || text === '' ? rest : indent + rest;
}
