// `lineNumber` and `columnNumber`. Few programs read them, so they are worked out when one does.
import type { Node } from '../interfaces/node.js';
import { ATTRIBUTE_NODE } from '../tree/constants.js';
import type { Place, Places } from '../tree/places.js';
import { tagAt } from '../xml/source/tokens.js';

/** As xmldom does, it counts columns in code units. */
export function placesInText(text: string): (offset: number) => Place {
  let lineStarts: number[] | undefined;
  return (offset) => {
    lineStarts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    let line = 0;
    for (let step = 2 ** Math.floor(Math.log2(lineStarts.length)); step >= 1; step /= 2)
      if (lineStarts[line + step] <= offset) line += step;
    return { lineNumber: line + 1, columnNumber: offset - lineStarts[line] + 1 };
  };
}

/** @param findStarts Gives the offset of each node but attributes, whose place is that of their value. */
export function placesOfNodes(text: string, findStarts: () => ReadonlyMap<Node, number | undefined>): Places {
  const placeAt = placesInText(text);
  let starts: ReturnType<typeof findStarts> | undefined;
  return (node) => {
    const isAttribute = node.nodeType === ATTRIBUTE_NODE;
    let start = (starts ??= findStarts()).get((isAttribute && node._owner) || node);
    if (isAttribute && start !== undefined)
      start = tagAt(text, start).attributes.find(({ name }) => name === node.nodeName)?.valueStart;
    return start === undefined ? undefined : placeAt(start);
  };
}
