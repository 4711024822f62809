import { unique } from '../../base/collections.js';
import { type Message, say } from '../../base/message.js';
import { count, listed, someOf } from '../../base/text.js';
import { FILE_OF_RULES, option } from '../../config/mention.js';
import type { Advice } from '../../core/finding.js';
import { describePlace, relativePath } from '../../host/paths.js';
import type { Place } from '../../model/place.js';
import { type AppliedDeviation, type Deviation, PLACEHOLDER_REASON, type TrialRules } from '../../model/rules.js';
import { subjectOf } from '../../model/run.js';
import { shownName } from '../../model/test.js';
import { reasonOfDeviation, subjectOfDeviation } from '../deviation-words.js';
import { confirmCommand } from './item-words.js';
import { describeAge } from './run-words.js';

export const ADD_THE_LABEL = say`If it states a link, add it to "link-properties" in ${FILE_OF_RULES}, beside the other labels that you use.`;
export const TELL_THEM_APART =
  'Put the file or the class of each test into the ID of its test case, or have the test name its test case.';
const CORRECT_REGEXES = 'Check its keys and its regexes, which must match from the start of an ID or a value.';

export function wordsOfAdvice(advice: Advice, workspace: string): [message: Message, cure?: Message] {
  const at = (place: Place): string => describePlace(place, workspace);
  switch (advice.code) {
    case 'fits several':
      return [
        `The test ${shownName(advice.subject)} fits ${listed(advice.ids, 'and')} equally, so its pass counts for none of them.`,
        TELL_THEM_APART,
      ];
    case 'guessed prefix': {
      const pairs = unique(advice.runs.map((run) => `${subjectOf(run).name} on ${run.caseId}`));
      return [
        `The prefix ${advice.subject} was only guessed from the name of a suite, so these tests do not report on the items that happen to have their IDs: ${someOf(pairs, 3)}.`,
        say`If those items are test cases, set ${option('prefix', advice.subject)}, and otherwise ${option('prefix', 'UTEST-')}.`,
      ];
    }
    case 'guessed type':
      return [
        `${advice.subject.name} is taken for a report of ${advice.subject.naming.type} tests, so its tests do not report on ${someOf(advice.ids, 3)}.`,
        say`If it holds ${advice.type} tests, set ${option('type', advice.type)}.`,
      ];
    case 'unread property':
      return [
        `The property "${advice.subject}" holds ${someOf(advice.ids, 3)}, and is not read as a link.`,
        say`If it says what a test verifies, list it under "link-properties" in ${FILE_OF_RULES}, with the other names that you use.`,
      ];
    case 'unread label': {
      const { place, label, ids } = advice.subject;
      return [`${at(place)}: "${label}" is no label for links, so ${someOf(ids, 3)} is only mentioned.`, ADD_THE_LABEL];
    }
    case 'computed links':
      return [
        `The links at ${someOf(unique(advice.subject.map(at)), 3)} are computed, and the reports do not hold them.`,
        'Write their IDs as literal strings, or have the tests record them as properties.',
      ];
    case 'too old': {
      const { subject, runs, maxAge } = advice;
      return [
        `${count(runs.length, 'test')} in ${relativePath(workspace, subject)} ${describeAge(runs[0]?.stamp, maxAge)}, and so ${runs.length === 1 ? 'proves' : 'prove'} nothing.`,
        'Run those tests again.',
      ];
    }
    case 'no requirement selected':
      return [
        `The rule for "${advice.subject.written}" in required-tests matches no requirement, so it demands nothing.`,
        advice.informative.length > 0
          ? `It matches ${someOf(advice.informative, 3)}. To count such items as requirements, change "requirement-types" or "informative".`
          : CORRECT_REGEXES,
      ];
    case 'no item selected':
      return [
        `The rule for "${advice.subject.written}" in required-parents matches no item, so it demands nothing.`,
        CORRECT_REGEXES,
      ];
    case 'misspelt variant':
      return [
        `required-tests demands the variant ${advice.subject}, but the reports have the variant ${advice.meant}.`,
        'If they are the same, spell them alike.',
      ];
    case 'no types':
      return [
        'required-tests demands a type of test, but no report of this run has a type.',
        say`Set ${option('type')} for the run, or for each group of reports.`,
      ];
    case 'not in the lock':
      return [
        `xunit2rst.lock does not hold ${someOf(advice.subject)}, so a change of wording there will go unnoticed.`,
        `Run "${confirmCommand(advice.subject.slice(0, 20))}".`,
      ];
    case 'code not checked':
      return [
        `The run has read no test sources, so it cannot tell whether the confirmed tests of ${someOf(advice.subject)} have changed.`,
        say`Give their sources with ${option('tests')}.`,
      ];
    case 'better rules': {
      const rules = listed(
        linesOfRules(advice.subject).map((line) => `"${line}"`),
        'and',
      );
      const amount = count(advice.gain, advice.hasVerdicts ? 'more requirement' : 'requirement');
      return [
        `Some tests are linked to no requirement. With ${rules}, ${amount} ${advice.gain === 1 ? 'gets' : 'get'} a verdict.`,
        `If that is how your project works, put this into xunit2rst.yml:`,
      ];
    }
    case 'untested code':
      return [
        `${count(advice.heldBack, 'requirement')} would be verified if these implementing items needed no tests: ${someOf(advice.subject, 3)}.`,
        'If those items only mark code, select them with the rule "informative", as in "informative: { id: FUNC- }".',
      ];
    case 'placeholder reason':
      return [
        `${startOf(advice.subject)} still has the placeholder "${PLACEHOLDER_REASON}" as its reason.`,
        'Write why your team accepts it.',
      ];
    case 'idle deviation':
      return [describeIdleDeviation(advice.subject)];
  }
}

export function linesOfRules(rules: TrialRules): string[] {
  return Object.entries(rules).map(([key, names]) => `${key}: [${names.join(', ')}]`);
}

function startOf(deviation: Deviation): string {
  return `${deviation.place}: the deviation for ${subjectOfDeviation(deviation)}`;
}

function describeIdleDeviation(deviation: AppliedDeviation): string {
  const { isExpired, until, test } = deviation;
  const what = isExpired
    ? `ended on ${until}, and covers nothing. Mend the cause, or give it a later date.`
    : `covers nothing in this run. Remove it, or check ${test ? 'that it gives the whole class and name' : 'the ID'}.`;
  return `${startOf(deviation)} ${what} Its reason is: ${reasonOfDeviation({ ...deviation, until: undefined })}`;
}
