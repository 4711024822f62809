// Words for what is open about an item itself.
import { groupBy, unique, without } from '../../base/collections.js';
import { count, listed, shorten, someOf } from '../../base/text.js';
import type { MissingTests } from '../../core/judge/missing-tests.js';
import type { Verdicts } from '../../core/judge/verdicts.js';
import type { Rewording, Waiting } from '../../model/lock.js';
import { type Demand, type RequiredTests, testsDemandedBy } from '../../model/rules.js';

const MAX_NAMES = 3;
const MAX_CAPTION_LENGTH = 80;

/** What an item itself still needs, as words to follow its ID. Empty if it needs nothing. */
export function describeOpenItem(id: string, verdicts: Verdicts): string {
  const [missing, waiting] = [verdicts.missingTestsOf(id), verdicts.waitOf(id)];
  return missing ? describeMissingTests(missing) : waiting ? describeWait(waiting) : '';
}

export function describeMissingTests(missing: MissingTests): string {
  if (missing.kind === 'behind plain links')
    return missing.untested.length > 0
      ? `also links to ${someOf(missing.untested, MAX_NAMES)}, which no test verifies`
      : 'reaches its tests only through :links:, which may just mean "see also"';
  if (missing.kind !== 'required') return missing.kind === 'any' ? 'is untested' : 'is verified only in part';
  const whole = missing.hasPartialLinks ? ' that verifies all of it' : '';
  const parts = missing.unmet.map(
    ({ rule, demands }) =>
      `no ${describeDemands(demands, rule, 'or').join(' and no ')}${whole}, which the rule for "${rule.written}" in required-tests demands`,
  );
  return `has ${parts.join(', and ')}`;
}

/** What a rule asks for, such as `one unit test on arm and riscv`. */
export function describeRule(rule: RequiredTests): string {
  const demands = describeDemands(testsDemandedBy(rule), rule, 'and').map((demand) => `one ${demand}`);
  return listed(demands, 'and');
}

/** Such as `direct unit test on arm or riscv`, once for each type. */
function describeDemands(demands: readonly Demand[], { isDirect }: RequiredTests, conjunction: 'and' | 'or'): string[] {
  return [...groupBy(demands, ({ type }) => type)].map(([type, ofType]) => {
    const variants = ofType.flatMap(({ variant }) => variant ?? []);
    const targets = variants.length > 0 && `on ${listed(variants, conjunction)}`;
    return [isDirect && 'direct', type, type !== 'review' && 'test', targets].filter(Boolean).join(' ');
  });
}

export function describeWait(waiting: Waiting): string {
  return `waits for "${confirmCommand([waiting.id])}", because ${whyItWaits(waiting)}`;
}

/** What changed since it was confirmed, as words to follow "because". */
export function whyItWaits(waiting: Waiting): string {
  const { rewording, rewordedParents, fewerTests, lostTests, changedTests, lostVariants, lostItems, isNew } = waiting;
  const lost =
    fewerTests === lostTests.length
      ? `the ${fewerTests === 1 ? 'test' : 'tests'} ${someOf(lostTests, MAX_NAMES)}`
      : `${count(fewerTests, 'test')}, since these are gone or renamed: ${someOf(lostTests, MAX_NAMES)}`;
  const clauses = [
    ...rewording.map(describeRewording),
    rewordedParents.length > 0 &&
      `${someOf(rewordedParents, MAX_NAMES)} above it ${rewordedParents.length === 1 ? 'was' : 'were'} reworded`,
    changedTests.length > 0 && `the code of ${someOf(changedTests, MAX_NAMES)} changed`,
    fewerTests > 0 && `it lost ${lost}`,
    ...[...groupBy(lostVariants, ({ variant }) => variant)].map(
      ([variant, tests]) =>
        `${someOf(
          tests.map(({ name }) => name),
          MAX_NAMES,
        )} no longer ${tests.length === 1 ? 'runs' : 'run'} on ${variant}`,
    ),
    lostItems.length > 0 &&
      `${someOf(lostItems, MAX_NAMES)} no longer ${lostItems.length === 1 ? 'lies' : 'lie'} beneath it`,
    isNew && 'its tests were never confirmed',
  ].filter((clause) => clause !== false);
  return listed(clauses, 'and');
}

/** A clause such as `its text changed`. */
export function describeRewording({ part, from, to, exportIs }: Rewording): string {
  if (part === 'caption') return `its caption changed${from && ` from "${shorten(from, MAX_CAPTION_LENGTH)}"`}`;
  if (part === 'asil') return `its ASIL changed from ${from || 'none'} to ${to || 'none'}`;
  if (part === 'files') {
    const names = [...without(to.split('\n'), from.split('\n')), ...without(from.split('\n'), to.split('\n'))].filter(
      Boolean,
    );
    return `the picture in ${someOf(unique(names.map((line) => line.slice(line.indexOf(' ') + 1))), MAX_NAMES)} changed`;
  }
  if (part === 'criteria') return 'its verification criteria changed';
  const source = exportIs === 'before' ? 'a JSON export' : 'the Sphinx sources';
  return exportIs ? `its text was confirmed from ${source}, which this run does not read` : 'its text changed';
}

/** The command that confirms some items, as a shell takes it. */
export function confirmCommand(ids: readonly string[]): string {
  const words = ids.map((id) => (/^[\w.:+@/-]+$/.test(id) ? id : `'${id.replaceAll("'", "'\\''")}'`));
  return ['xunit2rst confirm', ...words].join(' ');
}
