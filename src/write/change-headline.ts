import { type Message, spell, type Spelling } from '../base/message.js';
import { count } from '../base/text.js';
import { type Changes, classifyChanges, droppedFailures } from '../core/compare/changes.js';
import { asilName, asilRank } from '../model/asil.js';
import { isReviewOfItem } from '../model/runs.js';
import { type Failures, runsByTest } from './by-cause.js';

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
  const ofRequirements = sentences('requirement', 'This change', [], of.fixed, [
    [of.unverified, 'is no longer verified', 'are no longer verified'],
    [of.droppedFailure, 'lost a test that failed', 'lost tests that failed'],
    [of.reworded, 'was reworded', 'were reworded'],
    [of.lostTest.filter((change) => droppedFailures(change).length === 0), 'lost a test', 'lost tests'],
    [of.removed, 'was removed', 'were removed'],
    [of.verified, 'is now verified', 'are now verified'],
    [of.added.filter(({ to }) => to === 'untested'), 'is new and has no test', 'are new and have no test'],
    [of.added.filter(({ to }) => to !== 'untested'), 'is new', 'are new'],
    [of.other, 'is still not verified, for another reason', 'are still not verified, for other reasons'],
  ]);
  const subject = ofRequirements.startsWith('This change') ? 'It' : 'This change';
  const ofTests = sentences('test', subject, lead ? [] : failures.others, runsByTest(tests.fixed), [
    [lead ? failures.others : [], 'also fails now', 'also fail now'],
    [runsByTest(tests.removed), 'is gone', 'are gone'],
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
  let isNounSaid = false;
  function amount({ length }: unknown[]): string {
    const words = isNounSaid ? String(length) : count(length, noun);
    isNounSaid = true;
    return words;
  }
  const deeds = [broken.length > 0 && `breaks ${amount(broken)}`, fixed.length > 0 && `fixes ${amount(fixed)}`].filter(
    Boolean,
  );
  const rest = clauses.flatMap(([those, ofOne, ofSeveral]) =>
    those.length > 0 ? `${amount(those)} ${those.length === 1 ? ofOne : ofSeveral}` : [],
  );
  return [deeds.length > 0 && `${subject} ${deeds.join(' and ')}.`, rest.length > 0 && `${rest.join(', ')}.`]
    .filter(Boolean)
    .join(' ');
}

export function describeNoBaseline(why: Message, spelling?: Spelling): string {
  return `No baseline was found, so the run cannot tell new failures from old ones. ${spell(why, spelling)}`;
}
