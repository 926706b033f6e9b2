// What `well-formed` and `check-character-normalization` look for in one node.
import { codePointName } from '../encoding/encoding.js';
import { attrAt } from '../interfaces/attr.js';
import type { Node } from '../interfaces/node.js';
import { nameAt, valueAt } from '../tree/attribute-slots.js';
import { COMMENT_NODE, PROCESSING_INSTRUCTION_NODE } from '../tree/constants.js';
import { isElement } from '../tree/expanded.js';
import { isXmlName } from '../tree/names.js';
import { findForbiddenCharacter } from '../xml/characters.js';
import type { Report } from './dom-error.js';

type Finding = [type: string, fault: string] | null;

/** Applies a check to the node and its attributes. An Attr is made only if it is at fault. */
function check(node: Node, report: Report, find: (name: string | null, value: string) => Finding): void {
  const own = find(isElement(node) ? node.tagName : null, node.nodeValue ?? '');
  if (own !== null) report(node, ...own);
  if (!isElement(node)) return;
  for (let at = 0; at < node._attributes.length; at += 2) {
    const finding = find(nameAt(node._attributes, at).qualifiedName, valueAt(node._attributes, at));
    if (finding !== null) report(attrAt(node, at), ...finding);
  }
}

export function checkWellFormed(node: Node, report: Report): void {
  check(node, report, (name, value) => {
    // Only a node that came from an HTML page can have such a name.
    if (name !== null && !isXmlName(name)) return ['wf-invalid-character-in-node-name', 'has no XML name'];
    const at = findForbiddenCharacter(value);
    if (at >= 0)
      return [
        'wf-invalid-character',
        `holds ${codePointName(value.charCodeAt(at))}, which XML does not allow`,
      ];
    if (node.nodeType === COMMENT_NODE && /--|-$/.test(value))
      return ['wf-invalid-character', 'holds "--" or ends in "-"'];
    if (node.nodeType === PROCESSING_INSTRUCTION_NODE && value.includes('?>'))
      return ['wf-invalid-character', 'holds "?>"'];
    return null;
  });
}

export function checkComposed(node: Node, report: Report): void {
  check(node, report, (name, value) =>
    [name ?? '', value].every((text) => text === text.normalize())
      ? null
      : ['check-character-normalization-failure', 'is not in Unicode Normalization Form C'],
  );
}
