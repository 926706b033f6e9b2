import type { Style } from './controls.js';

export const sampleDocument = `<!DOCTYPE shelf [
  <!ENTITY press "Harbour Press">
  <!ATTLIST book format CDATA "paperback">
]>
<shelf>
  <book id="b1">Tide Tables, from &press;</book>
  <!-- On loan: Knots -->
</shelf>
`;

/** One program in each style. */
export const sampleSnippets: Record<Style, string> = {
  typescript: `const book = doc.createElement('book');
book.setAttribute('id', 'b2');
book.appendChild(doc.createTextNode('Star Charts'));
doc.documentElement.appendChild(book);

for (const each of doc.getElementsByTagName('book')) {
  console.log(each.firstChild.nodeValue);
}
`,
  java: `const book = doc.createElement('book');
book.setAttribute('id', 'b2');
book.appendChild(doc.createTextNode('Star Charts'));
doc.getDocumentElement().appendChild(book);

const books = doc.getElementsByTagName('book');
for (let i = 0; i < books.getLength(); i++) {
  console.log(books.item(i).getFirstChild().getNodeValue());
}
`,
  gdome: `const exc = { code: 0 };
const book = gdome_doc_createElement(doc, 'book', exc);
gdome_el_setAttribute(book, 'id', 'b2', exc);
const title = gdome_doc_createTextNode(doc, 'Star Charts', exc);
gdome_el_appendChild(book, title, exc);
gdome_el_appendChild(gdome_doc_documentElement(doc, exc), book, exc);

const books = gdome_doc_getElementsByTagName(doc, 'book', exc);
for (let i = 0; i < gdome_nl_length(books, exc); i++) {
  const text = gdome_n_firstChild(gdome_nl_item(books, i, exc), exc);
  console.log(gdome_n_nodeValue(text, exc).str);
}
`,
  smart: `const book = doc.createElement('book');
book.setAttribute('id', 'b2');
book.appendChild(doc.createTextNode('Star Charts'));
doc.get_documentElement().appendChild(book);

const books = doc.getElementsByTagName('book');
for (let i = 0; i < books.get_length(); i++) {
  const text = new Text(books.item(i).get_firstChild());
  if (!text.isNull()) console.log(text.get_data());
}
`,
};
