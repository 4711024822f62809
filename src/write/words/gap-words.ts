// Users' `accept-gaps` search the messages of gaps, so these words must stay.
import { unique } from '../../base/collections.js';
import { type Message, say } from '../../base/message.js';
import { count, listed, someOf } from '../../base/text.js';
import { FILE_OF_RULES, option } from '../../config/mention.js';
import type { GapFinding } from '../../core/finding.js';
import { describePlace, relativePath } from '../../host/paths.js';
import type { IdleLink } from '../../model/item.js';
import type { Place } from '../../model/place.js';
import { describeRun, rowOf } from '../../model/run.js';
import { hasResult } from '../../model/set-aside.js';
import { ADD_THE_LABEL, TELL_THEM_APART, wordsOfAdvice } from './advice-words.js';
import { describeBuilds, describeResult } from './run-words.js';

const CORRECT_THE_ID = say`Correct the ID, or define it. If it belongs to another project, add "broken-link" with that ID to ${option('accept-gaps')}.`;

export function wordsOfGap(finding: GapFinding, workspace: string): [message: Message, cure: Message] {
  const at = (place: Place): string => describePlace(place, workspace);
  const shown = (file: string): string => relativePath(workspace, file);
  switch (finding.code) {
    case 'lost its link': {
      const { subject: run, isCertain } = finding;
      return [
        `${describeRun(run)} ${isCertain ? 'had an error' : describeResult(run.result)} and names no requirement.`,
        rowOf(run)?.hasLostProperties
          ? say`Its process crashed before it could write its links into the report. Set ${option('tests')}, so that its links are read from its source.`
          : 'It may have ended before it could state its links. Give it a link property such as "verifies" that is set before the test runs, and is empty if it verifies nothing.',
      ];
    }
    case 'untraced page':
      return [
        `${shown(finding.subject)} has results that are no pass, and does not say what their tests verify: ${someOf(unique(finding.runs.map(describeRun)), 3)}.`,
        say`Convert that report again with ${option('docs')}, so that the page records what each test verifies.`,
      ];
    case 'callback':
      return [
        `${at(finding.subject)}: a callback may link items, so a failure may lie beneath a requirement that looks verified.`,
        say`Give ${option('docs')} the JSON export of a build, or set traceability_callback_per_item to null in ${FILE_OF_RULES} if it adds no link.`,
      ];
    case 'possible link': {
      const [message, cure = ''] = wordsOfAdvice(finding.subject, workspace);
      return [
        say`${message} That concerns a test which did not pass.`,
        say`${cure} If no link is meant, add lost-link to ${option('accept-gaps')}.`,
      ];
    }
    case 'not told apart':
      return [
        `The result of ${describeRun(finding.subject)} fits the tests at ${someOf(finding.places.map(at), 3)}, so it verifies nothing for any of them.`,
        say`Rename one, have the report name each test's file, or set ${option('tests')} for each of the ${option('input-groups')}.`,
      ];
    case 'several test cases':
      return [
        `${describeRun(finding.subject)} ${describeResult(finding.subject.result)}, and its name fits ${someOf(finding.ids, 3)} equally, so it counts against each.`,
        TELL_THEM_APART,
      ];
    case 'above no test':
      return [
        `${at(finding.subject.place)}: the link to ${someOf(finding.subject.ids, 3)} stands above no test, or above one that is commented out.`,
        'Put it directly above its test, or remove it.',
      ];
    case 'on no test':
      return [
        `${at(finding.subject.place)}: the link to ${someOf(finding.subject.ids, 3)} is on ${finding.block}, which no result names.`,
        'If that is a test, run it. If it is a helper, move the link to the tests that use it.',
      ];
    case 'unread language':
      return [
        `${at(finding.subject.place)}: the link to ${someOf(finding.subject.ids, 3)} reaches no result, since tests are not read in that language.`,
        say`Have that test state the link in its report. Then remove the comment, or leave the file out of ${option('tests')}.`,
      ];
    case 'unknown label': {
      const { place, ids, label } = finding.subject;
      return [
        `${at(place)}: a test that ${describeResult(finding.result)} names ${someOf(ids, 3)} under the unknown label "${label}".`,
        ADD_THE_LABEL,
      ];
    }
    case 'unknown ID': {
      const { subject: run, id, nearest } = finding;
      const what = hasResult(run) ? describeResult(run.result) : 'has no result';
      const hint = nearest ? ` Did you mean ${nearest}?` : '';
      return [`${describeRun(run)} ${what} and names ${id}, which nothing defines.${hint}`, CORRECT_THE_ID];
    }
    case 'mistyped relation': {
      const { place, from, to } = finding.subject;
      return [
        `${at(place)}: ${from} links to ${to}, which nothing defines. Did you mean ${finding.meant}?`,
        CORRECT_THE_ID,
      ];
    }
    case 'ignored relation': {
      const links = finding.links.map(([from, to]) => `${from} to ${to}`);
      return [
        `"${finding.subject}" links ${someOf(links, 2)}, and carries no evidence.`,
        cureOfRelation(finding.subject, finding.supports),
      ];
    }
    case 'left-out relation':
      return [
        `"${finding.subject}" is not among "supports", so the failure of ${describeIdle(finding.links)}.`,
        say`Add it to "supports" in ${FILE_OF_RULES}. If it only means "see also", add the line 'ignored-relation "${finding.subject}"' to ${option('accept-gaps')}.`,
      ];
    case 'computed relation':
      return [
        `"${finding.subject}" seems to be a relation that conf.py computes, so the verdict of ${describeIdle(finding.links)}.`,
        say`State the setting that declares it in ${FILE_OF_RULES}, or give ${option('docs')} the JSON export of a build.`,
      ];
    case 'idle rule':
      return [
        `The rule for "${finding.subject.written}" in ${finding.key} matches the ID of no item, so it demands nothing.`,
        'Correct its regex, which must match from the start of an ID, or remove the rule.',
      ];
    case 'shared test case':
      return [
        `The tests ${someOf(finding.tests, 3)} all report on ${finding.subject}.`,
        'Give each its own test case, with the class in its ID, or have each name this one in a link property.',
      ];
    case 'other build':
      return [
        `${shown(finding.subject)} has passes from another build: ${describeBuilds(finding.builds)}.`,
        'Replace that report by running its tests on this build.',
      ];
    case 'unstated build':
      return [
        `${shown(finding.subject)} does not say which ${listed(finding.properties, 'and')} it tested.`,
        say`Have the tests write that as a property of their suite. A stored report keeps it only if it was written with ${option('tested-build')}.`,
      ];
    case 'undated':
      return [
        `There is no believable time in ${someOf(finding.subject.map(shown), 10)}, so those passes may be of any age.`,
        say`Have the tool write a timestamp such as 2027-01-31T12:00:00Z, or accept this gap for a board without a clock. A stored report keeps its time only if it was written with ${option('max-age')}.`,
      ];
    case 'vanished report': {
      const names = unique(finding.runs.map(describeRun));
      return [
        `The baseline has the report ${finding.subject}, which this run lacks, with ${count(names.length, 'test')} of requirements: ${someOf(names, 3)}.`,
        say`Check that those tests ran. If you deleted them, name the report in ${option('accept-gaps')} for this change.`,
      ];
    }
    case 'no baseline': {
      const [is, was] = finding.unverified === 1 ? ['is', 'was'] : ['are', 'were'];
      return [
        `The baseline is missing, so it is unknown whether ${count(finding.unverified, 'requirement')} that ${is} not verified ${was} verified before.`,
        say`${finding.subject.why} For a new job or a stacked pull request, add no-baseline to ${option('accept-gaps')}.`,
      ];
    }
  }
}

/**
 * We cannot advise an empty `supports`, which would switch all evidence off, or `links`, which would make every "see
 * also" evidence.
 */
function cureOfRelation(relation: string, inUse: readonly string[]): Message {
  if (inUse.length > 0 && !inUse.some((name) => /^links(_back)?$/.test(name)))
    return say`State "supports: [${inUse.join(', ')}]" in ${FILE_OF_RULES}, and add this relation to that list if it should carry evidence.`;
  return say`If it only means "see also", add the line 'ignored-relation "${relation}"' to ${option('accept-gaps')}. If it should carry evidence, list it under "supports" in ${FILE_OF_RULES}, with all the others that do.`;
}

function describeIdle(links: readonly IdleLink[]): string {
  const lowers = someOf(unique(links.map(({ lower }) => lower)), 3);
  return `${lowers} does not reach ${someOf(unique(links.map(({ upper }) => upper)), 3)}`;
}
