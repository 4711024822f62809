// Builds the tree beneath a requirement when its row opens.

/** @typedef {[status: string, name: string, remark?: string, anchor?: string, children?: Child[]]} Branch */
/** @typedef {number | [number, string]} Child */
/**
 * @typedef {object} Drawing
 * @property {Set<number>} seen The items whose children this tree already shows.
 * @property {number} left How many more lines it may show unasked.
 * @property {boolean} isForPrint
 */

const LINES_AT_ONCE = 200;
/** @type {Record<string, string>} */
const TONES = { verified: 'good', passed: 'good', failed: 'bad', untested: 'none' };

/** @type {Branch[] | undefined} */
let branches;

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
  const [status, name, remark = '', anchor, children = []] = allBranches()[index] ?? ['', ''];
  const line = element('li');
  line.append(
    element('b', status.charAt(0).toUpperCase() + status.slice(1), `is ${TONES[status] ?? 'open'}`),
    ' ',
    anchor ? Object.assign(element('a', name), { href: `#${anchor}` }) : name,
    ' ',
    element('span', weakness ? `${remark} (${weakness})` : remark, 'muted'),
  );
  if (children.length === 0) return line;
  // On paper, the tree of a requirement would be repeated under each one above it.
  if (drawing.isForPrint && anchor) line.append(element('span', ' (see its own row)', 'muted'));
  else if (drawing.seen.has(index)) line.append(element('span', ' (see above)', 'muted'));
  else {
    drawing.seen.add(index);
    addLines(line.appendChild(element('ul')), children, drawing);
  }
  return line;
}

/**
 * @param {Element} list
 * @param {Child[]} children
 * @param {Drawing} drawing
 */
function addLines(list, children, drawing) {
  let done = 0;
  for (const child of children) {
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
  addLines(list, allBranches()[index]?.[4] ?? [], {
    seen: new Set([index]),
    left: isForPrint ? Infinity : LINES_AT_ONCE,
    isForPrint,
  });
  holder.replaceChildren(...(list.children.length > 0 ? [list] : []));
}

document.addEventListener('unfold', ({ target }) => {
  const holder = target instanceof Element && target.querySelector('[data-tree]');
  if (holder) draw(holder, false);
});
addEventListener('beforeprint', () => document.querySelectorAll('[data-tree]').forEach((holder) => draw(holder, true)));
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
      const key = typeof child === 'number' ? child : child[0];
      if (!above[key]?.push(index)) above[key] = [index];
    }
  });
  return (parents = above);
}

// In a large report, the first search would otherwise wait for these.
if ('requestIdleCallback' in window) for (const prepare of [allBranches, allParents]) requestIdleCallback(prepare);

/**
 * The branches whose names hold all the words, and all that lie above those.
 * @param {string[]} words
 */
function branchesAbove(words) {
  /** @type {Set<number>} */
  const found = new Set();
  allBranches().forEach((branch, index) => {
    const name = branch[1].toLowerCase();
    if (words.every((word) => name.includes(word))) found.add(index);
  });
  for (const index of found) allParents()[index]?.forEach((parent) => found.add(parent));
  return found;
}

document.addEventListener('search-beneath', (event) => {
  const found = branchesAbove(
    String(event instanceof CustomEvent && event.detail)
      .toLowerCase()
      .split(/\s+/),
  );
  for (const holder of document.querySelectorAll('[data-tree]'))
    holder.closest('.entry')?.toggleAttribute('data-found', found.has(Number(holder.getAttribute('data-tree'))));
});
