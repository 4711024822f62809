import { unique } from '../base/collections.js';
import { count } from '../base/text.js';
import type { Settings } from '../config/settings.js';
import { describeRule } from '../core/judge/required-tests.js';
import type { TraceRules } from '../read/docs/trace-rules.js';
import type { Inputs } from '../read/reports/inputs/input-files.js';

/** What the project demands of its evidence beyond a pass, as a sentence for each rule. */
export function demandsOf(rules: TraceRules | undefined, { groups }: Inputs, ofRun: Settings): string[] {
  const common = demandsOfPasses(ofRun);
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
