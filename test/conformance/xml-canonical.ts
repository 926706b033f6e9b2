// The "second canonical form" in which the W3C suite gives the tree that a case should produce.
const ESCAPES = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

const escape = (text) => text.replace(/[&<>"\t\n\r]/g, (character) => ESCAPES[character]);
const byName = (map) => [...map].sort((a, b) => (a.nodeName < b.nodeName ? -1 : 1));
const content = (node) => [...node.childNodes].map(canonical).join('');

function notation({ nodeName, publicId, systemId }) {
  const ids = [publicId, systemId].filter((id) => id !== null).map((id) => `'${id}'`);
  return `<!NOTATION ${nodeName} ${publicId === null ? 'SYSTEM' : 'PUBLIC'} ${ids.join(' ')}>\n`;
}

/** The form has the processing instructions of the DTD, which the DOM shows only in internalSubset. */
function instructionsIn(subset) {
  const parts = subset.matchAll(/<!--.*?-->|"[^"]*"|'[^']*'|<\?([^\s?]+)\s*(.*?)\?>/gs);
  return [...parts].map(([, target, data]) => (target ? `<?${target} ${data}?>` : '')).join('');
}

function doctype({ name, notations, internalSubset }) {
  const declarations = byName(notations).map(notation).join('');
  return instructionsIn(internalSubset ?? '') + (declarations && `<!DOCTYPE ${name} [\n${declarations}]>\n`);
}

export function canonical(node) {
  switch (node[Symbol.toStringTag]) {
    case 'Element': {
      const attributes = byName(node.attributes).map(({ name, value }) => ` ${name}="${escape(value)}"`);
      return `<${node.tagName}${attributes.join('')}>${content(node)}</${node.tagName}>`;
    }
    case 'Text':
    case 'CDATASection':
      return escape(node.data);
    case 'ProcessingInstruction':
      return `<?${node.target} ${node.data}?>`;
    case 'DocumentType':
      return doctype(node);
    default:
      return content(node);
  }
}
