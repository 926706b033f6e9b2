import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { projectRoot } from '../support/needs.js';
import { config, SHAPES, Workspace } from './workspace.js';

/** Generates the target `own` from these files. */
async function generateOwn(files: Record<string, string>, idl = SHAPES, settings = {}) {
  const workspace = new Workspace({
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`t/own/${name}`, text])),
    'a.idl': idl,
    'idlsmith.config.json': config({ idl: ['a.idl'], templates: 't', targets: ['own'], ...settings }),
  });
  return { workspace, ...(await workspace.run('generate')) };
}

const viewOf = (data: string, rest = '') =>
  `export const target = { ${rest}\n  view: (model, context) => [{ path: 'x', template: 'main', data: ${data} }] };`;

describe('an override', () => {
  const builtIn = (path: string) => readFileSync(join(projectRoot, 'templates', path), 'utf8');

  test('replaces one template of one target', async () => {
    const workspace = new Workspace({ 'a.idl': SHAPES, 't/java/doc.hbs': '// MINE\n' });
    expect(await workspace.run('generate a.idl --templates t')).toMatchObject({ status: 0, stderr: '' });
    expect(Object.values(workspace.snapshot('generated/java')).join('')).toContain('// MINE');
    expect(Object.values(workspace.snapshot('generated/typescript')).join('')).not.toContain('// MINE');
  });

  test.each([
    ['all', () => true],
    ['every other one', (_, index) => index % 2 === 0],
    ['the remaining ones', (_, index) => index % 2 === 1],
  ])(
    'that copies %s of the built-in templates, saved on Windows, changes nothing',
    async (_, isCopied) => {
      const workspace = new Workspace({
        'a.idl': readFileSync(join(projectRoot, 'test/styles/fixtures/library.idl'), 'utf8'),
        'b.idl': `/** <b>It's</b> "a" \`=\` &. */ exception Fault { const short CODE = 1; };
        interface Tool { [Reflect] attribute DOMString id; void use(in long times) raises(Fault); };`,
        'b.yaml': `{ version: 1, source: us, entries: [
        { id: fixed, summary: It is fixed., target: Tool.id, change: { readonly: true } }] }`,
      });
      const targets = ['typescript', 'java', 'gdome', 'smart', 'docs'];
      const namesIn = (folder) =>
        readdirSync(join(projectRoot, 'templates', folder), { recursive: true }).filter(
          (name) => name !== 'runtime',
        );
      // A user's shared template would hide a target's built-in one of that name.
      const shared = namesIn('shared').filter(isCopied);
      for (const folder of ['shared', ...targets]) {
        for (const [index, name] of namesIn(folder).entries()) {
          if (!isCopied(name, index) && !shared.includes(name)) continue;
          const text = builtIn(`${folder}/${name}`);
          workspace.write(`t/${folder}/${name}`, `\ufeff${text.replaceAll('\n', '\r\n')}`);
        }
      }
      const command = `generate a.idl b.idl --errata b.yaml --core some-core --target ${targets.join()}`;
      const plain = await workspace.run(`${command} --out plain`);
      expect(plain.status).toBe(0);
      expect((await workspace.run(`${command} --out copied --templates t`)).stderr).toBe(plain.stderr);
      // With a whole file replaced, the runtime is not cut down.
      const withoutRuntime = (folder) =>
        Object.entries(workspace.snapshot(folder)).filter(
          ([path]) => !/runtime|core\.ts|manifest/.test(path),
        );
      expect(withoutRuntime('copied')).toEqual(withoutRuntime('plain'));
    },
    30_000,
  );

  test.each([
    ['{{boddy}}', "1:3: %: the view has no field 'boddy' here", "did you mean 'body'?"],
    ['\n{{#if nonsense}}{{/if}}', "2:7: %: the view has no field 'nonsense' here", ''],
    ['{{#each overlaods}}{{/each}}', "1:9: %: the view has no field 'overlaods' here", "'overloads'"],
    ['{{forward.acton}}', "1:3: %: the view has no field 'acton' here", "'action'"],
  ])('that reads %j earns a warning, or under --strict an error', async (template, message, hint) => {
    const workspace = new Workspace({ 'a.idl': SHAPES, 't/java/method.hbs': template });
    const strict = await workspace.run('generate a.idl --templates t --strict');
    expect(strict.stderr).toContain(`t/java/method.hbs:${message.replace('%', 'error')}`);
    expect([strict.status, workspace.list()]).toEqual([1, ['a.idl', 't']]);
    const { status, stderr } = await workspace.run('generate a.idl --templates t');
    expect(stderr).toContain(`t/java/method.hbs:${message.replace('%', 'warning')}`);
    expect(stderr).toContain(hint);
    expect([status, stderr.match(/warning/g).length]).toEqual([0, 1]);
  });

  test('may be a plain file, which is no template', async () => {
    const own = `${builtIn('shared/runtime/identity.ts')}// {{mine}}\n`;
    const workspace = new Workspace({
      'a.idl': SHAPES,
      't/java/runtime/identity.ts': own,
      't/docs/custom.css': 'a { color: red }',
    });
    const command = 'generate a.idl --templates t --target java,docs';
    expect(await workspace.run(command)).toMatchObject({ status: 0, stderr: '' });
    expect(workspace.read('generated/java/runtime/identity.ts')).toBe(builtIn('shared/banner.hbs') + own);
    expect(workspace.read('generated/docs/assets/style.css')).toContain('a { color: red }');
  });

  test.each([`/* it's */ invoke`, `"it's" + invoke('')`, '`//${invoke}`', 'ok ? invoke : null'])(
    'keeps the import that %s needs',
    async (code) => {
      const workspace = new Workspace({ 'a.idl': SHAPES, 't/java/method-body.hbs': `return ${code};\n` });
      await workspace.run('generate a.idl --templates t');
      expect(workspace.read('generated/java/index.ts')).toContain(
        "import { invoke } from './runtime/access.js';",
      );
    },
  );

  test('for one style is not used for the files that the styles have in common', async () => {
    const workspace = new Workspace({ 'a.idl': SHAPES, 't/gdome/member.hbs': '{{signature}}; // mine\n' });
    await workspace.run('generate a.idl --target java,gdome,smart --templates t');
    const isMine = (style) => workspace.read(`generated/${style}/core-types.ts`).includes('// mine');
    expect(['java', 'gdome', 'smart'].map(isMine)).toEqual([false, true, false]);
  });

  test('may add a template that only a view names', async () => {
    const options = { docs: { pages: [{ template: 'home', name: 'home', title: 'Home' }] } };
    const workspace = new Workspace({
      'a.idl': SHAPES,
      't/docs/home.hbs': 'Welcome',
      'idlsmith.config.json': config({ idl: ['a.idl'], templates: 't', targets: ['docs'], options }),
    });
    expect(await workspace.run('generate')).toMatchObject({ status: 0, stderr: '' });
    expect(Object.values(workspace.snapshot('generated/docs'))).toContainEqual(
      expect.stringContaining('Welcome'),
    );
  });

  test.each([
    ['t/java/dco.hbs', /t\/java\/dco\.hbs:1:1: warning: [^]*did you mean 'doc'/],
    ['t/shared/dco.hbs', /t\/shared\/dco\.hbs:1:1: warning: [^]*did you mean 'doc'/],
    ['t/java/runtime/acess.ts', /acess\.ts:1:1: warning: [^]*did you mean 'runtime\/access\.ts'/],
    ['t/doc.hbs', /warning: 't\/doc\.hbs' belongs to no target/],
    ['t/java/partials/doc.hbs', /warning: 't\/java\/partials\/doc\.hbs' is in a subfolder/],
    ['t/partials/doc.hbs', /warning: .*'t\/partials'[^]*go in t\/shared/],
    ['t/jaav/doc.hbs', /warning: .*'t\/jaav'[^]*did you mean 'java'/],
  ])('at %s, where it does nothing, earns a warning', async (path, warning) => {
    const { stderr } = await new Workspace({ 'a.idl': SHAPES, [path]: '' }).run(
      'generate a.idl --templates t',
    );
    expect(stderr).toMatch(warning);
  });
});

describe('a target of templates alone', () => {
  test('writes a file per template with an extension, or per interface', async () => {
    const { workspace, stderr } = await generateOwn({
      'all.txt.hbs': '{{#each interfaces}}\n  {{> entry}}\n{{/each}}\n',
      'entry.hbs': '{{name}}{{#if base}} < {{base}}{{/if}}\n\n',
      '[name].md.hbs': '{{#each members}}{{kind}} {{name}}: {{type}};{{/each}}',
    });
    expect(stderr).toBe('');
    expect(workspace.snapshot('generated/own')).toEqual({
      '.idlsmith-manifest.json': expect.any(String),
      'all.txt': '  Shape\n\n  Circle < Shape\n\n',
      'Shape.md': 'attribute label: DOMString;operation area: double;',
      'Circle.md': 'constructor constructor: ;attribute radius: double;',
    });
  });

  test('writes index.ts from a lone index.hbs', async () => {
    const { workspace } = await generateOwn({ 'index.hbs': '{{definitions.length}}{{interfaces.length}}' });
    expect(workspace.read('generated/own/index.ts')).toBe('22');
  });

  test("prints the IDL's text as it is, but escapes it in HTML", async () => {
    const template = '{{#each interfaces}}{{doc}}{{/each}}';
    const { workspace } = await generateOwn(
      { 'a.txt.hbs': template, 'a.html.hbs': template },
      '/** <b> {{x}} */ interface A {};',
    );
    expect(workspace.read('generated/own/a.txt')).toBe('<b> {{x}}');
    expect(workspace.read('generated/own/a.html')).toBe('&lt;b&gt; {{x}}');
  });

  test.each([
    ['ok\n  {{#each interfaces}}\n{{/if}}', "x.txt.hbs:2:6: error: each doesn't match if"],
    ['ok\n  {{name}', 'x.txt.hbs:2:3: error: this is not valid Handlebars'],
    ['ok\n{{#if interfaces}}', 'x.txt.hbs:2:1: error: the template ends inside'],
    ['ok\n{{#if false}}{{> nothing}}{{/if}}', "x.txt.hbs:2:18: error: there is no partial 'nothing'"],
    ['ok\n{{jion interfaces}}', "x.txt.hbs:2:1: error: unknown helper 'jion'"],
    ['ok\n{{log 1}}', "x.txt.hbs:2:1: error: unknown helper 'log'"],
    ['{{#each interfaces}}\n{{nmae}}{{/each}}', "x.txt.hbs:2:3: error: the view has no field 'nmae' here"],
    ['{{> x.txt}}', 'x.txt.hbs:1:1: error: partials call each other more than 150 deep'],
    ['{{#*inline "a"}}{{> a}}{{/inline}}{{> a}}', 'x.txt.hbs:1:1: error: '],
  ])('%j is reported at its place', async (template, message) => {
    const { workspace, status, stderr } = await generateOwn({ 'x.txt.hbs': template });
    expect(stderr).toContain(`t/own/${message}`);
    expect(status).toBe(1);
    expect(workspace.list()).not.toContain('generated');
  });
});

describe('a target with a view module', () => {
  test('may test for a field that is absent, but not print one', async () => {
    const { status, stderr } = await generateOwn({
      'view.mjs': viewOf('{ items: [{ a: 1 }, {}], title: 1 }'),
      'main.hbs': '{{#each items}}{{a}}{{/each}}{{#if extra}}{{/if}}\n{{#if titel}}{{/if}}\n{{other}}',
    });
    expect(status).toBe(0);
    expect(stderr.match(/\d+:\d+: warning/g)).toEqual(['2:7: warning', '3:3: warning']);
  });

  test('gets the model, its options, the styles and the files that it names', async () => {
    const data = `{
      first: model.definitions[0].name,
      note: context.readText(context.options.note),
      styles: context.styles().map(({ name }) => name),
    }`;
    const { workspace } = await generateOwn(
      {
        'view.mjs': viewOf(data, "escape: 'html',"),
        'main.hbs': '{{first}} {{note}} {{{note}}} {{join styles "+"}} {{eq first "Shape"}}',
        'note.txt': '<',
      },
      SHAPES,
      { options: { own: { note: 't/own/note.txt' } } },
    );
    expect(workspace.read('generated/own/x')).toBe('Shape &lt; < typescript+java+gdome+smart true');
  });

  test.each([
    ['export const nothing = 1;', "view.mjs:1:1: error: cannot load the view: it must export 'target'"],
    ['export const target = {\n\tview: () => [;\n};', 'view.mjs:2:15: error: cannot load the view'],
    ['export const target = { view() {} };', 'must return an array'],
    [viewOf('model.no.such'), 'view.mjs:2:'],
    [viewOf('{}').replace("'main'", "'mian'"), "did you mean 'main'?"],
    [viewOf('{}').replace("'x'", "'../../x'"), 'inside the output folder'],
    [viewOf('{}').replace("'x'", "'.idlsmith-manifest.json'"), 'reserved'],
  ])('%# that is faulty is reported', async (view, message) => {
    const { workspace, status, stderr } = await generateOwn({ 'view.mjs': view, 'main.hbs': '' });
    expect(stderr).toContain(message);
    expect(status).toBe(1);
    expect(workspace.list()).toEqual(['a.idl', 'idlsmith.config.json', 't']);
  });
});
