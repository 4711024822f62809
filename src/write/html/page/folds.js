// Opens rows and folds: on a click, for an address, and for the printer. What opens gets the event "unfold", and
// what an address leads to gets "reveal".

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

/** An address that a person typed has the ID of its item as it stands. This encodes it as `anchorOf` does. */
function targetOfAddress() {
  const typed =
    new URLSearchParams(`id=${location.hash.slice(1).replace(/[+&]/g, encodeURIComponent)}`).get('id') ?? '';
  const encoded = typed.replace(/[^\w.-]/gu, (character) => `~${character.codePointAt(0)?.toString(16)}~`);
  return document.getElementById(typed) ?? document.getElementById(encoded);
}

function followAddress() {
  const target = targetOfAddress();
  target?.dispatchEvent(new Event('reveal', { bubbles: true }));
  if (target?.matches('.matrix .entry')) setOpen(target, true);
  target?.scrollIntoView();
}

for (const link of document.querySelectorAll('.matrix .id')) link.setAttribute('aria-expanded', 'false');

document.addEventListener('click', (event) => {
  const clicked = event.target instanceof Element ? event.target : null;
  const row = clicked?.closest('.matrix .entry');
  const isOnId = clicked?.matches('.id');
  const isElsewhere = !isOnId && (clicked?.closest('a, .more') || getSelection()?.toString());
  // The address stays the same, so the browser will not tell of this click.
  if (!isOnId && location.hash && clicked?.closest('a')?.hash === location.hash) followAddress();
  if (!row || isElsewhere || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  setOpen(row, !row.classList.contains('unfolded'));
  history.replaceState(null, '', `#${row.id}`);
});

document.addEventListener(
  'toggle',
  ({ target }) => {
    if (target instanceof HTMLDetailsElement && target.open) fill(target);
  },
  true,
);

// search.js asks for this.
document.addEventListener('set-open', (event) => {
  if (event instanceof CustomEvent && event.target instanceof Element) setOpen(event.target, event.detail === true);
});

addEventListener('beforeprint', () => {
  const closed = [...document.querySelectorAll('details')].filter((fold) => !fold.open);
  for (const fold of closed) fold.open = true;
  document.querySelectorAll('details').forEach(fill);
  addEventListener('afterprint', () => closed.forEach((fold) => (fold.open = false)), { once: true });
});

addEventListener('hashchange', followAddress);
followAddress();
