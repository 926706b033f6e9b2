// Lets the reader choose the styles that entries show. The choice holds for all pages.
document.addEventListener('DOMContentLoaded', () => {
  const KEY = 'idlsmith-hidden-styles';
  const terms = [...document.querySelectorAll('.styles > div > dt')];
  const names = new Set(terms.map((term) => term.textContent ?? ''));
  if (names.size < 2) return;

  /** @type {Set<string | null>} */
  let hidden = new Set();
  try {
    hidden = new Set(JSON.parse(localStorage.getItem(KEY) ?? '[]'));
  } catch {
    // A browser may refuse storage, and then a choice lasts for one page.
  }
  const show = () =>
    terms.forEach((term) => term.parentElement?.toggleAttribute('hidden', hidden.has(term.textContent)));

  const chooser = Object.assign(document.createElement('fieldset'), { className: 'chooser' });
  chooser.append(
    Object.assign(document.createElement('legend'), { className: 'label', textContent: 'Styles shown' }),
  );
  for (const name of names) {
    const box = Object.assign(document.createElement('input'), {
      type: 'checkbox',
      checked: !hidden.has(name),
    });
    box.addEventListener('change', () => {
      if (box.checked) hidden.delete(name);
      else hidden.add(name);
      show();
      try {
        localStorage.setItem(KEY, JSON.stringify([...hidden]));
      } catch {
        // As above.
      }
    });
    chooser.appendChild(document.createElement('label')).append(box, name);
  }
  document.querySelector('.sidebar')?.prepend(chooser);
  show();
});
