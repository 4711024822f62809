import { partition, uniqueBy } from '../../base/collections.js';
import { shorten } from '../../base/text.js';
import type { Property } from '../../model/report-row.js';
import { markup, type Shown, small } from './html-syntax.js';

const MAX_PROPERTIES = 20;
const MAX_LENGTH = 200;

/** Tools copy their environment and their command line into reports, and either may hold a secret. */
const PRIVATE =
  /^env(?:iron(?:ment)?)?(?:[._:-]|$)|[._-]env[._]|(?:command|cmd)(?:.?lines?|s?$)|argv|args|arguments|token|passw|passphrase|pwd|secret|credential|(?:api|access|private|ssh).?key|authoriz|cookie|jwt|(?:^|[^a-z])(?:pass|pw|psk|pat|pin_?code)$/i;
/** Attributes of a suite or a test that only count, or that the page shows elsewhere. */
const BOOKKEEPING =
  /^(?:tests|failures|errors|skip|skips|skipped|disabled|ignored|flakes|assertions|hostname|id|package|xmlns.*|xsi:.*|xunit2rst .*)$/i;
/** Maven writes dozens of these, which would crowd out those of the project. */
const OF_JAVA = /^(?:java|jdk|sun|os|user|file|line|path|native|std(?:out|err|in)|surefire|maven|library|awt)\./;

/** The properties that a reader may see, each once, and how many others there are. Nothing, if there are none. */
export function propertyList(properties: readonly Property[]): Shown {
  const stated = properties.filter(({ name, value }) => value.trim() && !BOOKKEEPING.test(name));
  if (stated.length === 0) return false;
  const [hidden, fit] = partition(stated, ({ name }) => PRIVATE.test(name));
  const distinct = uniqueBy(fit, ({ name, value }) => `${name}\0${value}`);
  distinct.sort((left, right) => Number(OF_JAVA.test(left.name)) - Number(OF_JAVA.test(right.name)));
  const lines = distinct.slice(0, MAX_PROPERTIES).map(({ name, value, shown: blanked = value }) => {
    // The user in an address may be a token too.
    const shown = blanked.trim().replace(/(?<=:\/\/)[^/\s@]{1,500}@/g, '');
    return markup`<small class="fact">${shorten(name, MAX_LENGTH)}: ${shorten(shown, MAX_LENGTH)}</small> `;
  });
  const withheld = new Set(hidden.map(({ name }) => name)).size;
  return [
    lines,
    distinct.length > lines.length && markup`<small>${distinct.length - lines.length} more are left out.</small> `,
    withheld > 0 && small(`Withheld, since the name suggests a secret: ${withheld}`),
  ];
}
