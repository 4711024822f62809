import { lazily, unique } from '../base/collections.js';
import { type Message, spell, type Spelling } from '../base/message.js';
import { count } from '../base/text.js';
import { type Changes, classifyChanges, droppedFailures } from '../compare/changes.js';
import type { Trace } from '../judge/trace.js';
import { describeRun } from '../model/runs.js';

/** What the change did, in a few short sentences of plain text. */
export function changeHeadline(changes: Changes): string {
  const of = classifyChanges(changes);
  const { tests } = changes;
  const ofRequirements = sentences('requirement', 'This change', of.broken, of.fixed, [
    [of.unverified, 'is no longer verified', 'are no longer verified'],
    [of.droppedFailure, 'lost a test that failed', 'lost tests that failed'],
    [of.reworded, 'was reworded', 'were reworded'],
    [of.lostTest.filter((change) => droppedFailures(change).length === 0), 'lost a test', 'lost tests'],
    [of.removed, 'was removed', 'were removed'],
    [of.verified, 'is now verified', 'are now verified'],
    [of.added, 'is new', 'are new'],
    [of.other, 'is still not verified, for another reason', 'are still not verified, for other reasons'],
  ]);
  const ofTests = sentences('test', ofRequirements ? 'It' : 'This change', tests.broken, tests.fixed, [
    [tests.removed, 'is gone', 'are gone'],
    [tests.skipped, 'is now skipped', 'are now skipped'],
    [tests.added, 'is new', 'are new'],
  ]);
  const ofTestCases = sentences(
    'test case',
    '',
    [],
    [],
    [[changes.rewordedTestCases, 'was reworded', 'were reworded']],
  );
  const nothing = `This change alters no result${changes.isTraced ? ' and no requirement' : ''}.`;
  return [ofRequirements, ofTests, ofTestCases].filter(Boolean).join('\n') || nothing;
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
  return `No baseline, so nothing is called new. ${spell(why, spelling)}`;
}

/** The names of the tests beneath each of some requirements. */
export function testsToRevisit({ verdicts }: Trace, most: number): (id: string) => string[] {
  const beneath = lazily(() => verdicts.runsBeneath(most));
  return (id) => unique((beneath().get(id) ?? []).map(describeRun));
}
