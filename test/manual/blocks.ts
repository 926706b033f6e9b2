// The fenced blocks of the manual. docs/architecture.md says what the words after the fence mean.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { projectRoot } from '../support/needs.js';

const inDocs = (folder) =>
  readdirSync(join(projectRoot, 'docs', folder)).filter((name) => !name.startsWith('.'));

export const manual = inDocs('').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
export const pages = [
  'README.md',
  ...manual,
  ...inDocs('examples').map((name) => `docs/examples/${name}/README.md`),
];

export const textOf = (page) => readFileSync(join(projectRoot, page), 'utf8');

export function blocksOf(page) {
  const fences = new MarkdownIt().parse(textOf(page), {}).filter(({ type }) => type === 'fence');
  return fences.map(({ info, content, map }) => {
    const [, language, path, remark] = /^(\w*)(?: ([^ (]+))?(?: \((.*)\))?$/.exec(info);
    return { page, place: `${page}:${map[0] + 1}`, language, path, remark, code: content };
  });
}

/** A comment after a statement promises that line of output. */
export const promisesIn = (code) => Array.from(code.matchAll(/;[ \t]+\/\/ (.*)$/gm), ([, line]) => line);

/** The promised lines that are not printed in that order. */
export function unkept(promised, output) {
  const printed = output.split('\n');
  return promised.filter((line) => printed.splice(0, printed.indexOf(line) + 1).length === 0);
}
