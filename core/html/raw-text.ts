// Comments, scripts and styles have no escapes, so some text cannot be written in them and stay text.
import type { Element } from '../interfaces/element.js';
import { ELEMENT_NODE } from '../tree/constants.js';
import { isHtmlName, tagOf } from './names.js';

/** Whether `text`, written as it is inside `element`, is read back as that element's text. */
export function staysRawText(element: Element, text: string): boolean {
  if (!text.includes('<')) return true;
  const tag = tagOf(element._name);
  const endsRightly =
    tag === 'script' ? scriptEndsRightly(text) : tag === 'plaintext' || !hasEndTag(text, tag);
  return endsRightly && isReadAsRawText(element, tag, text);
}

export function staysComment(text: string): boolean {
  return !/^-?>|--!?>/.test(text);
}

function hasEndTag(text: string, tag: string): boolean {
  return new RegExp(`</${tag}[\\t\\n\\f\\r />]`, 'i').test(text);
}

/** Between `<!--` and `-->` a script may hold a `<script>` and its end tag, as old pages often do. */
function scriptEndsRightly(text: string): boolean {
  let state: 'plain' | 'commented' | 'nested' = 'plain';
  for (const [token] of text.matchAll(/<!(?=--)|-->|<\/?script[\t\n\f\r />]/gi)) {
    if (token === '-->') state = 'plain';
    else if (token === '<!') state = state === 'plain' ? 'commented' : state;
    else if (token[1] !== '/') state = state === 'commented' ? 'nested' : state;
    else if (state === 'nested') state = 'commented';
    else return false;
  }
  return state !== 'nested';
}

/** The SVG and MathML elements inside which a parser reads HTML again. */
const HOLDS_HTML = /^(foreignObject|desc|title|mi|mo|mn|ms|mtext)$/;

/** In some places a parser ignores the start tag or takes it for SVG, and reads the text as markup. */
function isReadAsRawText(element: Element, tag: string, text: string): boolean {
  let isShielded = false;
  for (let node = element._parent; node?.nodeType === ELEMENT_NODE; node = node._parent) {
    const ancestor = node as Element;
    const around = tagOf(ancestor._name);
    if (around === 'select' && tag !== 'script') return false;
    if (around === 'frameset' && tag !== 'noframes') return false;
    // A browser that runs scripts reads all of a NOSCRIPT as raw text.
    if (around === 'noscript' && hasEndTag(text, around)) return false;
    if (!isHtmlName(ancestor._name) && holdsHtml(ancestor, around)) isShielded = true;
    else if ((around === 'svg' || around === 'math') && !isShielded) return false;
    if (around === 'svg' || around === 'math') isShielded = false;
  }
  return true;
}

function holdsHtml(element: Element, tag: string): boolean {
  if (tag !== 'annotation-xml') return HOLDS_HTML.test(tag);
  return /^(text\/html|application\/xhtml\+xml)$/i.test(element.getAttribute('encoding'));
}
