// Searches and filters the entries of each section, and shows them a page at a time.
import { exactFinder, testNameOf } from './test-names.js';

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

/** @type {(json: string) => string[]} */
const parseList = JSON.parse;
const VARIANTS = parseList(document.getElementById('trees')?.dataset.variants ?? '[]');

/** @param {string} html */
function textOfSource(html) {
  return html
    .replace(/<\/?a\b[^>]*>/g, '')
    .replace(/<[^>]*>/g, ' ')
    .replaceAll('&quot;', '"')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&');
}

/** Opening a fold replaces its source, and the search must not depend on that. */
const FOLDS = [...document.querySelectorAll('#tests .entry')].map((fold) => ({
  fold,
  source: fold.querySelector('noscript')?.textContent ?? '',
}));

/** For each fold, the name of each test, and its text with its report and its suite. */
const testsByFold = preparedWhenIdle(() =>
  FOLDS.map(({ fold, source }) => {
    const [suite = '', report = ''] = ['summary b', '.report'].map((part) => fold.querySelector(part)?.textContent);
    const variant = VARIANTS.find((one) => report.endsWith(` on ${one}`))?.toLowerCase() ?? '';
    const rows = source.split('<tr><td>').slice(1);
    return rows.map((row) => {
      const [result = '', cell = '', ...others] = row.split('<td>');
      const text = `${textOfSource(result)} ${report} ${suite}.${textOfSource([cell, ...others].join(' '))}`;
      const name = testNameOf(`${suite} › ${textOfSource(cell.replace(/<small[^]*/, ''))}`, []);
      return { ...name, variant, text: text.replaceAll(' › ', '.').toLowerCase() };
    });
  }),
);

/**
 * A filter only narrows: a row is found if it has the tags, and the words stand in it or in a test beneath it.
 * @param {Element} section
 * @param {Element[]} rows
 * @returns {(typed: string) => Found}
 */
function requirementFinder(section, rows) {
  /**
   * The parents of an item would drown it, and its tree is there only once it has been opened.
   * @param {string} selector
   */
  const textsAt = (selector) =>
    rows.map((row) =>
      [...row.querySelectorAll(selector)]
        .map(({ textContent }) => textContent)
        .join(' ')
        .replace(row.querySelector('.parents')?.textContent ?? '', '')
        .replaceAll(' › ', '.')
        .toLowerCase(),
    );
  const ownTexts = preparedWhenIdle(() => textsAt('th, .more > td > :not([data-tree])'));
  const texts = preparedWhenIdle(() => textsAt('tr:first-child, .more > td > :not([data-tree])'));

  return (typed) => {
    const tags = [...section.querySelectorAll('select')].flatMap(({ value }) => value || []);
    const words = wordsOf(typed);
    let isExact = false;
    /** @param {string[]} names */
    function hitsAmong(names) {
      const tests = names.map((name) => testNameOf(name, VARIANTS));
      const isNamed = exactFinder(typed, [...tests, ...testsByFold().flat()]);
      isExact = isNamed !== undefined;
      return isNamed
        ? tests.map(isNamed)
        : names.map((name) => holdsAll(name.replace(' › ', '.').toLowerCase(), words));
    }
    // tree.js marks the rows that have a hit beneath them.
    section.dispatchEvent(new CustomEvent('search-beneath', { bubbles: true, detail: words.length > 0 && hitsAmong }));
    /** @param {number} index */
    const holdsWords = (index) => holdsAll((isExact ? ownTexts : texts)()[index] ?? '', words);
    const entries = rows.filter(
      (row, index) =>
        tags.every((tag) => row.getAttribute('data-tags')?.split(' ').includes(tag)) &&
        (words.length === 0 || row.hasAttribute('data-found') || holdsWords(index)),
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
 * @param {Element} section
 * @param {Element[]} folds
 * @returns {(typed: string) => Found}
 */
function testFinder(section, folds) {
  /** @type {Map<Element, boolean[]>} */
  let hits = new Map();
  /** @param {Element} fold */
  function hideOthers(fold) {
    fold
      .querySelectorAll('tbody tr')
      .forEach((row, index) => row.classList.toggle('off', hits.get(fold)?.[index] === false));
  }
  section.addEventListener('unfold', ({ target }) => target instanceof Element && hideOthers(target));

  return (typed) => {
    const words = wordsOf(typed);
    const searched = words.length > 0 ? folds : [];
    const isNamed = words.length > 0 ? exactFinder(typed, testsByFold().flat()) : undefined;
    /** @param {number} index */
    const hitsIn = (index) => testsByFold()[index]?.map((test) => isNamed?.(test) ?? holdsAll(test.text, words)) ?? [];
    hits = new Map(searched.map((fold, index) => [fold, hitsIn(index)]));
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
    found = find(input.value);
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
