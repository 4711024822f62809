// Tells whether a search is the whole name of a test, as a person types it or as a log prints it.

/**
 * All in lower case.
 * @typedef {{ owner: string, name: string, variant: string }} TestName
 */

/** A runner or our own log has printed it, with a status, a place or a message around the name. */
const PASTED =
  /›|::|^(failed|incomplete|passed|skipped|error) | (passed|failed|skipped|error|xfail|xpass) +(\(.*\) +)?\[ *\d+%\]$/;
const PARAMETERS = /(?<=\S) ?[[(].*[\])]$|\/\d+$/;

/**
 * `shown` is `owner › name on variant`, or only some of that.
 * @param {string} shown
 * @param {string[]} variants
 * @returns {TestName}
 */
export function testNameOf(shown, variants) {
  const variant = variants.find((one) => shown.endsWith(` on ${one}`)) ?? '';
  const parts = (variant ? shown.slice(0, -` on ${variant}`.length) : shown).toLowerCase().split(' › ');
  return { owner: parts.at(-2) ?? '', name: parts.at(-1) ?? '', variant: variant.toLowerCase() };
}

/**
 * Where a part stands in a text as whole words, or else -1.
 * @param {string} text
 * @param {string} part
 */
function positionOfWords(text, part) {
  for (let at = part ? text.indexOf(part) : -1; at >= 0; at = text.indexOf(part, at + 1))
    if (!/[\p{L}\p{N}_]/u.test(text.charAt(at - 1) + text.charAt(at + part.length))) return at;
  return -1;
}

/**
 * How well a text names a test: 0 if it does not, and more for each part of the name and the class that it holds.
 * @param {string} text
 * @param {boolean} isPasted
 * @param {TestName} test
 */
function scoreOf(text, isPasted, { owner, name: whole, variant }) {
  const name = text.includes(whole) ? whole : whole.replace(PARAMETERS, '');
  if (!text.includes(name)) return 0;
  const owners = owner.split(/[./\\]|::/).filter((part) => !/^(py|[cm]?[jt]sx?)$/.test(part));
  const lastOwner = owners.at(-1) ?? '';
  if (!isPasted) {
    const spellings = [name, `${owner}.${name}`, `${lastOwner}.${name}`, `${lastOwner}#${name}`];
    return spellings.includes(text) ? 1 : 0;
  }
  // The name follows its class, and the path after it may hold the name of another test.
  const start = Math.max(0, text.search(/›|::/));
  const rest = text.slice(start).replace(/ (·|-) (?!.*::).*/, (tail) => (name.includes(tail.slice(0, 3)) ? tail : ''));
  const at = positionOfWords(rest, name);
  const hasOtherParameters = name !== whole && /^[[/]/.test(rest.slice(at + name.length));
  const isQualified = start > 0 && owner !== '';
  if (at < 0 || hasOtherParameters || (isQualified && positionOfWords(text, lastOwner) < 0)) return 0;
  const known = [...owners, variant].filter((part) => positionOfWords(text, part) >= 0).length;
  return 100 * name.length + known;
}

/**
 * Gives a function that tells the tests which a text names, or nothing if it is the whole name of none of them.
 * @param {string} typed
 * @param {TestName[]} tests
 * @returns {((test: TestName) => boolean) | undefined}
 */
export function exactFinder(typed, tests) {
  const text = typed.trim().toLowerCase();
  const isPasted = PASTED.test(text);
  const best = text ? tests.reduce((highest, test) => Math.max(highest, scoreOf(text, isPasted, test)), 0) : 0;
  return best > 0 ? (test) => scoreOf(text, isPasted, test) >= best : undefined;
}
