import { isAllWell, type Outcome, type Provenance } from '../../assess/assessment.js';
import { spell } from '../../base/message.js';
import { count, shorten } from '../../base/text.js';
import { type Changes, classifyChanges } from '../../core/compare/changes.js';
import { worsenedRequirements } from '../../core/gate/gates.js';
import { failuresInDocs, type Trace, withVerdict } from '../../core/judge/trace.js';
import { type Verdict, VERDICTS } from '../../model/item.js';
import { type Result, RESULTS } from '../../model/report-row.js';
import { statusOf } from '../../model/set-aside.js';
import { failuresByCause } from '../by-cause.js';
import { changeHeadline, describeNoBaseline, ruleChangeLines } from '../change-words.js';
import { describeDeviation } from '../deviation-words.js';
import { describeFinding, gapGroups } from '../findings.js';
import { describeVerified } from '../headlines.js';
import { describeProgress, type Progress, progressByAsil, progressByLevel } from '../progress.js';
import { describeTime } from '../provenance-facts.js';
import { toneOf, toneOfOutcome } from '../tone.js';
import { type Html, linkOut, markup, separated, type Shown } from './html-syntax.js';
import type { PageContext } from './page-context.js';

const MAX_GAP_LENGTH = 240;
const MAX_WORSENED = 5;
const MAX_OPEN_LEVELS = 8;

/** The first screen. */
export function overview({ outcome, mention }: PageContext, provenance: Provenance, contents: Html): Html {
  const { trace, hasInput, changes, noBaseline, causes } = outcome;
  const tone = toneOfOutcome(outcome);
  const word = { bad: 'Failed', open: 'Incomplete', good: trace ? 'Verified' : 'Passed' }[tone];
  return markup`<header><h1>${provenance.title}</h1><p class="source">${separated(sourceFacts(provenance), ' · ')}</p>${contents}
<div class="conclusion ${tone}"><b class="is ${tone}">${word}</b><p>${conclusionText(outcome)}</p>${causes.map((cause) => markup`<p class="cause">${shorten(cause.gist ?? describeFinding(cause), MAX_GAP_LENGTH)}</p>`)}</div>
${gapNotice(outcome)}<div class="cards">${trace && requirementCard(trace)}${hasInput && testCard(outcome)}</div>${trace && progressCards(trace)}${[
    changes &&
      markup`<p class="notice"><b>Compared with ${linkOut(changes.base.label, changes.base.url)}:</b> ${changeHeadline(changes, failuresByCause(outcome))}${worsened(changes, mention)}</p>`,
    changes &&
      ruleChangeLines(changes).length > 0 &&
      markup`<p class="notice"><a href="#changes">This change also alters the rules or the lock.</a></p>`,
    noBaseline && markup`<p class="notice">${describeNoBaseline(noBaseline)}</p>`,
    trace?.remark && markup`<p class="muted">${spell(trace.remark)}</p>`,
  ]}</header>`;
}

function sourceFacts(provenance: Provenance): Shown[] {
  const { repository, commit, commitUrl, changedFiles } = provenance;
  const ref = provenance.ref?.replace(/^refs\/(heads|tags)\//, '') ?? '';
  return [
    repository?.replace(/^https:\/\//, ''),
    commit
      ? markup`commit ${linkOut(markup`<code>${commit.slice(0, 12)}</code>`, commitUrl)}`
      : markup`<b>commit unknown</b>`,
    Boolean(changedFiles?.length) && markup`<a href="#provenance"><b>with uncommitted changes</b></a>`,
    !provenance.tags?.includes(ref) && ref,
    provenance.tags && `tag ${provenance.tags.join(', ')}`,
    provenance.docsCommit && markup`docs from <code>${provenance.docsCommit.slice(0, 12)}</code>`,
    describeTime(provenance.time),
  ];
}

function conclusionText(outcome: Outcome): string {
  const { trace, hasInput, counts, gaps, acceptedGaps, changes } = outcome;
  if (isAllWell(outcome))
    return `${trace ? 'Every requirement is verified' : 'No test failed'}, and no evidence is known to be missing${acceptedGaps.length > 0 ? `, apart from ${count(acceptedGaps.length, 'accepted gap')}` : ''}.${counts.skipped > 0 ? ` ${count(counts.skipped, 'test')} did not run.` : ''}`;
  const open = trace ? trace.requirements.length - withVerdict(trace, 'verified').length : 0;
  const stored = trace ? failuresInDocs(trace).length : 0;
  return [
    open > 0 &&
      `${open} of ${count(trace?.requirements.length ?? 0, 'requirement')} ${open === 1 ? 'is' : 'are'} not verified.`,
    trace?.requirements.length === 0 && 'No item counts as a requirement.',
    counts.failed > 0 && `${count(counts.failed, 'test')} failed.`,
    stored > 0 && `${count(stored, 'stored result')} failed.`,
    changes && classifyChanges(changes).droppedFailure.length > 0 && 'A test that failed was deleted or unlinked.',
    hasInput && counts.failed + counts.passed === 0 && 'No test ran.',
    outcome.runs.some((run) => statusOf(run) === 'too old') && 'Some passes are too old.',
    gaps.length > 0 && (gaps.some(({ isCertain }) => isCertain) ? 'Evidence is missing.' : 'Evidence may be missing.'),
  ]
    .filter(Boolean)
    .join(' ');
}

function worsened(changes: Changes, mention: PageContext['mention']): Shown {
  const all = worsenedRequirements(changes);
  const ids = separated(all.slice(0, MAX_WORSENED).map(mention), ', ');
  const more = all.length > MAX_WORSENED && markup` <a href="#changes">and more</a>`;
  return all.length > 0 && markup` Worse than before: ${ids}${more}.`;
}

function gapNotice(outcome: Outcome): Shown {
  const line = (address: string, label: string, text: string): Html =>
    markup`<li><a href="#${address}">${label}</a>: ${shorten(text, MAX_GAP_LENGTH)}`;
  const { inUse } = outcome.deviations;
  const lines = gapGroups(outcome).map(({ label, text }) => line('gaps', label, text));
  if (inUse.length > 0)
    lines.push(line('deviations', count(inUse.length, 'deviation'), inUse.map(describeDeviation).join('; ')));
  return lines.length > 0 && markup`<ul class="notice gaps">${lines}</ul>`;
}

function progressCards(trace: Trace): Shown {
  const list = (some: Progress[]): Html =>
    markup`<ul class="progress">${some.map((progress) => markup`<li><b>${progress.name}</b> ${describeProgress(progress)}`)}</ul>`;
  const [levels, asils] = [progressByLevel(trace), progressByAsil(trace)];
  if (levels.length === 0) return false;
  const rest = levels.slice(MAX_OPEN_LEVELS);
  const ofRest =
    rest.length > 0 && markup`<details><summary>${count(rest.length, 'more level')}</summary>${list(rest)}</details>`;
  const ofAsils = asils.length > 0 && markup`<div class="card" id="asils"><h2>By ASIL</h2>${list(asils)}</div>`;
  return markup`<div class="cards"><div class="card" id="levels"><h2>By level, from the top down</h2>${list(levels.slice(0, MAX_OPEN_LEVELS))}${ofRest}</div>${ofAsils}</div>`;
}

type Share = [word: Verdict | Result, amount: number];

function requirementCard(trace: Trace): Html {
  const shares = VERDICTS.toReversed().map((verdict): Share => [verdict, withVerdict(trace, verdict).length]);
  return card('Requirements', describeVerified(trace), shares);
}

function testCard({ counts }: Outcome): Html {
  const flaky = counts.flaky > 0 ? `, ${counts.flaky} of them flaky` : '';
  const shares = RESULTS.map((result): Share => [result, counts[result]]);
  return card('Tests', `${counts.passed} out of ${counts.total} passed${flaky}`, shares);
}

function card(name: string, headline: string, shares: Share[]): Html {
  const total = shares.reduce((sum, [, amount]) => sum + amount, 0);
  // One failure among thousands must still show.
  const widths = shares.map(([, amount]) => (amount > 0 ? Math.max(0.6, (100 * amount) / total) : 0));
  const startOf = (index: number): number => widths.slice(0, index).reduce((sum, width) => sum + width, 0);
  const bar = shares.map(
    ([word], index) =>
      markup`<rect class="${toneOf(word)}" x="${startOf(index).toFixed(2)}" width="${widths[index]?.toFixed(2)}" height="1"/>`,
  );
  const legend = shares.map(
    ([word, amount]) => markup`<li class="is ${amount > 0 ? toneOf(word) : 'zero'}">${amount} ${word}`,
  );
  return markup`<div class="card"><h2>${name}</h2><p class="figure">${headline}</p><svg viewBox="0 0 ${Math.max(1, startOf(shares.length)).toFixed(2)} 1" preserveAspectRatio="none" aria-hidden="true">${bar}</svg><ul class="legend">${legend}</ul></div>`;
}
