// Searches and filters the entries of each section, and shows them a page at a time.

/**
 * What a search found in a section.
 * @typedef {object} Found
 * @property {Element[]} entries
 * @property {Element[]} toOpen Those in which the hit cannot be seen while they are closed.
 * @property {string} tally
 */

/** The style sheet shows as many before this script has run. */
const PAGE = 100;
const MOST_OPENED = 20;
/** A fold is parsed all at once. */
const MOST_TESTS_OPENED = 2000;
const SOURCE_FILE = /^(?:[^:]*[\\/])?([^\\/:]+)\.(?:py|robot|c|cc|cpp|[jt]sx?|go|rs|java|rb)(?::\d+)?(?=::|$)/;

/**
 * A runner prints `tests/test_door.py::test_locks` or `DoorTest#locks`, and a report has only the name of that file.
 * The comment prints `test_door › test_locks on arm and riscv`, which no single result holds.
 * @param {string} typed
 */
function wordsOf(typed) {
  return typed
    .toLowerCase()
    .replace(/(?<=› .*) on \S+(?:, \S+)* and \S+\s*$/, '')
    .split(/\s+/)
    .flatMap((word) => word.replace(SOURCE_FILE, '$1').split(/::|(?<=\w)#(?=[a-z])|›/))
    .filter(Boolean);
}

/**
 * @param {string} text
 * @param {string[]} words
 */
function holdsAll(text, words) {
  return words.every((word) => text.includes(word));
}

/**
 * @template Value
 * @param {() => Value} make
 */
function preparedWhenIdle(make) {
  /** @type {Value | undefined} */
  let value;
  const get = () => (value ??= make());
  if ('requestIdleCallback' in window) requestIdleCallback(get);
  return get;
}

/**
 * A filter only narrows: a row is found if it has the tags, and the words stand in it or in a test beneath it.
 * @param {Element} section
 * @param {Element[]} rows
 * @returns {(words: string[]) => Found}
 */
function requirementFinder(section, rows) {
  // The children of an item would otherwise drown it.
  const texts = preparedWhenIdle(() =>
    rows.map((row) =>
      row.textContent
        .replace(row.querySelector('.parents')?.textContent ?? '', '')
        .replaceAll(' › ', '.')
        .toLowerCase(),
    ),
  );
  return (words) => {
    const tags = [...section.querySelectorAll('select')].flatMap(({ value }) => value || []);
    // tree.js marks the rows that have the words beneath them.
    section.dispatchEvent(new CustomEvent('search-beneath', { bubbles: true, detail: words.join(' ') }));
    const entries = rows.filter(
      (row, index) =>
        tags.every((tag) => row.getAttribute('data-tags')?.split(' ').includes(tag)) &&
        (words.length === 0 || row.hasAttribute('data-found') || holdsAll(texts()[index] ?? '', words)),
    );
    const toOpen = entries.filter((row) => row.hasAttribute('data-found')).slice(0, MOST_OPENED);
    return {
      entries,
      toOpen,
      tally: entries.length < rows.length ? `${entries.length} of ${rows.length} requirements` : '',
    };
  };
}

/**
 * The text of each test in a fold, with its report and its suite. A closed fold has only its source, which is not parsed.
 * @param {Element} fold
 */
function testsIn(fold) {
  const [suite, report] = ['summary b', '.report'].map((part) => fold.querySelector(part)?.innerHTML ?? '');
  const source = fold.querySelector('noscript')?.textContent ?? fold.querySelector('tbody')?.innerHTML ?? '';
  return source
    .replace(/<\/?a\b[^>]*>/g, '')
    .replace(/<tr><td>([^]*?)<td>/g, (_, result) => `\0${result} ${report} ${suite}.`)
    .replace(/<[^>]*>/g, ' ')
    .replaceAll('&quot;', '"')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&')
    .replaceAll(' › ', '.')
    .toLowerCase()
    .split('\0')
    .slice(1);
}

/**
 * @param {Element} section
 * @param {Element[]} folds
 * @returns {(words: string[]) => Found}
 */
function testFinder(section, folds) {
  const texts = preparedWhenIdle(() => folds.map(testsIn));
  /** @type {Map<Element, boolean[]>} */
  let hits = new Map();

  /** @param {Element} fold */
  function hideOthers(fold) {
    fold
      .querySelectorAll('tbody tr')
      .forEach((row, index) => row.classList.toggle('off', hits.get(fold)?.[index] === false));
  }
  section.addEventListener('unfold', ({ target }) => target instanceof Element && hideOthers(target));

  return (words) => {
    const searched = words.length > 0 ? folds : [];
    hits = new Map(searched.map((fold, index) => [fold, texts()[index]?.map((text) => holdsAll(text, words)) ?? []]));
    section.querySelectorAll('details[open]').forEach(hideOthers);
    if (words.length === 0) return { entries: folds, toOpen: [], tally: '' };

    const entries = folds.filter((fold) => hits.get(fold)?.includes(true));
    let parsed = 0;
    const toOpen = entries
      .slice(0, MOST_OPENED)
      .filter((fold) => (parsed += hits.get(fold)?.length ?? 0) <= MOST_TESTS_OPENED);
    const all = [...hits.values()].flat();
    return { entries, toOpen, tally: `${all.filter(Boolean).length} of ${all.length} tests` };
  };
}

/**
 * @param {Element} entry
 * @param {boolean} isOpen
 */
function setOpen(entry, isOpen) {
  if (entry instanceof HTMLDetailsElement) entry.open = isOpen;
  else entry.dispatchEvent(new CustomEvent('set-open', { bubbles: true, detail: isOpen }));
}

/** @param {Element} section */
function enable(section) {
  const entries = [...section.querySelectorAll('.entry')];
  const [input, output] = [section.querySelector('input'), section.querySelector('output')];
  const more = Object.assign(document.createElement('button'), { className: 'show-more' });
  const find = input && (section.id === 'requirements' ? requirementFinder : testFinder)(section, entries);
  /** @type {Found} */
  let found = { entries, toOpen: [], tally: '' };
  /** @type {Element[]} */
  let opened = [];
  /** The entry that an address led to, which is shown until the next search. */
  let revealed = /** @type {Element | undefined} */ (undefined);
  let limit = PAGE;
  let question = '';

  function show() {
    const shown = new Set([...found.entries.slice(0, limit), revealed]);
    for (const entry of entries) entry.classList.toggle('on', shown.has(entry));
    section.classList.add('paged');
    more.hidden = found.entries.length <= limit;
    more.textContent = `Show more (${found.entries.length - limit} left)`;
    const isExtra = revealed !== undefined && !found.entries.includes(revealed);
    if (output) output.value = found.tally + (isExtra ? ', and the one that you opened' : '');
  }

  function search() {
    const asked = [...section.querySelectorAll('input'), ...section.querySelectorAll('select')].map(
      ({ value }) => value,
    );
    if (!find || asked.join('') === question) return;
    [question, limit, revealed] = [asked.join(''), PAGE, undefined];
    for (const entry of opened) setOpen(entry, false);
    found = find(wordsOf(input.value));
    opened = found.toOpen.filter((entry) => !entry.matches('[open], .unfolded'));
    for (const entry of opened) setOpen(entry, true);
    show();
  }

  section.append(more);
  section.addEventListener('input', search);
  section.addEventListener('reveal', ({ target }) => {
    revealed = entries.find((entry) => entry === target);
    show();
  });
  // After Back, a browser fills the form in again without an event of its own.
  for (const event of ['pageshow', 'popstate']) addEventListener(event, () => setTimeout(search));
  more.addEventListener('click', () => {
    const next = found.entries[limit]?.querySelector('a, summary');
    limit *= 3;
    show();
    if (next instanceof HTMLElement) next.focus();
  });
  show();
}

document.querySelectorAll('section:has(.entry)').forEach(enable);
