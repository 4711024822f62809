import type { Provenance } from '../../assess/assessment.js';
import { partition } from '../../base/collections.js';
import { capitalized, someOf } from '../../base/text.js';
import { TEST_CHANGES } from '../../core/compare/test-changes.js';
import type { ValueChange } from '../../core/compare/wordings.js';
import type { Trace } from '../../core/judge/trace.js';
import { targetsOf } from '../../model/link.js';
import { describeRun, isReviewOfItem, reasonOf, recordedAtOf, type Run } from '../../model/run.js';
import { hasResult, statusOf } from '../../model/set-aside.js';
import { describeValueChanges, ruleChangeLines } from '../change-words.js';
import { demandsOf } from '../demands.js';
import { cellsOfDeviation, DEVIATION_COLUMNS } from '../deviation-words.js';
import { describeFinding, describeWithPaste, problemsForPeople, warningsBesideGaps } from '../findings.js';
import { NO_HASH, provenanceFacts } from '../provenance-facts.js';
import { describeAttributes } from '../shown-attributes.js';
import { storedRuns } from '../shown-runs.js';
import { type MarkedWords, sidesOfRewording } from '../words/difference.js';
import { confirmCommand, whyItWaits } from '../words/item-words.js';
import {
  anchorOf,
  badge,
  linkIn,
  linkOut,
  listOf,
  listSection,
  markup,
  type Section,
  separated,
  type Shown,
  small,
} from './html-syntax.js';
import type { PageContext } from './page-context.js';

const GAP_COLUMNS = ['Kind', 'State', 'What is missing, and what settles it'];
const TEST_CHANGE_WORDS = {
  broken: 'fails now',
  fixed: 'passes again',
  added: 'is new',
  removed: 'is gone',
  skipped: 'is now skipped',
};

export function changesSection(context: PageContext): Section[] {
  const {
    outcome: { changes, trace },
    mention,
    failureAnchors,
  } = context;
  if (!changes) return [];
  function nameOf(run: Run): Shown {
    const anchor = failureAnchors.get(run);
    return anchor ? linkIn(describeRun(run), anchor) : describeRun(run);
  }
  const requirements = changes.requirements.map(({ id, from, to, reworded, values, lostTests }) => {
    const lost = lostTests.length > 0 && `Lost ${someOf(lostTests.map(describeRun), 20)}.`;
    const failure = to === 'failed' ? trace?.verdicts.trailOf(id)?.run : undefined;
    const note = separated(
      [failure && [nameOf(failure), ' failed.'], reworded && describeRewording(values), lost],
      ' ',
    );
    return [mention(id), from ? badge(from) : 'not there', to ? badge(to) : 'gone', note];
  });
  const tests = TEST_CHANGES.flatMap((kind): Shown[][] =>
    changes.tests[kind].map((test) => [nameOf(test), TEST_CHANGE_WORDS[kind]]),
  );
  const verifiedBy = (run: Run): Shown => separated(context.verifiedBy(run).map(mention), ', ');
  for (const run of changes.changedTests)
    tests.push([nameOf(run), markup`has changed code, and verifies ${verifiedBy(run)}`]);
  const others = [
    ...changes.rewordedTestCases.map(({ id, values }) => [id, describeRewording(values)]),
    ...[...changes.renumbered].map(([from, to]) => [mention(to), `It was ${from}.`]),
  ];
  const rules = ruleChangeLines(changes).map((line) => [line]);
  const body = [
    rules.length > 0 && listOf(['What this change does to the rules'], rules),
    requirements.length > 0 && listOf(['Requirement', 'Was', 'Is', 'Note'], requirements),
    others.length > 0 && listOf(['Item', 'Change'], others),
    tests.length > 0 && listOf(['Test', 'Change'], tests),
  ];
  return [{ id: 'changes', heading: 'Changes', amount: [rules, requirements, others, tests].flat().length, body }];
}

function describeRewording(values: readonly ValueChange[]): string {
  return values.length > 0 ? `Reworded: ${describeValueChanges(values)}.` : 'Reworded.';
}

/** What the docs hold beside requirements. */
export function docsSections(trace: Trace, { mention, at, textOf }: PageContext): Section[] {
  const { verdicts } = trace;
  const described = (id: string): Shown => [
    verdicts.itemOf(id)?.definition?.caption,
    small(describeAttributes(trace, id)),
  ];
  const waiting = trace.waiting.map((one) => [
    mention(one.id),
    [`${capitalized(whyItWaits(one))}.`, sidesOfRewording(one.rewording).map(markedSide)],
    markup`<code>${confirmCommand([one.id])}</code>`,
  ]);
  const reviews = verdicts.runs
    .filter(isReviewOfItem)
    .map((run) => [
      [badge(statusOf(run)), !hasResult(run) && small(`It says: ${run.result}`)],
      run.caseId,
      [described(run.caseId), textOf(run.caseId)],
      targetsOf(run.links).map(mention),
      at(recordedAtOf(run)),
    ]);
  const stored = storedRuns(trace).map((run) => [
    badge(statusOf(run)),
    [describeRun(run), small(reasonOf(run))],
    at(recordedAtOf(run)),
  ]);
  const withdrawn = trace.withdrawn.map(({ id, place }) => [
    markup`<b id="${anchorOf(id)}">${id}</b>`,
    described(id),
    at(place),
  ]);
  const problems = problemsForPeople(trace).map((one) => [one.kind, describeFinding(one), at(one.place)]);
  return [
    listSection('waiting', 'Waiting for confirmation', ['Item', 'Why', 'Command'], waiting),
    listSection('reviews', 'Reviews', ['Result', 'Review', 'Caption', 'Of', 'Source'], reviews),
    listSection('stored', 'Stored results', ['Result', 'Test', 'Source'], stored),
    listSection('withdrawn', 'Withdrawn', ['Item', 'Caption', 'Source'], withdrawn),
    listSection('problems', 'Problems', ['Kind', 'Problem', 'Source'], problems),
  ];
}

function markedSide({ label, isOld, pieces }: MarkedWords): Shown {
  const marked = pieces.map(({ text, isChanged }) =>
    !isChanged ? text : isOld ? markup`<del>${text}</del>` : markup`<ins>${text}</ins>`,
  );
  return markup`<p>${label}: ${separated(marked, ' ')}</p>`;
}

/** What the evidence must meet, and where it falls short. */
export function caveatSections({ outcome }: PageContext): Section[] {
  const [certain, possible] = partition(outcome.gaps, ({ isCertain }) => isCertain);
  const byState = Object.entries({ certain, possible, accepted: outcome.acceptedGaps });
  const gaps = byState.flatMap(([state, some]) => some.map((gap) => [gap.kind, state, describeFinding(gap)]));
  const deviations = outcome.deviations.all.map(cellsOfDeviation);
  const demands = demandsOf(outcome).map((demand) => [demand]);
  const warnings = warningsBesideGaps(outcome).map((one) => [markup`<p class="text">${describeWithPaste(one)}</p>`]);
  return [
    listSection('rules', 'Rules', ['What the evidence must meet'], demands),
    { ...listSection('deviations', 'Deviations', DEVIATION_COLUMNS, deviations), ifEmpty: 'None.' },
    { ...listSection('gaps', 'Gaps', GAP_COLUMNS, gaps), ifEmpty: 'None.' },
    listSection('warnings', 'Warnings', ['Warning'], warnings),
  ];
}

export function provenanceOfPage(provenance: Provenance): Section {
  const facts = provenanceFacts(provenance).map(({ name, text, url }) => markup`<dt>${name}<dd>${linkOut(text, url)}`);
  const options = provenance.options.map(([name, value]) => markup`<dt>${name}<dd class="text"><code>${value}</code>`);
  const hashOf = (sha256: string | null): Shown => (sha256 ? markup`<code>${sha256}</code>` : NO_HASH);
  const inputs = provenance.inputs.map(({ file, kind, sha256 }) => [file, kind, hashOf(sha256)]);
  const body = [
    markup`<dl>${facts}</dl><h3>Options that affect verdicts</h3><dl>${options}</dl><h3>Inputs</h3>`,
    listOf(['File', 'Kind', 'SHA-256'], inputs),
  ];
  return { id: 'provenance', heading: 'Provenance', body };
}
