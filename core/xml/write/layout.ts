// Where indentation can go without changing what a document says.
import type { Element } from '../../interfaces/element.js';
import type { Node } from '../../interfaces/node.js';
import { CDATA_SECTION_NODE, ELEMENT_NODE, ENTITY_REFERENCE_NODE, TEXT_NODE } from '../../tree/constants.js';

/** White space within a line may be a gap between words, as in `<b>a</b> <i>b</i>`. */
const isLayout = (data: string) => data === '' || (data.includes('\n') && !/[^ \t\n]/.test(data));

/** Whether the node holds markup and nothing else but earlier indentation. */
export function canIndentInside(parent: Node): boolean {
  if (parent.nodeType === ELEMENT_NODE && (parent as Element).getAttribute('xml:space') === 'preserve')
    return false;
  let hasMarkup = false;
  for (let child = parent._first; child !== null; child = child._next) {
    const type = child.nodeType;
    if (type === CDATA_SECTION_NODE || type === ENTITY_REFERENCE_NODE) return false;
    if (type !== TEXT_NODE) hasMarkup = true;
    else if (!isLayout(child.nodeValue!)) return false;
  }
  return hasMarkup;
}
