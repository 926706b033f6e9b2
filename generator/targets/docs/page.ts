import type { Link } from './html.js';

export interface SidebarLink extends Link {
  readonly current?: boolean;
  readonly children?: readonly Link[];
}

export interface SidebarGroup {
  readonly title?: string;
  readonly links: readonly SidebarLink[];
}

/** A page, before it learns about the rest of the site. */
export interface Page {
  readonly path: string;
  readonly template: string;
  readonly title: string;
  /** The item of the header that it belongs to. */
  readonly section?: string;
  readonly sidebar: readonly SidebarGroup[];
  /** The fields that only its template prints. */
  readonly content: object;
}

export const REFERENCE_SECTION = 'Reference';
