import { partition, without } from '../base/collections.js';
import { type Message, spell, type Spelling } from '../base/message.js';
import { count, shorten, someOf } from '../base/text.js';
import { LOCK_FILE } from '../config/settings.js';
import { type Changes, classifyChanges } from '../core/compare/changes.js';
import type { RuleChange } from '../core/compare/rules.js';
import type { ValueChange } from '../core/compare/wordings.js';
import { asilName, asilRank } from '../model/item.js';
import { isReviewOfItem } from '../model/run.js';
import { type Failures, runsByTest } from './by-cause.js';
import { attributeName } from './shown-attributes.js';

const MAX_VALUE_LENGTH = 300;
const MAX_IDS = 20;
/** These hold several entries, of which one may come while another goes. */
const LISTS = ['deviations', 'accept-gaps', 'required-tests', 'required-parents'];

/** `2 failed tests break 6 requirements (highest: ASIL B).` Nothing, if no requirement is broken. */
export function failureHeadline({ broken, breaking }: Failures): string | undefined {
  if (broken.length === 0) return undefined;
  const highest = asilName(broken.reduce((rank, { asil }) => Math.max(rank, asilRank(asil)), -1));
  const reviews = breaking.filter(({ runs }) => runs.some(isReviewOfItem)).length;
  const culprits = [
    reviews < breaking.length && count(breaking.length - reviews, 'failed test'),
    reviews > 0 && count(reviews, 'failed review'),
  ];
  const deed = `${culprits.filter(Boolean).join(' and ')} ${breaking.length === 1 ? 'breaks' : 'break'}`;
  return `${deed} ${count(broken.length, 'requirement')}${highest ? ` (highest: ${highest})` : ''}.`;
}

/** What the change did, in a few short lines of plain text. A test counts once, whatever its targets. */
export function changeHeadline(changes: Changes, failures: Failures): string {
  const of = classifyChanges(changes);
  const { tests } = changes;
  const lead = failureHeadline(failures);
  const [waiting, unverified] = partition(of.unverified, ({ id }) => changes.onlyWaiting.has(id));
  const ofRequirements = sentences('requirement', 'This change', [], of.fixed, [
    [unverified, 'is no longer verified', 'are no longer verified'],
    [waiting, 'only needs a confirmation', 'only need a confirmation'],
    [of.droppedFailure, 'lost a test that failed', 'lost tests that failed'],
    [
      of.droppedSkip,
      'is verified only because it lost a test that had not run, which is no fix',
      'are verified only because they lost tests that had not run, which is no fix',
    ],
    [of.reworded, 'was reworded', 'were reworded'],
    [without(of.lostTest, [...of.droppedFailure, ...of.droppedSkip]), 'lost a test', 'lost tests'],
    [of.removed, 'was removed', 'were removed'],
    [of.verified, 'is now verified', 'are now verified'],
    [of.added.filter(({ to }) => to === 'untested'), 'is new and has no test', 'are new and have no test'],
    [of.added.filter(({ to }) => to !== 'untested'), 'is new', 'are new'],
    [of.other, 'is still not verified, for another reason', 'are still not verified, for other reasons'],
  ]);
  const subject = ofRequirements.startsWith('This change') ? 'It' : 'This change';
  const ofTests = sentences('test', subject, lead ? [] : failures.others, runsByTest(tests.fixed), [
    [lead ? failures.others : [], 'also fails now', 'also fail now'],
    [changes.lostVariants, 'no longer runs on one of its variants', 'no longer run on one of their variants'],
    [runsByTest(changes.changedTests), 'has changed code', 'have changed code'],
    [
      runsByTest(
        without(
          tests.removed,
          changes.lostVariants.map(({ before }) => before),
        ),
      ),
      'is gone from the reports',
      'are gone from the reports',
    ],
    [runsByTest(tests.skipped), 'is now skipped', 'are now skipped'],
    [runsByTest(tests.added), 'is new', 'are new'],
  ]);
  const { length: reworded } = changes.rewordedTestCases;
  const ofTestCases = reworded > 0 && `${count(reworded, 'test case')} ${reworded === 1 ? 'was' : 'were'} reworded.`;
  const nothing = `This change alters no result${changes.isTraced ? ' and no requirement' : ''}.`;
  return [lead, ofRequirements, ofTests, ofTestCases].filter(Boolean).join('\n') || nothing;
}

type Clause = [those: unknown[], ofOne: string, ofSeveral: string];

function sentences(noun: string, subject: string, broken: unknown[], fixed: unknown[], clauses: Clause[]): string {
  const amount = ({ length }: unknown[]): string => count(length, noun);
  const deeds = [broken.length > 0 && `breaks ${amount(broken)}`, fixed.length > 0 && `fixes ${amount(fixed)}`];
  const done = deeds.filter(Boolean).join(' and ');
  const rest = clauses.flatMap(([those, ofOne, ofSeveral]) =>
    those.length > 0 ? `${amount(those)} ${those.length === 1 ? ofOne : ofSeveral}` : [],
  );
  return [done && `${subject} ${done}.`, rest.length > 0 && `${rest.join(', ')}.`].filter(Boolean).join(' ');
}

export function describeNoBaseline(why: Message, spelling?: Spelling): string {
  return `No baseline was found, so the run cannot tell new failures from old ones. ${spell(why, spelling)}`;
}

/** What a change does to the gates, the rules and the lock, as a line of plain text for each. */
export function ruleChangeLines({ rules, confirmed, unconfirmed }: Changes): string[] {
  return [
    ...rules.flatMap(describeRuleChange),
    ...(confirmed.length > 0 ? [`It confirms ${someOf(confirmed, MAX_IDS)}.`] : []),
    ...(unconfirmed.length > 0 ? [`It removes ${someOf(unconfirmed, MAX_IDS)} from ${LOCK_FILE}.`] : []),
  ];
}

function describeRuleChange({ key, removed, added }: RuleChange): string[] {
  if (key === LOCK_FILE && added.length > 0) return [`It adds the file ${key}.`];
  if (key === LOCK_FILE) return [`It deletes or ignores ${key}, so nothing waits for confirmation any more.`];
  const before = removed.map((value) => shorten(value, MAX_VALUE_LENGTH));
  const now = added.map((value) => shorten(value, MAX_VALUE_LENGTH));
  if (before.length === 1 && now.length === 1 && !LISTS.includes(key))
    return [`It changes ${key}: ${before[0]} → ${now[0]}`];
  return [...now.map((value) => `It adds ${key}: ${value}`), ...before.map((value) => `It removes ${key}: ${value}`)];
}

/** `ASIL B → QM; status draft → approved`. */
export function describeValueChanges(values: readonly ValueChange[]): string {
  const shown = (value: string): string =>
    value.includes(' ') ? `"${shorten(value, MAX_VALUE_LENGTH)}"` : value.replace(/^ASIL_/, '') || 'none';
  return values.map(({ name, from, to }) => `${attributeName(name)} ${shown(from)} → ${shown(to)}`).join('; ');
}
