import type { Outcome } from '../assess/assessment.js';
import { shorten, withoutControls } from '../base/text.js';
import type { Requirement, Trace } from '../core/judge/trace.js';
import { relativePath } from '../host/paths.js';
import { VERDICTS_MARK } from '../read/reports/own-verdicts.js';
import { chainOf, describeChain } from './chains.js';
import { deviationLines } from './deviation-words.js';
import { gapGroups, NO_VERDICTS } from './findings.js';
import { progressByLevel } from './progress.js';
import { reasonBesideEnding } from './words/run-words.js';

const MAX_REASON_LENGTH = 1000;
const OPENING = `<?xml version="1.0" encoding="UTF-8"?>
<!-- ${VERDICTS_MARK}: these are the verdicts of requirements, and no run reads them as test results. -->
`;
const MARK_OF_SUITE = `    <properties><property name="${VERDICTS_MARK}" value="1"/></properties>\n`;

/** A suite for each level, and in it a test case for each requirement. */
export function* renderJunitReport(outcome: Outcome): Generator<string, void> {
  const { trace, workspace } = outcome;
  if (!trace) return yield* withoutVerdicts();
  // JUnit has no place for what concerns the whole run, so each suite tells of the gaps and the deviations.
  const remarks = [
    ...gapGroups(outcome).map(({ label, text }) => `${label}: ${text}`),
    ...deviationLines(outcome.deviations.inUse),
  ];
  yield OPENING;
  yield `<testsuites name="Requirements" ${countsOf(trace.requirements)}>\n`;
  for (const { name, requirements } of progressByLevel(trace)) {
    yield `  <testsuite name="${escapeXml(name)}" ${countsOf(requirements)}>\n`;
    yield MARK_OF_SUITE;
    for (const requirement of requirements) {
      const { id, caption, place } = requirement;
      const title = escapeXml(`${id} ${caption}`.trim());
      const file = escapeXml(relativePath(workspace, place.file));
      yield `    <testcase classname="${escapeXml(name)}" name="${title}" file="${file}" time="0">${resultOf(requirement, trace)}</testcase>\n`;
    }
    if (remarks.length > 0) yield `    <system-out>${escapeXml(remarks.join(' '))}</system-out>\n`;
    yield '  </testsuite>\n';
  }
  yield '</testsuites>\n';
}

function* withoutVerdicts(): Generator<string, void> {
  const attributes = 'name="Requirements" tests="1" failures="0" errors="1" skipped="0" time="0"';
  yield `${OPENING}<testsuites ${attributes}>\n  <testsuite ${attributes}>\n${MARK_OF_SUITE}`;
  yield `    <testcase classname="Requirements" name="Verdicts" time="0"><error message="${NO_VERDICTS}"/></testcase>\n`;
  yield '  </testsuite>\n</testsuites>\n';
}

function countsOf(requirements: readonly Requirement[]): string {
  const failures = requirements.filter(({ verdict }) => verdict === 'failed').length;
  const skipped = requirements.filter(({ verdict }) => verdict === 'incomplete' || verdict === 'untested').length;
  return `tests="${requirements.length}" failures="${failures}" errors="0" skipped="${skipped}" time="0"`;
}

/** Some tools show the message of an element, and others its text. */
function resultOf({ id, verdict }: Requirement, trace: Trace): string {
  if (verdict === 'verified') return '';
  const chain = chainOf(trace, id);
  const reason = chain.run && shorten(reasonBesideEnding(chain.run), MAX_REASON_LENGTH);
  const why = verdict === 'untested' ? 'no test verifies it' : describeChain(chain);
  const message = escapeXml([verdict, why, reason].filter(Boolean).join(': '));
  const element = verdict === 'failed' ? 'failure' : 'skipped';
  return `<${element} message="${message}">${message}</${element}>`;
}

function escapeXml(text: string): string {
  return withoutControls(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
