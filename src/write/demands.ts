import type { Assessment } from '../assess/assessment.js';
import { unique } from '../base/collections.js';
import { count } from '../base/text.js';
import type { Settings } from '../config/settings.js';
import { describeRule } from './words/item-words.js';

/** What the project demands of its evidence beyond a pass, as a sentence for each rule. */
export function demandsOf({ project, inputs: { groups } }: Assessment): string[] {
  // The last group is that of `input`, which has the settings of the run.
  const [rules, ofRun] = [project?.rules, groups.at(-1)?.settings];
  const common = ofRun ? demandsOfPasses(ofRun) : [];
  const ofGroups = groups.flatMap(({ lookups, settings }) => {
    const reports = settings.variant?.text ?? lookups.map(({ name }) => name).join(', ');
    return demandsOfPasses(settings).flatMap((demand) =>
      common.includes(demand) ? [] : `In the group ${reports}, a pass must ${demand}.`,
    );
  });
  return unique([
    ...(rules?.requiredTests ?? []).map(
      (rule) => `Each requirement that matches "${rule.written}" needs at least ${describeRule(rule)}.`,
    ),
    ...(rules?.requiredParents ?? []).map(({ written }) => `Each item that matches "${written}" needs a parent.`),
    ...common.map((demand) => `A pass must ${demand}.`),
    ...ofGroups,
  ]);
}

function demandsOfPasses({ testedBuild, maxAge }: Settings): string[] {
  return [
    ...[...testedBuild].map(([name, value]) => `be from the build with ${name}=${value}`),
    ...(maxAge ? [`be at most ${count(maxAge, 'day')} old`] : []),
  ];
}
