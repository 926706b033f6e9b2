// Reads the built package, as a user's bundler does.
import { join } from 'node:path';
import { rolldown } from 'rolldown';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/needs.js';

const built = join(projectRoot, 'dist/dom/dom.js');

async function bundle(names) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? `export { ${names} } from ${JSON.stringify(built)};` : null),
  };
  const { output } = await (await rolldown({ input: 'entry', plugins: [entry] })).generate({});
  const [{ code, moduleIds }] = output;
  return {
    parse5: moduleIds.some((id) => id.includes('parse5')),
    classes: code.includes('HTMLTableElement'),
  };
}

test('a bundle holds parse5 and the HTML classes only if it parses HTML', async () => {
  const xml = 'parseXml, serialize, implementation, XML, XMLSerializer, Node, Element, DOMException';
  expect(await bundle(xml)).toEqual({ parse5: false, classes: false });
  expect(await bundle('parseHtml')).toEqual({ parse5: true, classes: true });
});

test('the built classes keep the names of their interfaces', async () => {
  const classes = Object.entries(await import(built)).filter(([name]) => name.startsWith('HTML'));
  expect(classes).toHaveLength(55);
  expect(classes.map(([, Class]) => Class.name)).toEqual(classes.map(([name]) => name));
});
