document.addEventListener('DOMContentLoaded', () => {
  const MOST_RESULTS = 40;
  const input = /** @type {HTMLInputElement} */ (document.getElementById('ui:search'));
  if (!input) return;
  const list = /** @type {HTMLElement} */ (document.getElementById('ui:results'));
  const status = /** @type {HTMLElement} */ (document.getElementById('ui:result-count'));
  const panel = /** @type {HTMLElement} */ (list.parentElement);
  /** @typedef {ReturnType<typeof toEntry>} Entry */
  /** @typedef {{ entry: Entry, name: string, rank: number }} Match */
  /** @type {Entry[] | undefined} */
  let entries;
  let loading;
  let active = 0;

  /** @param {string} text */
  const fold = (text) => text.toLowerCase().replace(/\s+/g, ' ');

  /** @param {string[]} row */
  function toEntry([name, owner, kind, href, ...otherNames]) {
    const isProse = kind === 'page' || kind === 'section';
    const names = [name, ...otherNames];
    return { name, owner, kind, href, isProse, names, folded: names.map(fold), foldedOwner: fold(owner) };
  }

  /** The index can be large, so it is loaded only for a reader who searches. */
  function load() {
    loading ??= new Promise((resolve) => {
      document.addEventListener('search-index', (event) => {
        entries = /** @type {CustomEvent} */ (event).detail.map(toEntry);
      });
      const script = Object.assign(document.createElement('script'), { src: 'assets/search-index.js' });
      script.onload = script.onerror = resolve;
      document.head.append(script);
    });
    return loading;
  }

  /**
   * Lower is better: the very name, then any case, a beginning and a part. Short names win a tie.
   * @type {(entry: Entry, query: string, folded: string) => Match | undefined}
   */
  function bestMatch(entry, query, folded) {
    /** @type {Match | undefined} */
    let best;
    entry.folded.forEach((candidate, index) => {
      const at = candidate.indexOf(folded);
      if (at < 0) return;
      const name = entry.names[index];
      const closeness = name === query ? 0 : candidate === folded ? 1 : at === 0 ? 2 : 3;
      const rank = closeness * 1000 + (entry.isProse ? 600 : 0) + (index > 0 ? 300 : 0) + name.length;
      if (!best || rank < best.rank) best = { entry, name, rank };
    });
    return best;
  }

  /**
   * `Shape.scale`, `Shape::scale` and `shape scale` look for a member of something.
   * @param {string} text
   */
  function search(text) {
    const query = text.replace(/\(.*/, '').trim() || text;
    const [first, ...rest] = query.split(/\s+|\.|::|#/);
    const [whole, owner, member] = [query, first, rest.join(' ')].map(fold);
    /** @type {Match[]} */
    const matches = [];
    for (const entry of entries ?? []) {
      let match = bestMatch(entry, query, whole);
      if (!match && rest.length > 0 && entry.foldedOwner.includes(owner)) {
        match = bestMatch(entry, rest.join(' '), member);
        if (match && entry.foldedOwner !== owner) match.rank += 4000;
      }
      if (match) matches.push(match);
    }
    return matches.sort((a, b) => a.rank - b.rank);
  }

  /** @type {(tag: string, className: string, ...children: (Node | string)[]) => HTMLElement} */
  function create(tag, className, ...children) {
    const element = Object.assign(document.createElement(tag), { className });
    element.append(...children);
    return element;
  }

  /** @type {(match: Match, index: number) => HTMLElement} */
  function optionOf({ entry, name }, index) {
    const owner = entry.owner && create('span', 'owner', entry.owner + (entry.isProse ? ' › ' : '.'));
    const title = create('span', entry.isProse ? '' : 'name', owner, entry.name);
    const detail = create('span', 'aside', name === entry.name ? entry.kind : name);
    const option = Object.assign(create('a', '', title, detail), { href: entry.href, tabIndex: -1 });
    option.id = `ui:result-${index}`;
    option.setAttribute('role', 'option');
    return option;
  }

  /** @param {number} index */
  function activate(index) {
    const options = [...list.children];
    active = (index + options.length) % options.length;
    options.forEach((option, at) => option.setAttribute('aria-selected', String(at === active)));
    if (options.length === 0) return input.removeAttribute('aria-activedescendant');
    input.setAttribute('aria-activedescendant', options[active].id);
    options[active].scrollIntoView({ block: 'nearest' });
  }

  /** @param {boolean} open */
  function setOpen(open) {
    panel.hidden = !open;
    input.setAttribute('aria-expanded', String(open && !list.hidden));
    if (!open) input.removeAttribute('aria-activedescendant');
  }

  /** @param {number} count */
  function summarise(count) {
    if (!entries) return 'The search index did not load.';
    if (count > MOST_RESULTS) return `The first ${MOST_RESULTS} of ${count} results`;
    return count === 1 ? '1 result' : `${count || 'No'} results`;
  }

  async function update() {
    await load();
    const text = input.value.trim();
    if (text === '' || document.activeElement !== input) return setOpen(false);
    const matches = search(text);
    list.replaceChildren(...matches.slice(0, MOST_RESULTS).map(optionOf));
    list.hidden = matches.length === 0;
    status.textContent = summarise(matches.length);
    setOpen(true);
    activate(0);
  }

  input.addEventListener('focus', update);
  input.addEventListener('input', update);
  input.addEventListener('blur', () => setOpen(false));
  input.addEventListener('keydown', async (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (step && !panel.hidden) {
      event.preventDefault();
      activate(active + step);
    } else if (event.key === 'Enter') {
      await load();
      if (!panel.hidden) list.querySelectorAll('a')[active]?.click();
    } else if (event.key === 'Escape') {
      input.blur();
    }
  });
  // Pressing a result must not take the focus, or the list would close before the click.
  panel.addEventListener('mousedown', (event) => event.preventDefault());
  list.addEventListener('click', () => input.blur());

  document.addEventListener('keydown', (event) => {
    const withCommand = event.ctrlKey || event.metaKey;
    const isTyping =
      event.target instanceof Element && event.target.closest('input, textarea, select, [contenteditable]');
    if (withCommand ? event.key !== 'k' : event.key !== '/' || isTyping) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
});
