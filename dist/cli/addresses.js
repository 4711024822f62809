// Follows the address of the page. What it leads to gets the event "reveal".

/**
 * For each step of the history, the link by which the reader left it, and how far down the window that stood.
 * @type {{ origin: Element, top: number }[]}
 */
const departures = [];
const notice = Object.assign(document.createElement('p'), { id: 'no-row', className: 'notice' });

function typedAddress() {
  return new URLSearchParams(`id=${location.hash.slice(1).replace(/[+&]/g, encodeURIComponent)}`).get('id') ?? '';
}

/**
 * An address that a person typed has the ID of its item as it stands. This encodes it as `anchorOf` does.
 * @param {string} typed
 */
function targetOf(typed) {
  const encoded = typed.replace(/[^\w.-]/gu, (character) => `~${character.codePointAt(0)?.toString(16)}~`);
  return (
    document.getElementById(typed) ?? document.getElementById(encoded) ?? document.getElementById(`item-${encoded}`)
  );
}

/** @param {Element} target */
function reveal(target) {
  target.dispatchEvent(new Event('reveal', { bubbles: true }));
}

/**
 * A test case, or an item that is not counted, has no row. The search finds it in the trees of the requirements.
 * @param {string} id
 */
function searchFor(id) {
  const input = document.querySelector('input');
  const ask = (value = '') =>
    input && Object.assign(input, { value }).dispatchEvent(new Event('input', { bubbles: true }));
  ask(id);
  const isNamed = Boolean(input?.closest('section')?.querySelector('.entry.on'));
  if (!isNamed) ask();
  notice.textContent = `This report has no row for ${id}.${isNamed ? ' The search shows where it is named.' : ''}`;
  (input?.closest('.controls') ?? document.querySelector('main'))?.before(notice);
  notice.scrollIntoView();
}

function followAddress(mayScroll = true) {
  const typed = typedAddress();
  const target = targetOf(typed);
  notice.remove();
  history.replaceState(history.state ?? 'visited', '');
  if (!target && typed && typed !== 'top') searchFor(typed.replace(/^item-/, ''));
  if (!target) return;
  reveal(target);
  if (target.matches('.matrix .entry'))
    target.dispatchEvent(new CustomEvent('set-open', { bubbles: true, detail: true }));
  if (mayScroll) target.scrollIntoView();
}

/** Rows may have opened since the reader left, so the position that the browser remembers is not enough. */
function returnOrFollow() {
  const departure = departures[Number(history.state)];
  // After Back or Forward, the browser has put the reader where they were.
  if (history.state === null || !departure) return followAddress(history.state === null);
  reveal(departure.origin);
  scrollBy(0, departure.origin.getBoundingClientRect().top - departure.top);
}

document.addEventListener('click', ({ target }) => {
  const link = target instanceof Element ? target.closest('a') : null;
  if (!link?.getAttribute('href')?.startsWith('#') || link.matches('.id')) return;
  // The address stays the same, so the browser will not tell of this click.
  if (link.hash === location.hash) return followAddress();
  // A tree is drawn anew whenever it is shown, so its row stands for it.
  const origin = link.closest('.entry') ?? link;
  history.replaceState(departures.push({ origin, top: origin.getBoundingClientRect().top }) - 1, '');
});

addEventListener('hashchange', returnOrFollow);
// After Back from another page, the browser puts the reader where they were.
const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
followAddress(navigation?.type !== 'back_forward');
