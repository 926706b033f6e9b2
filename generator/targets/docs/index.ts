// The `docs` target: a static site that needs no server and fetches nothing from elsewhere.
import type { FileView, Model, Target, ViewContext } from '../../target.js';
import { constantsPage, definitionPage } from './definition-page.js';
import { errataPage } from './errata-page.js';
import { optionNames, readOptions } from './options.js';
import { overviewPage } from './overview-page.js';
import { ownPages } from './own-pages.js';
import { type Page, REFERENCE_SECTION } from './page.js';
import { Reference } from './reference.js';
import { searchIndex } from './search-index.js';
import { groupBy, SiteMap } from './site-map.js';
import { PageNames } from './slugs.js';

const FRONT_PAGE = 'index.html';

function definitionPages(reference: Reference): Page[] {
  const { model, map } = reference;
  const pages = model.definitions
    .filter(({ kind }) => kind !== 'constant')
    .map((definition) => definitionPage(reference, definition, map.href(definition.name) ?? ''));
  return map.constants
    ? [...pages, constantsPage(reference, map.constants.path, map.constants.slots)]
    : pages;
}

/** Gives each page the header, in which a section leads to its first page. */
function framed(pages: readonly Page[], siteTitle: string): FileView[] {
  const sections = [...groupBy(pages, ({ section }) => section)].filter(([name]) => name !== undefined);
  return pages.map(({ path, template, title, section, sidebar, content }) => {
    const header = sections.map(([text, [first]]) => ({ text, href: first.path, current: text === section }));
    const groups = sidebar.map(({ title, links }) => ({
      title,
      links: links.map((link) => ({ current: false, children: undefined, ...link })),
    }));
    const data = { siteTitle, header, path, title, sidebar: groups, wide: false, ...content };
    return { path, template, data };
  });
}

function view(model: Model, context: ViewContext): FileView[] {
  const options = readOptions(context);
  if (!options) return [];

  // Names go to the first who asks: the user's pages, then the site's own, then the definitions.
  const names = new PageNames();
  const own = ownPages(options.pages, names, context);
  const overviewPath = names.take(own.some(({ path }) => path === FRONT_PAGE) ? 'reference' : 'index');
  const reference = new Reference(model, new SiteMap(model, names), options.notes, context);
  const { errataPath } = reference.map;

  const pages = [
    overviewPage(reference, overviewPath, overviewPath === FRONT_PAGE ? options.title : REFERENCE_SECTION),
    ...definitionPages(reference),
    ...own,
    ...(errataPath ? [errataPage(reference, errataPath)] : []),
  ];
  const asset = (name: string, data = {}) => ({ path: `assets/${name}`, template: name, data });
  return [
    ...framed(pages, options.title),
    asset('style.css'),
    asset('script.js'),
    asset('search-index.js', { rows: searchIndex(reference, own) }),
  ];
}

export const target: Target = { escape: 'html', optionNames, view };
