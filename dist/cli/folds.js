// Opens rows and folds: on a click, and for the printer. What opens gets the event "unfold".

/** @param {Element} entry */
function fill(entry) {
  for (const source of entry.querySelectorAll('noscript')) source.outerHTML = source.textContent;
  entry.dispatchEvent(new Event('unfold', { bubbles: true }));
}

/**
 * @param {Element} row
 * @param {boolean} isOpen
 */
function setOpen(row, isOpen) {
  row.classList.toggle('unfolded', isOpen);
  row.querySelector('.id')?.setAttribute('aria-expanded', String(isOpen));
  if (isOpen) fill(row);
}

for (const link of document.querySelectorAll('.matrix .id')) link.setAttribute('aria-expanded', 'false');

document.addEventListener('click', (event) => {
  const clicked = event.target instanceof Element ? event.target : null;
  const row = clicked?.closest('.matrix .entry');
  const isOnId = clicked?.matches('.id');
  const isElsewhere = !isOnId && (clicked?.closest('a, .more') || getSelection()?.toString());
  if (!row || isElsewhere || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  setOpen(row, !row.classList.contains('unfolded'));
  history.replaceState(history.state, '', `#${row.id}`);
});

document.addEventListener(
  'toggle',
  ({ target }) => {
    if (target instanceof HTMLDetailsElement && target.open) fill(target);
  },
  true,
);

// The other scripts ask for this.
document.addEventListener('set-open', (event) => {
  if (event instanceof CustomEvent && event.target instanceof Element) setOpen(event.target, event.detail === true);
});

addEventListener('beforeprint', () => {
  const closed = [...document.querySelectorAll('details')].filter((fold) => !fold.open);
  for (const fold of closed) fold.open = true;
  document.querySelectorAll('details').forEach(fill);
  addEventListener('afterprint', () => closed.forEach((fold) => (fold.open = false)), { once: true });
});
