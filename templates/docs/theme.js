// The theme is the system's until the reader picks one. This runs before the first paint.
{
  const { dataset } = document.documentElement;
  /** @type {<T>(use: (storage: Storage) => T) => T | null} */
  const withStorage = (use) => {
    try {
      return use(localStorage);
    } catch {
      return null; // A browser may refuse storage, and then a choice lasts for one page.
    }
  };
  const saved = withStorage((storage) => storage.getItem('idlsmith-theme'));
  if (saved) dataset.theme = saved;

  document.addEventListener('DOMContentLoaded', () => {
    document.getElementById('ui:theme')?.addEventListener('click', () => {
      const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
      const theme = (dataset.theme ?? system) === 'dark' ? 'light' : 'dark';
      dataset.theme = theme;
      withStorage((storage) => storage.setItem('idlsmith-theme', theme));
    });
  });
}
