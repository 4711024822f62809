// Builds the tree beneath a requirement when its row opens.

/** @typedef {[status: string, name: string, remark?: string, anchor?: string, children?: Child[], html?: string]} Branch */
/** @typedef {number | [number, string]} Child */
/**
 * @typedef {object} Drawing
 * @property {Set<number>} seen The items whose children this tree already shows.
 * @property {number} left How many more lines it may show unasked.
 * @property {boolean} isForPrint
 * @property {string} id Of its requirement.
 */

const LINES_AT_ONCE = 200;
/** @type {Record<string, string>} */
const TONES = { verified: 'good', passed: 'good', failed: 'bad', untested: 'none' };

/** @type {Branch[] | undefined} */
let branches;
/**
 * The branches that the search has found, and those together with all that lies above them.
 * @type {{ hits: Set<number>, ways: Set<number> }}
 */
let found = { hits: new Set(), ways: new Set() };

/**
 * On paper a text stands once. This has the requirement under which it does.
 * @type {Map<number, string>}
 */
const printed = new Map();

function allBranches() {
  /** @type {(json: string) => Branch[]} */
  const parse = JSON.parse;
  return (branches ??= parse(document.getElementById('trees')?.textContent ?? '[]'));
}

/**
 * @param {string} tag
 * @param {string} textContent
 */
function element(tag, textContent = '', className = '') {
  return Object.assign(document.createElement(tag), { textContent, className });
}

/**
 * @param {Child} child
 * @param {Drawing} drawing
 */
function lineOf(child, drawing) {
  const [index, weakness] = typeof child === 'number' ? [child] : child;
  const [status, name, remark = '', anchor, children = [], html] = allBranches()[index] ?? ['', ''];
  const label = element(found.hits.has(index) && !drawing.isForPrint ? 'mark' : 'span');
  label.append(anchor ? Object.assign(element('a', name), { href: `#${anchor}` }) : name);
  const line = element('li');
  line.append(
    element('b', status.charAt(0).toUpperCase() + status.slice(1), `is ${TONES[status] ?? 'open'}`),
    ' ',
    label,
    ' ',
    element('span', weakness ? `${remark} (${weakness})` : remark, 'muted'),
  );
  const printedUnder = drawing.isForPrint && html ? printed.get(index) : undefined;
  if (drawing.isForPrint && html && !printedUnder) printed.set(index, drawing.id);
  if (printedUnder) line.append(element('span', ` (details under ${printedUnder})`, 'muted'));
  // This markup is the report's own, and all text in it is escaped.
  else if (html) line.append(Object.assign(element('div', '', 'about'), { innerHTML: html }));
  if (children.length === 0) return line;
  // On paper, the tree of a requirement would be repeated under each one above it.
  if (drawing.isForPrint && anchor) line.append(element('span', ' (see its own row)', 'muted'));
  else if (drawing.seen.has(index)) line.append(element('span', ' (see above)', 'muted'));
  else {
    drawing.seen.add(index);
    addBranches(line.appendChild(element('ul', '', 'branches')), children, drawing);
  }
  return line;
}

/** @param {Child} child */
function indexOf(child) {
  return typeof child === 'number' ? child : child[0];
}

/**
 * During a search, only the ways to its hits are drawn unasked.
 * @param {Element} list
 * @param {Child[]} children
 * @param {Drawing} drawing
 */
function addBranches(list, children, drawing) {
  const ways = drawing.isForPrint ? [] : children.filter((child) => found.ways.has(indexOf(child)));
  const others = ways.length > 0 ? children.filter((child) => !found.ways.has(indexOf(child))) : children;
  addLines(list, [...ways, ...others], drawing, ways.length || children.length);
}

/**
 * @param {Element} list
 * @param {Child[]} children
 * @param {Drawing} drawing
 */
function addLines(list, children, drawing, most = children.length) {
  let done = 0;
  for (const child of children.slice(0, most)) {
    if (drawing.left-- <= 0) break;
    list.append(lineOf(child, drawing));
    done++;
  }
  if (done === children.length) return;
  const button = list
    .appendChild(element('li'))
    .appendChild(element('button', `Show more (${children.length - done} left)`));
  button.addEventListener('click', () => {
    button.parentElement?.remove();
    addLines(list, children.slice(done), { ...drawing, left: LINES_AT_ONCE });
    const next = list.children[list.children.length - 1];
    if (next instanceof HTMLElement) Object.assign(next, { tabIndex: -1 }).focus({ preventScroll: true });
  });
}

/**
 * @param {Element} holder
 * @param {boolean} isForPrint
 */
function draw(holder, isForPrint) {
  const index = Number(holder.getAttribute('data-tree'));
  const list = element('ul', '', 'tree');
  addBranches(list, allBranches()[index]?.[4] ?? [], {
    seen: new Set([index]),
    left: isForPrint ? Infinity : LINES_AT_ONCE,
    isForPrint,
    id: allBranches()[index]?.[1] ?? '',
  });
  holder.replaceChildren(...(list.children.length > 0 ? [list] : []));
}

document.addEventListener('unfold', ({ target }) => {
  const holder = target instanceof Element && target.querySelector('[data-tree]');
  if (holder) draw(holder, false);
});
addEventListener('beforeprint', () => {
  printed.clear();
  document.querySelectorAll('[data-tree]').forEach((holder) => draw(holder, true));
});
addEventListener('afterprint', () =>
  document.querySelectorAll('.unfolded [data-tree]').forEach((holder) => draw(holder, false)),
);

/** @type {(number[] | undefined)[] | undefined} */
let parents;

/** For each branch, those directly above it. */
function allParents() {
  if (parents) return parents;
  /** @type {(number[] | undefined)[]} */
  const above = allBranches().map(() => undefined);
  allBranches().forEach((branch, index) => {
    for (const child of branch[4] ?? []) {
      (above[indexOf(child)] ??= []).push(index);
    }
  });
  return (parents = above);
}

/** @type {string[] | undefined} */
let names;

/** An item that has a row of its own is found there, and not in the trees above it. */
function allNames() {
  return (names ??= allBranches().map(([, name, , anchor]) => (anchor?.startsWith('item-') ? '' : name)));
}

// In a large report, the first search would otherwise wait for these.
if ('requestIdleCallback' in window)
  for (const prepare of [allBranches, allParents, allNames]) requestIdleCallback(prepare);

/** @param {boolean[]} areHits One for each branch. */
function search(areHits) {
  const hits = new Set(areHits.flatMap((isHit, index) => (isHit ? index : [])));
  const ways = new Set(hits);
  for (const index of ways) allParents()[index]?.forEach((parent) => ways.add(parent));
  return { hits, ways };
}

document.addEventListener('search-beneath', (event) => {
  const { detail: hitsAmong } = /** @type {CustomEvent<false | ((names: string[]) => boolean[])>} */ (event);
  found = search(hitsAmong ? hitsAmong(allNames()) : []);
  for (const holder of document.querySelectorAll('[data-tree]'))
    holder.closest('.entry')?.toggleAttribute('data-found', found.ways.has(Number(holder.getAttribute('data-tree'))));
  document.querySelectorAll('.unfolded [data-tree]').forEach((holder) => draw(holder, false));
});
