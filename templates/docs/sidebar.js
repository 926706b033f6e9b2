// On a narrow screen the sidebar covers the page, so following one of its links closes it.
document.addEventListener('click', ({ target }) => {
  const popover = target instanceof Element && target.closest('a')?.closest(':popover-open');
  if (popover instanceof HTMLElement) popover.hidePopover();
});

// A long sidebar opens with the current page in view.
document.addEventListener('DOMContentLoaded', () => {
  const current = document.querySelector('.sidebar [aria-current]');
  const sidebar = current?.closest('.sidebar');
  if (sidebar && current instanceof HTMLElement && current.offsetTop > sidebar.clientHeight / 2) {
    sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
  }
});
