// Reads the built package, as a user's bundler does.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { rolldown } from 'rolldown';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/needs.js';

const built = join(projectRoot, 'dist/dom/dom.js');

const BUNDLERS = {
  async rolldown(source) {
    const entry = {
      name: 'entry',
      resolveId: (id) => (id === 'entry' ? id : null),
      load: (id) => (id === 'entry' ? source : null),
    };
    const { output } = await (await rolldown({ input: 'entry', plugins: [entry] })).generate({});
    return output[0].code;
  },

  async esbuild(source) {
    const stdin = { contents: source, resolveDir: projectRoot };
    const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
    return outputFiles[0].text;
  },
};

test.each(Object.keys(BUNDLERS))(
  '%s takes parse5 and the HTML classes only to parse HTML',
  async (bundler) => {
    const contents = async (names) => {
      const code = await BUNDLERS[bundler](`export { ${names} } from ${JSON.stringify(built)};`);
      return { parse5: code.includes('eof-in-tag'), classes: code.includes('HTMLTableElement') };
    };
    const xml = 'parseXml, serialize, implementation, XML, XMLSerializer, Node, Element, DOMException';
    expect(await contents(xml)).toEqual({ parse5: false, classes: false });
    expect(await contents('parseHtml')).toEqual({ parse5: true, classes: true });
  },
);

test('the built classes keep the names of their interfaces', async () => {
  const classes = Object.entries(await import(built)).filter(([name]) => name.startsWith('HTML'));
  expect(classes).toHaveLength(55);
  expect(classes.map(([, Class]) => Class.name)).toEqual(classes.map(([name]) => name));
});

test("so do xmldom's, for `import` and for `require`", () => {
  const path = join(projectRoot, 'dist/dom/xmldom');
  const names = ['Element', 'Text', 'NodeList', 'NamedNodeMap', 'DOMException', 'DOMParser'];
  const printed = (load) =>
    execFileSync(process.execPath, [
      '-e',
      `${load}.then((dom) => console.log(${JSON.stringify(names)}.map((name) => dom[name].name).join()))`,
    ]);
  expect(String(printed(`import(${JSON.stringify(pathToFileURL(`${path}.js`))})`))).toBe(`${names}\n`);
  expect(String(printed(`Promise.resolve(require(${JSON.stringify(`${path}.cjs`)}))`))).toBe(`${names}\n`);
});
