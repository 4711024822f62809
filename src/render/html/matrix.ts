import { groupBy, unique } from '../../base/collections.js';
import { capitalized, shorten } from '../../base/text.js';
import { chainOf } from '../../judge/chains.js';
import { failedFromTop, type Requirement, runLister, type Trace, variantsOf, withVerdict } from '../../judge/trace.js';
import { isExpectedFailure, reasonOf } from '../../model/runs.js';
import { TEST_TYPES } from '../../model/test-type.js';
import { type Run, statusOf } from '../../model/test.js';
import { VERDICTS } from '../../model/verdict.js';
import { naturalSort } from '../../python/natural-order.js';
import { describeAttributes, namedAttributes } from '../shown-attributes.js';
import { isFlaky, typeOfRun } from '../shown-runs.js';
import {
  anchorOf,
  badge,
  type Html,
  markup,
  searchForm,
  type Section,
  separated,
  type Shown,
  toneOf,
} from './html-syntax.js';
import type { PageContext } from './page-context.js';
import { Trees } from './trees.js';

/** An attribute with more values is no filter, and search finds them. */
const MAX_FILTER_VALUES = 30;
/** With more, a row names only those on which it has results. */
const MAX_VARIANTS_ALWAYS_NAMED = 6;
const MAX_TEXT_LENGTH = 20_000;
const MAX_REASON_LENGTH = 200;
const NO_TYPE = 'any type';

/** A row for each requirement, the worst first. */
export function matrixSection(trace: Trace, context: PageContext): Section {
  return {
    id: 'requirements',
    heading: 'Requirements',
    amount: trace.requirements.length,
    body: matrix(trace, context),
  };
}

function* matrix(trace: Trace, context: PageContext): Iterable<Shown> {
  const runsBeneath = runLister(trace);
  const trees = new Trees(trace, context);
  const variants = variantsOf(trace);
  const filter = attributeFilter(trace);
  const verdicts = VERDICTS.map((verdict) => markup`<option value="${verdict}">${capitalized(verdict)}`);
  const columns = ['Requirement', 'Verdict', 'By test type', ...(variants.length > 0 ? ['By variant'] : [])];
  const ofVerdict = markup`<label>Verdict<select><option value="">All<option value="unverified">Not verified${verdicts}</select></label>`;
  yield searchForm('Search the requirements', [ofVerdict, filter.control]);
  yield markup`<table class="matrix"><thead><tr>${columns.map((column) => markup`<th scope="col">${column}`)}</thead>`;

  for (const requirement of VERDICTS.flatMap((verdict) =>
    verdict === 'failed' ? failedFromTop(trace) : withVerdict(trace, verdict),
  )) {
    const { id, caption, verdict, place } = requirement;
    const { runs, hasMore } = runsBeneath(id);
    const attributes = describeAttributes(trace, id);
    const text = shorten(trace.verdicts.itemOf(id)?.definition?.content.trim() ?? '', MAX_TEXT_LENGTH);
    const byType = groupBy(runs, (run): string => typeOfRun(run, trace) ?? NO_TYPE);
    const byVariant = groupBy(runs, ({ variant }) => variant);
    const isNamed = (variant: string): boolean =>
      byVariant.has(variant) ||
      (variants.length <= MAX_VARIANTS_ALWAYS_NAMED && runs.some(({ from }) => from !== 'review'));
    const tags = [verdict, verdict !== 'verified' && 'unverified', ...filter.tagsOf(id)];
    yield markup`\n<tbody class="entry" id="${anchorOf(id)}" data-tags="${separated(tags, ' ')}"><tr>${[
      markup`<th scope="row"><a class="id" href="#${anchorOf(id)}">${id}</a> ${caption} ${attributes && markup`<small>${attributes}</small>`}`,
      markup`<td>${badge(verdict)} ${verdict !== 'verified' && markup`<small>${why(requirement, runs, trace, context)}</small>`}`,
      markup`<td>${[...TEST_TYPES, 'review', NO_TYPE].map((type) => byType.has(type) && tally(type, byType.get(type)))}${hasMore && 'and more, none worse'}`,
      variants.length > 0 &&
        markup`<td>${variants.filter(isNamed).map((variant) => tally(variant, byVariant.get(variant)))}`,
    ]}<tr class="more"><td colspan="${columns.length}">${text && markup`<p class="text">${text}</p>`}<small>${context.shown(place.file)}:${place.line}</small><div data-tree="${trees.indexOf(id)}"></div>`;
  }
  yield markup`</table><script type="application/json" id="trees">${trees.toJson()}</script>`;
}

function why({ id, verdict }: Requirement, runs: Run[], trace: Trace, { mention }: PageContext): Shown {
  if (verdict === 'untested') return 'No test verifies it.';
  const { ids, endsInTestCase, test, run: worst, ending } = chainOf(trace, id);
  const reason = worst && !isExpectedFailure(worst) && shorten(reasonOf(worst), MAX_REASON_LENGTH);
  const others = worst ? runs.filter((run) => run !== worst && statusOf(run) === statusOf(worst)).length : 0;
  // A test's name says more than the ID of its test case.
  const subject = test ?? (ids.length > 1 ? mention(ids.at(-1) ?? '') : 'It');
  const way = (test && !endsInTestCase ? ids.slice(1) : ids.slice(1, -1)).map(mention);
  return markup`${subject} ${ending}${reason ? markup`: <q>${reason}</q>` : '.'}${others > 0 && ` And ${others} more.`}${way.length > 0 && markup`<br>Linked through ${separated(way, ' → ')}.`}`;
}

/** `unit: 1 failed, 3 passed`. */
function tally(name: string, runs: readonly Run[] = []): Html {
  const parts = [...groupBy(runs, statusOf)].map(
    ([status, { length }]) => markup`<b class="${toneOf(status)}">${length} ${status}</b>`,
  );
  const flaky = runs.filter(isFlaky).length;
  return markup`<p>${name}: ${parts.length > 0 ? separated(parts, ', ') : 'no result'}${flaky > 0 && ` (${flaky} flaky)`} `;
}

/** One choice for each value of an attribute that has few, and the tags by which the rows answer to them. */
function attributeFilter(trace: Trace): { control: Shown; tagsOf: (id: string) => string[] } {
  const pairs = trace.requirements.flatMap(({ id }) => namedAttributes(trace, id));
  const tags = new Map<string, string>();
  const groups = [...groupBy(pairs, ([name]) => name)].flatMap(([name, all]) => {
    const values = unique(all.map(([, value]) => value));
    if (values.length > MAX_FILTER_VALUES || values.some(({ length }) => length > 60)) return [];
    return naturalSort(values).map((value) => {
      const tag = `a${tags.size}`;
      tags.set(`${name}\0${value}`, tag);
      return markup`<option value="${tag}">${separated([name, value], ': ')}`;
    });
  });
  return {
    control: groups.length > 0 && markup`<label>Attribute<select><option value="">All${groups}</select></label>`,
    tagsOf: (id) => namedAttributes(trace, id).flatMap((pair) => tags.get(pair.join('\0')) ?? []),
  };
}
