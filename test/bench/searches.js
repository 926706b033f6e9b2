// getElementsByTagName and a loop over its result. Our parser leaves an index, which the first edit drops.
import { XML_INPUTS } from './inputs.js';
import { DOM_PEERS } from './libraries.js';

/** @import { Context, Document, Job } from './types.js' */
/** @typedef {ReturnType<Document['getElementsByTagName']>} List */

/** @param {Context} context */
export const parsed = ({ library, text }) => library.parse(text);

/**
 * The same tree, but every library has to walk it.
 * @param {Context} context
 */
export function edited(context) {
  const document = parsed(context);
  document.documentElement?.removeChild(document.documentElement.appendChild(document.createElement('x')));
  return document;
}

/** @param {List} list */
function byIndex(list) {
  let found = 0;
  for (let i = 0, count = list.length; i < count; i++) found += list[i].nodeType;
  return found;
}

/** @param {List} list */
function byItem(list) {
  let found = 0;
  for (let i = 0, count = list.length; i < count; i++) found += list.item(i).nodeType;
  return found;
}

/** @type {(when: string, prepare: typeof parsed, usesItem: boolean) => Job<Document, number>} */
const search = (when, prepare, usesItem) => ({
  title: `getElementsByTagName ${when}, then ${usesItem ? 'item(i)' : 'list[i]'}`,
  inputs: XML_INPUTS,
  peers: DOM_PEERS,
  target: { timesFaster: 3 },
  isRepeated: true,
  // idlsmith and jsdom remember a search.
  fresh: true,
  prepare,
  run(document, { library, tagName }) {
    const list = document.getElementsByTagName(tagName);
    // The peers always get list[i], which is their quicker way, in jsdom by far.
    return usesItem && library.prefersItem ? byItem(list) : byIndex(list);
  },
});

export const SEARCHES = {
  search: search('after the parse', parsed, true),
  'search-brackets': search('after the parse', parsed, false),
  'search-edited': search('after an edit', edited, true),
  'search-edited-brackets': search('after an edit', edited, false),
};
