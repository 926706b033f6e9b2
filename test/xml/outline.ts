/** Everything that makes two trees the same, as plain data. */
export function outline(node) {
  const { nodeType, nodeName, nodeValue, namespaceURI, localName, specified } = node;
  const { publicId, systemId, internalSubset } = node;
  return {
    ...{
      nodeType,
      nodeName,
      nodeValue,
      namespaceURI,
      localName,
      specified,
      publicId,
      systemId,
      internalSubset,
    },
    attributes: [...(node.attributes ?? [])].map(outline),
    children: [...node.childNodes].map(outline),
  };
}

/** Children in brief: `a(b "text" &e;("x"))`. */
export function sketch(parent) {
  const sketchOne = (node) => {
    if (node.nodeName === '#text') return JSON.stringify(node.data);
    const name = node.nodeType === 5 ? `&${node.nodeName};` : node.nodeName;
    return node.hasChildNodes() ? `${name}(${sketch(node)})` : name;
  };
  return [...parent.childNodes].map(sketchOne).join(' ');
}

/** What the function throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error, but none was thrown.');
}
