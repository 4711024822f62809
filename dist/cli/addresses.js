// Follows the address of the page. What it leads to gets the event "reveal".

/**
 * For each step of the history, where the reader last was: an element, and how far down the window it stood.
 * @type {Map<unknown, { origin: Element, top: number }>}
 */
const places = new Map();
/** The state of the step that is shown. That of the history changes before we hear of it. */
let step = 0;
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
  if (!target && typed && typed !== 'top') searchFor(typed.replace(/^item-/, ''));
  if (!target) return;
  reveal(target);
  if (target.matches('.matrix .entry'))
    target.dispatchEvent(new CustomEvent('set-open', { bubbles: true, detail: true }));
  if (mayScroll) target.scrollIntoView();
}

/** @param {Element} origin */
function remember(origin) {
  if (history.state === step) places.set(step, { origin, top: origin.getBoundingClientRect().top });
}

function startStep() {
  step = Math.random();
  history.replaceState(step, '');
  remember(document.body);
}

/** After Back, a browser goes to the top of what the address names, and not to where the reader was. */
function returnOrFollow() {
  const place = places.get(history.state);
  if (!place) {
    followAddress();
    return startStep();
  }
  step = Number(history.state);
  reveal(place.origin);
  scrollBy(0, place.origin.getBoundingClientRect().top - place.top);
}

addEventListener('scroll', () => remember(document.body), { passive: true });
document.addEventListener('click', ({ target }) => {
  const link = target instanceof Element ? target.closest('a') : null;
  if (!link?.getAttribute('href')?.startsWith('#') || link.matches('.id')) return;
  // The address stays the same, so the browser will not tell of this click.
  if (link.hash === location.hash) return followAddress();
  // Following it may open rows above. A tree is drawn anew whenever it is shown, so its row stands for it.
  remember(link.closest('.entry') ?? link);
});

addEventListener('hashchange', returnOrFollow);
// After Back from another page, the browser puts the reader where they were.
const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
followAddress(navigation?.type !== 'back_forward');
startStep();
