import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type * as dom from '../../generated/typescript/index.js';
import { type HtmlParseOptions, parseHtml } from '../html/parse.js';
import { anObject, wrongValue } from '../options.js';
import { type FilePath, toPath } from './paths.js';

/** Reads and parses an HTML file. Its `URL` is the file's, unless `options.url` gives another. */
export function parseHtmlFile(path: FilePath, options?: HtmlParseOptions): dom.HTMLDocument {
  const caller = 'parseHtmlFile';
  const file = toPath(caller, path);
  if (!anObject.accepts(options ?? {})) throw wrongValue(caller, 'options', anObject.expected, options);
  return parseHtml(readFileSync(file), { ...options, url: options?.url ?? pathToFileURL(file).href });
}
