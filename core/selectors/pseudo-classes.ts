// The pseudo-classes in which css-select departs from browsers, or would count the siblings for each sibling.
import nthCheck from 'nth-check';
import type { Element } from '../interfaces/element.js';
import { DOCUMENT_NODE } from '../tree/constants.js';
import { elementFrom, firstOf, isElement, isText, nextOf, previousOf } from '../tree/expanded.js';
import { type Place, placesOf, type Siblings, siblingsOf } from './siblings.js';

export type Matcher = (element: Element) => boolean;

export const STANDARD_PSEUDO_CLASS =
  /^(is|where|not|has|scope|root|empty|lang|(first|last|only|nth|nth-last)-(child|of-type)|(any-)?link|visited|hover|active|focus|checked|disabled|enabled|required|optional)$/;

const fromEnd = ({ fromStart, kin }: Place) => kin.length - 1 - fromStart;
const placeInType = (element: Element) => siblingsOf(element).amongType.get(element)!;

function isEmpty(element: Element): boolean {
  for (let child = firstOf(element); child !== null; child = nextOf(child))
    if (isElement(child) || (isText(child) && child._data !== '')) return false;
  return true;
}

/** Goes by the control's state now, and not by its markup. */
function isChecked(element: Element & { type?: string; checked?: boolean; selected?: boolean }): boolean {
  return (
    element.selected ??
    (element.checked === true && (element.type === 'checkbox' || element.type === 'radio'))
  );
}

const isLast = (element: Element) => elementFrom(nextOf(element), nextOf) === null;

export const PSEUDO_CLASSES: Record<string, string | Matcher> = {
  root: (element) => element._parent?.nodeType === DOCUMENT_NODE,
  empty: isEmpty,
  focus: (element) => element._state.document._focused === element,
  // css-select has :checked as an alias, which only another alias can replace.
  checked: ':checked-now',
  'checked-now': isChecked,
  'last-child': isLast,
  'only-child': (element) => isLast(element) && elementFrom(previousOf(element), previousOf) === null,
  'first-of-type': (element) => placeInType(element).fromStart === 0,
  'last-of-type': (element) => fromEnd(placeInType(element)) === 0,
  'only-of-type': (element) => placeInType(element).kin.length === 1,
};

/** The matcher for `:name(argument)`, where the name is `nth-child` or one of its three relatives. */
export function nthMatcher(
  name: string,
  argument: string,
  toMatcher: (selectors: string) => Matcher,
): Matcher {
  const ofType = name.endsWith('of-type');
  const [, formula = argument, selectors] = (!ofType && /^(.*?)\s+of\s+(.*)$/is.exec(argument)) || [];
  const fits = nthCheck(formula);
  const counts = selectors === undefined ? undefined : toMatcher(selectors);
  const counted = new Map<Siblings, Map<Element, Place>>();
  const placesAmong = (siblings: Siblings) => {
    if (counts === undefined) return ofType ? siblings.amongType : siblings.amongAll;
    if (!counted.has(siblings))
      counted.set(
        siblings,
        placesOf(siblings.elements, (each) => counts(each) || null),
      );
    return counted.get(siblings)!;
  };
  const isFromEnd = name.startsWith('nth-last');
  return (element) => {
    const place = placesAmong(siblingsOf(element)).get(element);
    return place !== undefined && fits(isFromEnd ? fromEnd(place) : place.fromStart);
  };
}
