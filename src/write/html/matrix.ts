import { groupBy, memoized, partition, unique } from '../../base/collections.js';
import { naturalSort } from '../../base/python/natural-order.js';
import { capitalized, shorten } from '../../base/text.js';
import {
  failedFromTop,
  parentsOf,
  type Requirement,
  type Trace,
  variantsOf,
  withVerdict,
} from '../../core/judge/trace.js';
import { VERDICTS } from '../../model/item.js';
import { type Status, statusOf } from '../../model/set-aside.js';
import { TEST_TYPES } from '../../model/test.js';
import { chainOf } from '../chains.js';
import { describeAttributes, namedAttributes } from '../shown-attributes.js';
import { isFlaky, typeOfRun } from '../shown-runs.js';
import { toneOf } from '../tone.js';
import { reasonBesideEnding } from '../words/run-words.js';
import { anchorOf, badge, markup, searchForm, type Section, separated, type Shown, small } from './html-syntax.js';
import type { PageContext } from './page-context.js';
import { treesOf } from './trees.js';

/** A longer value is prose, which the search finds. */
const MAX_FILTER_LENGTH = 60;
/** Its entries are names, and no clauses of a sentence. */
const LIST = /^[^\s,;]+(?: [^\s,;]+)?(?:\s*[,;]\s*[^\s,;]+(?: [^\s,;]+)?)+$/;
const MAX_REASON_LENGTH = 200;
/** With more variants, a row names only those on which it has results. */
const MAX_VARIANTS_ALWAYS_NAMED = 6;
const NO_TYPE = 'any type';

/** A row for each requirement, the worst first. */
export function matrixSection(trace: Trace, context: PageContext): Section {
  const body = matrix(trace, context);
  return { id: 'requirements', heading: 'Requirements', amount: trace.requirements.length, body };
}

function* matrix(trace: Trace, context: PageContext): Iterable<Shown> {
  const tallyOf = tallier(trace);
  const trees = treesOf(trace, context);
  const variants = variantsOf(trace);
  const filter = attributeFilter(trace);
  const verdicts = VERDICTS.map((verdict) => markup`<option value="${verdict}">${capitalized(verdict)}`);
  const columns = ['Requirement', 'Verdict', 'By test type', ...(variants.length > 0 ? ['By variant'] : [])];
  const ofVerdict = markup`<label>Verdict<select><option value="">All<option value="unverified">Not verified${verdicts}</select></label>`;
  yield searchForm('Search the requirements', [ofVerdict, filter.control]);
  yield markup`<table class="matrix"><thead><tr>${columns.map((column) => markup`<th scope="col">${column}`)}</thead>`;

  const sorted = VERDICTS.flatMap((one) => (one === 'failed' ? failedFromTop(trace) : withVerdict(trace, one)));
  for (const requirement of sorted) {
    const { id, verdict, place } = requirement;
    const { amounts, hasMore } = tallyOf(id);
    const attributes = describeAttributes(trace, id);
    const parents = parentsOf(trace, id).map(context.mention);
    const isOpen = verdict !== 'verified';
    const tags = separated([verdict, isOpen && 'unverified', ...filter.tagsOf(id)], ' ');
    const anchor = anchorOf(id);
    const ofParents = parents.length > 0 ? separated(parents, ', ') : 'none';
    yield [
      markup`\n<tbody class="entry" id="${anchor}" data-tags="${tags}"><tr>`,
      markup`<th scope="row"><a class="id" href="#${anchor}">${id}</a> ${context.captionOf(id)} `,
      attributes && [small(attributes), ' '],
      markup`<small class="parents">${parents.length > 1 ? 'Parents' : 'Parent'}: ${ofParents}</small> `,
      markup`<td>${badge(verdict)} `,
      isOpen && [small(why(requirement, amounts, trace, context)), ' '],
      markup`<td>${byType(amounts)}${hasMore && 'and more, none worse'}`,
      variants.length > 0 && markup`<td>${byVariant(amounts, variants)}`,
      markup`<tr class="more"><td colspan="${columns.length}">${context.textOf(id)}${small(context.at(place))}${context.signatureOf(id)}`,
      markup`<div data-tree="${trees.indexOf(id)}"></div>`,
    ];
  }
  yield markup`</table><script type="application/json" id="trees" data-variants="${JSON.stringify(variants)}">${trees.toJson()}</script>`;
}

function why({ id, verdict }: Requirement, amounts: Amount[], trace: Trace, { mention }: PageContext): Shown {
  if (verdict === 'untested') return 'No test verifies it.';
  const { ids, endsInTestCase, test, run: worst, ending } = chainOf(trace, id);
  const reason = worst && shorten(reasonBesideEnding(worst), MAX_REASON_LENGTH);
  const others = worst ? sumOf(amounts.filter(({ status }) => status === statusOf(worst))) - 1 : 0;
  // A test's name says more than the ID of its test case.
  const subject = test ?? (ids.length > 1 ? mention(ids.at(-1) ?? '') : 'It');
  const way = (test && !endsInTestCase ? ids.slice(1) : ids.slice(1, -1)).map(mention);
  const end = reason ? markup`: <q>${reason}</q>` : '.';
  const ofWay = way.length > 0 && markup`<br>Linked through ${separated(way, ' → ')}.`;
  return markup`${subject} ${ending}${end}${others > 0 && ` And ${others} more.`}${ofWay}`;
}

/** One choice for each value of an attribute, and the tags by which the rows answer to them. */
function attributeFilter(trace: Trace): { control: Shown; tagsOf: (id: string) => string[] } {
  const pairsOf = memoized((id: string) =>
    namedAttributes(trace, id).flatMap(([name, value]) => {
      const values = LIST.test(value) ? value.split(/\s*[,;]\s*/) : [value];
      return values.filter(({ length }) => length <= MAX_FILTER_LENGTH).map((one) => [name, one] as const);
    }),
  );
  const byName = groupBy(
    trace.requirements.flatMap(({ id }) => pairsOf(id)),
    ([name]) => name,
  );
  const attributes = [...byName].map(([name, pairs]) => ({ name, values: unique(pairs.map(([, value]) => value)) }));
  // Those with very many values would otherwise hide the others.
  const [few, many] = partition(attributes, ({ values }) => values.length <= 30);
  const tags = new Map<string, string>();
  const options = [...few, ...many].map(({ name, values }) => {
    const choices = naturalSort(values).map((value) => {
      const tag = `a${tags.size}`;
      tags.set(`${name}\0${value}`, tag);
      return markup`<option value="${tag}">${separated([name, value], ': ')}`;
    });
    return markup`<optgroup label="${name}">${choices}</optgroup>`;
  });
  return {
    control: options.length > 0 && markup`<label>Attribute<select><option value="">All${options}</select></label>`,
    tagsOf: (id) => pairsOf(id).flatMap((pair) => tags.get(pair.join('\0')) ?? []),
  };
}

/** The runs that a tally does not tell apart. */
interface Kind {
  status: Status;
  type: string;
  variant?: string;
  isFlaky: boolean;
}

type Amount = Kind & { amount: number };

/** Hundreds of requirements may lie above thousands of runs, so the runs are counted by kind, and not listed. */
function tallier(trace: Trace): (id: string) => { amounts: Amount[]; hasMore: boolean } {
  const kinds: Kind[] = [];
  const keyOf = (kind: Kind): string => Object.values(kind).join('\0');
  const numberOf = memoized((kind: Kind) => kinds.push(kind) - 1, keyOf);
  const countsBeneath = trace.verdicts.collect<number[]>({
    create: () => [],
    adderOf: (run) => {
      const type = typeOfRun(run, trace) ?? NO_TYPE;
      const number = numberOf({ status: statusOf(run), type, variant: run.variant, isFlaky: isFlaky(run) });
      return (counts) => (counts[number] = (counts[number] ?? 0) + 1);
    },
  });

  return (id) => {
    const { values: counts, hasMore } = countsBeneath(id);
    const amounts = kinds.flatMap((kind, number): Amount | [] =>
      counts[number] ? { ...kind, amount: counts[number] } : [],
    );
    return { amounts, hasMore };
  };
}

function byType(amounts: Amount[]): Shown {
  const groups = groupBy(amounts, ({ type }) => type);
  return [...TEST_TYPES, 'review', NO_TYPE].map((type) => groups.has(type) && describe(type, groups.get(type)));
}

function byVariant(amounts: Amount[], variants: string[]): Shown {
  const groups = groupBy(amounts, ({ variant }) => variant);
  const namesAll = variants.length <= MAX_VARIANTS_ALWAYS_NAMED && amounts.some(({ type }) => type !== 'review');
  return variants.map((variant) => (namesAll || groups.has(variant)) && describe(variant, groups.get(variant)));
}

/** `unit: 1 failed, 3 passed`. */
function describe(name: string, amounts: readonly Amount[] = []): Shown {
  const parts = [...groupBy(amounts, ({ status }) => status)].map(
    ([status, same]) => markup`<b class="${toneOf(status)}">${sumOf(same)} ${status}</b>`,
  );
  const flaky = sumOf(amounts.filter((one) => one.isFlaky));
  return markup`<p>${name}: ${parts.length > 0 ? separated(parts, ', ') : 'no result'}${flaky > 0 && ` (${flaky} flaky)`} `;
}

function sumOf(amounts: readonly Amount[]): number {
  return amounts.reduce((sum, { amount }) => sum + amount, 0);
}
