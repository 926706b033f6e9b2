import fc from 'fast-check';

const XMLNS = 'http://www.w3.org/2000/xmlns/';

const stringOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });
export const text = stringOf(...'a <>&"\'\t\n\r]é€😀\x85\u2028', ']]>', '&amp;');
const plainText = stringOf(...'a<>&"\']', ' b', '-b', '?b').map((data) => `x${data}`);
const uri = fc.constantFrom('urn:1', 'urn:2', 'a&"b');
const localName = fc.constantFrom('a', 'b');
const prefix = fc.constantFrom('', 'p:', 'q:', 'ns1:');
export const name = fc.oneof(
  fc.tuple(fc.constant(null), localName),
  fc.tuple(
    uri,
    fc.tuple(prefix, localName).map((parts) => parts.join('')),
  ),
);
export const attribute = fc.oneof(
  fc.tuple(name, text),
  fc.tuple(fc.tuple(fc.constant(XMLNS), fc.constantFrom('xmlns', 'xmlns:p', 'xmlns:ns1')), uri),
);

/** Recipes: functions that make a node in a document. */
export const { element, node } = fc.letrec((tie) => ({
  element: fc
    .tuple(name, fc.array(attribute, { maxLength: 4 }), fc.array(tie('node'), { maxLength: 4 }))
    .map(([elementName, attributes, children]) => (document) => {
      const made = document.createElementNS(...elementName);
      for (const [attributeName, value] of attributes) made.setAttributeNS(...attributeName, value);
      for (const child of children) made.appendChild(child(document));
      return made;
    }),
  node: fc.oneof(
    { maxDepth: 4 },
    text.map((data) => (document) => document.createTextNode(data)),
    text.map((data) => (document) => document.createCDATASection(data)),
    plainText.map((data) => (document) => document.createComment(data)),
    plainText.map((data) => (document) => document.createProcessingInstruction('p', data)),
    { arbitrary: tie('element'), weight: 4 },
  ),
}));

const expandedChildrenOf = (parent) =>
  [...parent.childNodes].flatMap((child) => (child.nodeType === 5 ? expandedChildrenOf(child) : [child]));

/** What a tree says, apart from its prefixes, its references and how its text is divided. */
export function meaning(node) {
  const attributes = [...(node.attributes ?? [])].filter(({ namespaceURI }) => namespaceURI !== XMLNS);
  const content = [''];
  for (const child of expandedChildrenOf(node)) {
    if (child.nodeType === 3 || child.nodeType === 4) content.push(content.pop() + child.data);
    else content.push(meaning(child), '');
  }
  return [node.nodeType, node.namespaceURI, node.localName, node.nodeValue, attributes.map(meaning), content];
}
