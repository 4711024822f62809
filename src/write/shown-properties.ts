import { groupBy, partition } from '../base/collections.js';
import { shorten } from '../base/text.js';
import type { Property } from '../model/report-row.js';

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

/** The properties that a reader may see, each once. `leftOut` counts those that are too many, and `withheld` the private ones. */
export function shownProperties(all: readonly Property[]): { shown: Property[]; leftOut: number; withheld: number } {
  const stated = all.filter(({ name, value }) => value.trim() && !BOOKKEEPING.test(name));
  const [hidden, fit] = partition(stated, ({ name }) => PRIVATE.test(name));
  const distinct = [...groupBy(fit, ({ name, value }) => `${name}\0${value}`).values()].flatMap((same) =>
    same.slice(0, 1),
  );
  distinct.sort((left, right) => Number(OF_JAVA.test(left.name)) - Number(OF_JAVA.test(right.name)));
  return {
    shown: distinct.slice(0, MAX_PROPERTIES).map(({ name, value }) => ({
      name: shorten(name, MAX_LENGTH),
      // An address may hold a password.
      value: shorten(value.trim().replace(/(?<=:\/\/)[^/\s@]{1,500}@/g, ''), MAX_LENGTH),
    })),
    leftOut: Math.max(0, distinct.length - MAX_PROPERTIES),
    withheld: new Set(hidden.map(({ name }) => name)).size,
  };
}
