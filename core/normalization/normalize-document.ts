// Level 3 Core, Document.normalizeDocument. Listeners and the error handler may edit the tree, so each pass
// goes over a snapshot.
import type { DOMErrorHandler } from '../../generated/typescript/index.js';
import type { Document } from '../interfaces/document.js';
import type { EntityReference } from '../interfaces/entity-reference.js';
import type { Node } from '../interfaces/node.js';
import type { Text } from '../interfaces/text.js';
import { CDATA_SECTION_NODE, COMMENT_NODE, SEVERITY_ERROR, SEVERITY_WARNING } from '../tree/constants.js';
import { isElement, isReference, isText } from '../tree/expanded.js';
import { childrenOf, subtreeOf } from '../tree/traversal.js';
import { checkComposed, checkWellFormed } from './checks.js';
import type { Flags } from './configuration.js';
import { DOMError, type Report } from './dom-error.js';
import { dropDeclarations, NamespaceFixer } from './namespace-fixer.js';

/** Thrown when the error handler asks to stop. */
const STOP = Symbol('stop');

export function normalizeDocument(document: Document): void {
  const { _flags: flags, _errorHandler: handler } = document.domConfig;
  simplify(document, flags);
  document.normalize();

  const report = reportingTo(handler);
  // HTML has neither XML's rules nor its namespaces.
  const isXml = !document._isHtml;
  const fixer = new NamespaceFixer(report);
  try {
    for (const node of subtreeOf(document)) {
      if (isXml && flags['well-formed']) checkWellFormed(node, report);
      if (flags['check-character-normalization']) checkComposed(node, report);
      if (node._state.readOnly) continue;
      if (node.nodeType === CDATA_SECTION_NODE) splitSection(node as Text, flags, report);
      else if (isText(node) && !flags['element-content-whitespace'] && node.isElementContentWhitespace)
        node.remove();
      else if (isElement(node) && isXml && flags.namespaces) {
        if (flags['namespace-declarations']) fixer.fix(node);
        else dropDeclarations(node);
      }
    }
  } catch (error) {
    if (error !== STOP) throw error;
  }
}

function reportingTo(handler: DOMErrorHandler | null): Report {
  return (node, type, fault, severity = SEVERITY_ERROR) => {
    if (handler === null) return;
    const error = new DOMError(node, severity, type, `${node._describe()} ${fault}.`);
    let goesOn = true;
    try {
      goesOn = typeof handler === 'function' ? handler(error) : handler.handleError(error);
    } catch (thrown) {
      console.error('The error handler threw:', thrown);
    }
    if (goesOn === false) throw STOP;
  };
}

/** Removes or replaces the kinds of node that are not wanted. */
function simplify(root: Node, flags: Flags): void {
  const { document } = root._state;
  // The list grows by the content of each reference that is expanded.
  const pending = subtreeOf(root);
  for (const node of pending) {
    node._forEachAttr((attr) => pending.push(...childrenOf(attr).filter(isReference)));
    if (node._parent === null || node._parent._state.readOnly) continue;
    if (node.nodeType === COMMENT_NODE && !flags.comments) {
      node.remove();
    } else if (node.nodeType === CDATA_SECTION_NODE && !flags['cdata-sections']) {
      node.replaceWith(document.createTextNode(node.nodeValue!));
    } else if (isReference(node)) {
      if (node._first === null) (node as EntityReference)._renewContent();
      if (!flags.entities) for (const added of expand(node as EntityReference)) pending.push(added);
    }
  }
}

/** Returns the new nodes. A reference whose content is unknown stays, and so does markup meant for an attribute. */
function expand(reference: EntityReference): Node[] {
  const entity = reference._state.document._doctype?._entities.get(reference._name);
  if (reference._first === null && typeof entity?._source?.text !== 'string') return [];
  const content = reference._state.document.createDocumentFragment();
  for (const child of childrenOf(reference)) content._append(child._copy(true));
  if (!reference._parent!.canAppend(content)) return [];
  const added = subtreeOf(content).slice(1);
  reference.replaceWith(content);
  return added;
}

function splitSection(section: Text, flags: Flags, report: Report): void {
  const end = ']]>';
  if (!section._data.includes(end)) return;
  if (!flags['split-cdata-sections']) return report(section, 'wf-invalid-character', `holds "${end}"`);
  for (let rest = section, at; (at = rest._data.indexOf(end)) >= 0;) rest = rest.splitText(at + ']]'.length);
  report(section, 'cdata-sections-splitted', `was split at "${end}"`, SEVERITY_WARNING);
}
