// edit-file.js LIBRARY FROM TO: what a command-line tool does. It drops the closed records, and doubles the prices.
import { readFileSync, writeFileSync } from 'node:fs';
import { LIBRARIES } from '../libraries.js';

const [name, from, to] = process.argv.slice(2);
const { parse, serialize } = /** @type {import('../types.js').Library} */ (await LIBRARIES[name]());

const document = parse(readFileSync(from, 'utf8'));
/** @param {string} tagName */
function all(tagName) {
  const list = document.getElementsByTagName(tagName);
  return Array.from({ length: list.length }, (_, index) => list[index]);
}

for (const record of all('record'))
  if (record.getAttribute('status') === 'closed') record.parentNode.removeChild(record);
for (const price of all('price')) price.textContent = String(2 * Number(price.textContent));
writeFileSync(to, serialize(document));
