import { expect } from 'vitest';
import { parseHtml } from '../../core/entry/dom.js';

/** The first element of a kind in a page made from `markup`. */
export const first = (tag, markup) => parseHtml(markup).getElementsByTagName(tag).item(0);

export const ids = (list) => [...list].map((element) => element.id).join(' ');

/** For `toThrow`. */
export const withCode = (code) => expect.objectContaining({ code });

/** The types of the events that reach `node`, as they come. */
export function record(node, ...types) {
  const heard = [];
  for (const type of types) node.addEventListener(type, () => heard.push(type), false);
  return heard;
}
