// Serves runs from source. In a bundle, scripts/templates-plugin.js puts precompiled templates in its place.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compile } from './compile.js';
import type { Templates } from './template.js';

const root = fileURLToPath(new URL('../../', import.meta.url));
const loaded = new Map<string, Templates>();

function compileFolder(folder: string): Templates {
  const fileNames = existsSync(root + folder) ? readdirSync(root + folder) : [];
  return new Map(
    fileNames
      .filter((fileName) => fileName.endsWith('.hbs'))
      .map((fileName) => {
        const file = `${folder}/${fileName}`;
        return [fileName.slice(0, -'.hbs'.length), compile(file, readFileSync(root + file, 'utf8'))];
      }),
  );
}

/** The templates of one folder under templates/. */
export async function builtInTemplates(name: string): Promise<Templates> {
  const templates = loaded.get(name) ?? compileFolder(`templates/${name}`);
  loaded.set(name, templates);
  return templates;
}
