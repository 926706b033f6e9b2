// Serves runs from source. In a bundle, scripts/templates-plugin.js puts translated templates in its place.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as runtime from './runtime.js';
import type { Template, Templates } from './template.js';
import { translate } from './translate.js';

const root = fileURLToPath(new URL('../../', import.meta.url));
const loaded = new Map<string, Templates>();

function compileFolder(folder: string): Templates {
  const fileNames = existsSync(root + folder) ? readdirSync(root + folder) : [];
  return new Map(
    fileNames
      .filter((fileName) => fileName.endsWith('.hbs'))
      .map((fileName) => {
        const file = `${folder}/${fileName}`;
        const code = translate(readFileSync(root + file, 'utf8'));
        const link = new Function('runtime', `return ${code}`)(runtime) as Template['link'];
        return [fileName.slice(0, -'.hbs'.length), { file, link }];
      }),
  );
}

/** The templates of one folder under templates/. */
export async function builtInTemplates(name: string): Promise<Templates> {
  const templates = loaded.get(name) ?? compileFolder(`templates/${name}`);
  loaded.set(name, templates);
  return templates;
}
