import { isAllWell, type Outcome, type Provenance } from '../../assess/assessment.js';
import { unique } from '../../base/collections.js';
import { spell } from '../../base/message.js';
import { count, listed, shorten } from '../../base/text.js';
import { type Changes, classifyChanges } from '../../core/compare/changes.js';
import { regressionsOf, worsenedRequirements } from '../../core/gate/gates.js';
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
import { remarksOn } from '../words/model-words.js';
import { type Html, linkIn, linkOut, markup, separated, type Shown } from './html-syntax.js';
import type { PageContext } from './page-context.js';

const MAX_GAP_LENGTH = 240;
const MAX_WORSENED = 5;
const MAX_OPEN_LEVELS = 8;

/** The first screen. */
export function overview({ outcome, mention }: PageContext, provenance: Provenance, contents: Html): Html {
  const { trace, hasInput, changes, noBaseline, causes } = outcome;
  const tone = toneOfOutcome(outcome);
  const word = { bad: 'Failed', open: 'Incomplete', good: trace ? 'Verified' : 'Passed' }[tone];
  const reasons = causes.map((cause) => cause.gist ?? describeFinding(cause));
  const ofCauses = reasons.map((reason) => markup`<p class="cause">${shorten(reason, MAX_GAP_LENGTH)}</p>`);
  const remarks = trace && remarksOn(trace).join(' ');
  const facts = [
    gapNotice(outcome),
    markup`<div class="cards">${trace && requirementCard(trace)}${hasInput && testCard(outcome)}</div>`,
    trace && progressCards(trace),
    changes && changeNotices(changes, outcome, mention),
    noBaseline && markup`<p class="notice">${describeNoBaseline(noBaseline)}</p>`,
    remarks && markup`<p class="muted">${remarks}</p>`,
  ];
  return markup`<header><h1>${provenance.title}</h1><p class="source">${separated(sourceFacts(provenance), ' · ')}</p>${contents}
<div class="conclusion ${tone}"><b class="is ${tone}">${word}</b><p>${conclusionText(outcome)}</p>${ofCauses}</div>
${facts}</header>`;
}

function sourceFacts(provenance: Provenance): Shown[] {
  const { repository, commit, commitUrl, docsCommit, tags, changedFiles } = provenance;
  const ref = provenance.ref?.replace(/^refs\/(heads|tags)\//, '') ?? '';
  const short = (hash: string): Html => markup`<code>${hash.slice(0, 12)}</code>`;
  return [
    repository?.replace(/^https:\/\//, ''),
    commit ? ['commit ', linkOut(short(commit), commitUrl)] : markup`<b>commit unknown</b>`,
    Boolean(changedFiles?.length) && linkIn(markup`<b>with uncommitted changes</b>`, 'provenance'),
    !tags?.includes(ref) && ref,
    tags && `tag ${tags.join(', ')}`,
    docsCommit && ['docs from ', short(docsCommit)],
    describeTime(provenance.time),
  ];
}

function conclusionText(outcome: Outcome): string {
  const { trace, hasInput, counts, gaps, acceptedGaps, changes } = outcome;
  if (isAllWell(outcome)) {
    const result = trace ? 'Every requirement is verified' : 'No test failed';
    const accepted = acceptedGaps.length > 0 ? `, apart from ${count(acceptedGaps.length, 'accepted gap')}` : '';
    const skipped = counts.skipped > 0 ? ` ${count(counts.skipped, 'test')} did not run.` : '';
    return `${result}, and no evidence is known to be missing${accepted}.${skipped}`;
  }
  const requirements = trace?.requirements ?? [];
  const open = requirements.filter(({ verdict }) => verdict !== 'verified').length;
  const stored = trace ? failuresInDocs(trace).length : 0;
  return [
    open > 0 && `${open} of ${count(requirements.length, 'requirement')} ${open === 1 ? 'is' : 'are'} not verified.`,
    trace?.requirements.length === 0 && 'No item counts as a requirement.',
    counts.failed > 0 && `${count(counts.failed, 'test')} failed.`,
    stored > 0 && `${count(stored, 'stored result')} failed.`,
    changes && classifyChanges(changes).droppedFailure.length > 0 && 'A test that failed was deleted or unlinked.',
    changes && classifyChanges(changes).droppedSkip.length > 0 && 'A test that had not run was deleted or unlinked.',
    hasInput && counts.failed + counts.passed === 0 && 'No test ran.',
    outcome.runs.some((run) => statusOf(run) === 'too old') && 'Some passes are too old.',
    gaps.length > 0 && (gaps.some(({ isCertain }) => isCertain) ? 'Evidence is missing.' : 'Evidence may be missing.'),
  ]
    .filter(Boolean)
    .join(' ');
}

function changeNotices(changes: Changes, outcome: Outcome, mention: PageContext['mention']): Shown {
  const base = linkOut(changes.base.label, changes.base.url);
  const headline = changeHeadline(changes, failuresByCause(outcome));
  const worsened = worsenedRequirements(changes);
  const ids = separated(worsened.slice(0, MAX_WORSENED).map(mention), ', ');
  const more = worsened.length > MAX_WORSENED && [' ', linkIn('and more', 'changes')];
  const worse =
    worsened.length > 0 &&
    markup` ${regressionsOf(outcome).onlyWaits ? 'Only a confirmation is needed for' : 'Worse than before'}: ${ids}${more}.`;
  const ofRules = markup`<p class="notice"><a href="#changes">This change also alters the rules or the lock.</a></p>`;
  const comparison = markup`<p class="notice"><b>Compared with ${base}:</b> ${headline}${worse}</p>`;
  return [comparison, ruleChangeLines(changes).length > 0 && ofRules];
}

function gapNotice(outcome: Outcome): Shown {
  const line = (address: string, label: string, text: string): Html =>
    markup`<li>${linkIn(label, address)}: ${shorten(text, MAX_GAP_LENGTH)}`;
  const { inUse } = outcome.deviations;
  const lines = gapGroups(outcome).map(({ label, gaps: [first] }) => line('gaps', label, spell(first?.message ?? '')));
  if (inUse.length > 0)
    lines.push(line('deviations', count(inUse.length, 'deviation'), inUse.map(describeDeviation).join('; ')));
  const problems = outcome.trace?.problems ?? [];
  const kinds = listed(unique(problems.map(({ kind }) => kind)), 'and');
  if (problems.length > 0) lines.push(line('problems', count(problems.length, 'trace problem'), kinds));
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
  const bar: Html[] = [];
  const legend: Html[] = [];
  let end = 0;
  for (const [word, amount] of shares) {
    // One failure among thousands must still show.
    const width = amount > 0 ? Math.max(0.6, (100 * amount) / total) : 0;
    bar.push(markup`<rect class="${toneOf(word)}" x="${end.toFixed(2)}" width="${width.toFixed(2)}" height="1"/>`);
    legend.push(markup`<li class="is ${amount > 0 ? toneOf(word) : 'zero'}">${amount} ${word}`);
    end += width;
  }
  const svg = markup`<svg viewBox="0 0 ${Math.max(1, end).toFixed(2)} 1" preserveAspectRatio="none" aria-hidden="true">${bar}</svg>`;
  return markup`<div class="card"><h2>${name}</h2><p class="figure">${headline}</p>${svg}<ul class="legend">${legend}</ul></div>`;
}
