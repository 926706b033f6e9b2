import type { Node } from '../interfaces/node.js';
import { asOptionalString, asString } from './arguments.js';
import { DOCUMENT_NODE } from './constants.js';

const VERSIONS = new Map([
  ['core', ['1.0', '2.0', '3.0']],
  ['xml', ['1.0', '2.0', '3.0']],
  ['xmlversion', ['1.0']],
  ['xpath', ['3.0']],
  ['html', ['1.0']],
  ['events', ['2.0']],
  ['mutationevents', ['2.0']],
  ['uievents', ['2.0']],
  ['mouseevents', ['2.0']],
  ['htmlevents', ['2.0']],
]);

/** A `+` may stand before the name (Level 3 Core, 1.3.6). */
const keyOf = (feature: unknown, member: string) =>
  asString(feature, member).replace(/^\+/, '').toLowerCase();

/** A null or empty version stands for any. */
export function hasFeature(feature: string, version: string | null | undefined, member: string): boolean {
  const versions = VERSIONS.get(keyOf(feature, member));
  const wanted = asOptionalString(version, member);
  return versions !== undefined && (!wanted || versions.includes(wanted));
}

export const isXPath = (feature: string, member: string): boolean => keyOf(feature, member) === 'xpath';

/** Of all nodes, only a document evaluates XPath. */
export function supports(node: Node, feature: string, version: string | null, member: string): boolean {
  return (
    hasFeature(feature, version, member) && (node.nodeType === DOCUMENT_NODE || !isXPath(feature, member))
  );
}
