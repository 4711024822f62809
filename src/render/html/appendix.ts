import { type Gap, gapMessage } from '../../base/gap.js';
import { shorten, someOf } from '../../base/text.js';
import type { Place } from '../../graph/problem.js';
import type { Definition } from '../../graph/traceable-item.js';
import { fullNameOf } from '../../items/test-entries.js';
import { TEST_CHANGES } from '../../outcome/changes.js';
import type { Provenance } from '../../outcome/provenance.js';
import { nameOfResult, storedResults } from '../../trace/results-beneath.js';
import type { Trace } from '../../trace/trace.js';
import { warningsBesideGaps } from '../gap-lines.js';
import { NO_HASH, provenanceFacts } from '../provenance-facts.js';
import { describeAttributes } from '../shown-attributes.js';
import {
  anchorOf,
  badge,
  type Html,
  htmlTable,
  lazyFold,
  linkOut,
  markup,
  type Section,
  separated,
  type Shown,
} from './html-syntax.js';
import type { PageContext } from './page-context.js';

const MAX_OPEN_ROWS = 100;
const TEST_CHANGE_WORDS = {
  broken: 'fails now',
  fixed: 'passes again',
  added: 'is new',
  removed: 'is gone',
  skipped: 'is now skipped',
};

export function changesSection({ outcome: { changes }, mention }: PageContext): Section[] {
  if (!changes) return [];
  const requirements = changes.requirements.map(({ id, from, to, reworded, lostTests }) => [
    mention(id),
    from ? badge(from) : 'not there',
    to ? badge(to) : 'gone',
    separated([reworded && 'Reworded.', lostTests.length > 0 && `Lost ${someOf(lostTests.map(fullNameOf), 20)}.`], ' '),
  ]);
  const tests = TEST_CHANGES.flatMap((kind) =>
    changes.tests[kind].map((test) => [fullNameOf(test), TEST_CHANGE_WORDS[kind]]),
  );
  const body = [
    requirements.length > 0 && listOf(['Requirement', 'Was', 'Is', 'Note'], requirements),
    tests.length > 0 && listOf(['Test', 'Change'], tests),
  ];
  return [{ id: 'changes', heading: 'Changes', amount: requirements.length + tests.length, body }];
}

/** What the docs hold beside requirements. */
export function docsSections(trace: Trace, { mention, shown }: PageContext): Section[] {
  const { verdicts, model, withdrawn, problems } = trace;
  const at = (place?: Place): string => (place ? `${shown(place.file)}:${place.line}` : '');
  const definitionOf = (id: string): Definition | undefined => model.collection.getItem(id)?.definition;
  const reviews = [...verdicts.tests.values()].filter(({ kind }) => kind === 'review');
  const described = (id: string): Shown => [
    definitionOf(id)?.caption,
    markup`<small>${describeAttributes(trace, id)}</small>`,
  ];
  return [
    listSection(
      'reviews',
      'Reviews',
      ['Result', 'Review', 'Caption', 'Of', 'Source'],
      reviews.map(({ status, testId, requirements, evidence }) => [
        [badge(status), status === 'not admitted' && markup`<small>It says: ${evidence[0]?.result}</small>`],
        testId,
        [described(testId), markup`<small>${shorten(definitionOf(testId)?.content ?? '', 2000)}</small>`],
        requirements.map(mention),
        at(definitionOf(testId)?.place),
      ]),
    ),
    listSection(
      'stored',
      'Stored results',
      ['Result', 'Test', 'Source'],
      storedResults(trace).map((result) => [
        badge(result.status),
        [nameOfResult(result), markup`<small>${result.reason}</small>`],
        at(result.stored?.place),
      ]),
    ),
    listSection(
      'withdrawn',
      'Withdrawn',
      ['Item', 'Caption', 'Source'],
      withdrawn.map(({ id, place }) => [markup`<b id="${anchorOf(id)}">${id}</b>`, described(id), at(place)]),
    ),
    listSection(
      'problems',
      'Problems',
      ['Kind', 'Problem', 'Source'],
      problems.map(({ kind, message, place }) => [kind, message, at(place)]),
    ),
  ];
}

export function doubtSections({ outcome }: PageContext): Section[] {
  const row = (state: string, gap: Gap): Shown[] => [gap.kind, state, gapMessage(gap)];
  return [
    listSection(
      'gaps',
      'Gaps',
      ['Kind', 'State', 'What is missing, and what settles it'],
      [
        ...outcome.gaps
          .toSorted((left, right) => Number(right.isCertain) - Number(left.isCertain))
          .map((gap) => row(gap.isCertain ? 'certain' : 'possible', gap)),
        ...outcome.acceptedGaps.map((gap) => row('accepted', gap)),
      ],
    ),
    listSection(
      'warnings',
      'Warnings',
      ['Warning'],
      warningsBesideGaps(outcome).map((warning) => [markup`<p class="text">${warning}</p>`]),
    ),
  ];
}

export function provenanceOfPage(provenance: Provenance): Section {
  const { options, inputs } = provenance;
  const facts = provenanceFacts(provenance).map(({ name, text, url }) => markup`<dt>${name}<dd>${linkOut(text, url)}`);
  return {
    id: 'provenance',
    heading: 'Provenance',
    body: [
      markup`<dl>${facts}</dl><h3>Options that affect verdicts</h3><dl>${options.map(([name, value]) => markup`<dt>${name}<dd class="text"><code>${value}</code>`)}</dl><h3>Inputs</h3>`,
      listOf(
        ['File', 'Kind', 'SHA-256'],
        inputs.map(({ file, kind, sha256 }) => [file, kind, sha256 ? markup`<code>${sha256}</code>` : NO_HASH]),
      ),
    ],
  };
}

function listSection(id: string, heading: string, columns: string[], rows: Shown[][]): Section {
  return { id, heading, amount: rows.length, body: [listOf(columns, rows)] };
}

function listOf(columns: string[], rows: Shown[][]): Html {
  const table = htmlTable('list', columns, rows);
  return rows.length > MAX_OPEN_ROWS ? lazyFold(`Show all ${rows.length}`, table) : table;
}
