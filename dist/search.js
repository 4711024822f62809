// Searches and filters the entries of each section, and shows them a page at a time.

/** The style sheet shows as many before this script has run. */
const PAGE = 100;
const FOLDS_OPENED_BY_SEARCH = 5;

/** @param {Element} entry */
function textOf(entry) {
  const source = entry.querySelector('noscript')?.textContent;
  if (source === undefined)
    return (
      entry.matches('details') ? entry.innerHTML.replace(/<[^>]*>/g, ' ') : escaped(entry.textContent)
    ).toLowerCase();
  return `${escaped(entry.querySelector('summary')?.textContent ?? '')} ${source.replace(/<[^>]*>/g, ' ').replaceAll('&quot;', '"')}`.toLowerCase();
}

/**
 * A closed fold is searched in its source, so all text is compared in that form.
 * @param {string} text
 */
function escaped(text) {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** @param {Element} section */
function enable(section) {
  const entries = [...section.querySelectorAll('.entry')];
  const [input, output] = [section.querySelector('input'), section.querySelector('output')];
  const selects = [...section.querySelectorAll('select')];
  const more = Object.assign(document.createElement('button'), { className: 'show-more' });
  /** @type {string[] | undefined} */
  let texts;
  /** @type {Element[]} */
  let opened = [];
  let limit = PAGE;

  const wordsNow = () =>
    escaped(input?.value ?? '')
      .toLowerCase()
      .split(/\s+/)
      .filter(Boolean);

  /** @param {Element} fold */
  function filterRows(fold) {
    const summary = escaped(fold.querySelector('summary b')?.textContent ?? '');
    const words = wordsNow();
    const rows = [...fold.querySelectorAll('.tests tbody tr')];
    const isFound = rows.map((row) => {
      const text = `${summary} ${escaped([...row.children].map((cell) => cell.textContent).join(' '))}`.toLowerCase();
      return words.every((word) => text.includes(word));
    });
    rows.forEach((row, index) => row.classList.toggle('off', !isFound[index] && isFound.includes(true)));
  }

  function show() {
    const words = wordsNow();
    const tags = selects.flatMap(({ value }) => value || []);
    if (words.length > 0) texts ??= entries.map(textOf);
    const isTagged = entries.map((entry) =>
      tags.every((tag) => entry.getAttribute('data-tags')?.split(' ').includes(tag)),
    );
    const direct = entries.filter(
      (_, index) => isTagged[index] && words.every((word) => texts?.[index]?.includes(word)),
    );
    const isBeneath = direct.length === 0 && words.length > 0 && section.id === 'requirements';
    // tree.js marks the rows that have the words beneath them.
    if (isBeneath) section.dispatchEvent(new CustomEvent('search-beneath', { bubbles: true, detail: input?.value }));
    const found = isBeneath
      ? entries.filter((entry, index) => isTagged[index] && entry.hasAttribute('data-found'))
      : direct;
    const shown = new Set(found.slice(0, limit));
    for (const entry of entries) entry.classList.toggle('on', shown.has(entry));
    section.classList.add('paged');
    more.hidden = found.length <= limit;
    more.textContent = `Show more (${found.length - limit} left)`;
    const noun = entries[0]?.matches('details') ? 'suites' : 'requirements';
    if (output)
      output.value =
        found.length < entries.length
          ? `${found.length} of ${entries.length} ${noun}${isBeneath && found.length > 0 ? ', by what lies beneath them' : ''}`
          : '';
    return found;
  }

  function search() {
    limit = PAGE;
    const folds = show().filter((entry) => entry.matches('details'));
    for (const fold of opened) fold.removeAttribute('open');
    opened = wordsNow().length > 0 ? folds.slice(0, FOLDS_OPENED_BY_SEARCH) : [];
    for (const fold of opened) fold.setAttribute('open', '');
    section.querySelectorAll('details[open]').forEach(filterRows);
  }

  section.append(more);
  section.addEventListener('input', search);
  section.addEventListener('unfold', ({ target }) => target instanceof HTMLDetailsElement && filterRows(target));
  more.addEventListener('click', () => {
    const first = limit;
    limit *= 3;
    const next = show()[first]?.querySelector('a, summary');
    if (next instanceof HTMLElement) next.focus();
  });
  show();
}

document.querySelectorAll('section:has(.entry)').forEach(enable);
