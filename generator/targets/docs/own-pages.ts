// The pages that the options add to the reference.
import { normalizePath, type ViewContext } from '../../target.js';
import { type Article, renderArticle, type Scope } from './markdown.js';
import type { PageOption } from './options.js';
import type { Page, SidebarGroup } from './page.js';
import { groupBy } from './site-map.js';
import type { PageNames } from './slugs.js';

interface Placed extends PageOption {
  readonly path: string;
}

export interface OwnPage extends Page {
  readonly headings: Article['headings'];
}

function decode(href: string): string {
  try {
    return decodeURIComponent(href);
  } catch {
    return href;
  }
}

/** A link to a page's file, or to the folder of a README, leads there. One to a file that the site lacks would be broken. */
function scopeOf(file: string, pathsByFile: ReadonlyMap<string, string>, { reporter }: ViewContext): Scope {
  return {
    relativeLink(href) {
      const [, target, fragment] = /^([^#]*)(.*)$/s.exec(href) ?? [];
      if (target === '' || /^[\w-]+\.html$/.test(target)) return href;
      const pathOf = (end: string) => pathsByFile.get(normalizePath(`${file}/../${decode(target)}${end}`));
      const path = pathOf('') ?? pathOf('/README.md');
      if (path === undefined && target.endsWith('.md')) {
        const hint = "list it under 'pages' to keep the link";
        reporter.notice(`'${file}' links to '${decode(target)}', which is no page of the site`, undefined, {
          hint,
        });
      }
      return path && path + fragment;
    },
  };
}

const stemOf = (file = '') => file.replace(/^.*[\\/]/s, '').replace(/\.\w+$/, '');

function readArticle(
  { file }: Placed,
  pathsByFile: ReadonlyMap<string, string>,
  context: ViewContext,
): Article {
  if (file === undefined) return { html: '', headings: [] };
  const text = context.readText(file);
  if (text === undefined) {
    const hint = "the path starts at the config's folder";
    context.reporter.error(`cannot find the page '${file}'`, undefined, { hint });
  }
  return renderArticle(text ?? '', scopeOf(file, pathsByFile, context));
}

type Titled = Placed & Article & { readonly title: string };

/** The pages of a section, with the headings of the one that is open. */
function sidebarOf(open: Titled, section: readonly Titled[]): SidebarGroup[] {
  const children = open.headings
    .filter(({ level }) => level === 2)
    .map(({ text, id }) => ({ text, href: `#${id}` }));
  if (section.length === 1) return children.length > 1 ? [{ title: 'On this page', links: children }] : [];
  return Array.from(
    groupBy(section, ({ group }) => group),
    ([title, pages]) => ({
      title,
      links: pages.map((page) => ({
        text: page.title,
        href: page.path,
        ...(page === open && { current: true, children }),
      })),
    }),
  );
}

export function ownPages(options: readonly PageOption[], names: PageNames, context: ViewContext): OwnPage[] {
  const placed = options.map((page) => ({ ...page, path: names.take(page.name ?? stemOf(page.file)) }));
  const pathsByFile = new Map(
    placed.flatMap(({ file, path }) => (file ? [[normalizePath(file), path]] : [])),
  );
  const pages = placed.map((page): Titled => {
    const article = readArticle(page, pathsByFile, context);
    const heading = article.headings.find(({ level }) => level === 1);
    return { ...page, ...article, title: page.title ?? heading?.text ?? stemOf(page.path) };
  });

  const sections = groupBy(pages, ({ section }) => section);
  return pages.map((page) => {
    const { path, template = 'article', title, section, html, headings, data } = page;
    const siblings = (section !== undefined && sections.get(section)) || [page];
    const neighbour = (step: number) => {
      const other = siblings[siblings.indexOf(page) + step];
      return other && { text: other.title, href: other.path };
    };
    const content = { html, data, previous: neighbour(-1), next: neighbour(1) };
    return { path, template, title, section, sidebar: sidebarOf(page, siblings), headings, content };
  });
}
