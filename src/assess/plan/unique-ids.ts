import { append, groupsOf } from '../../base/collections.js';
import { compareText, shortHash } from '../../base/text.js';
import { stemOf } from '../../host/paths.js';
import { wholeName } from '../../model/case-id.js';
import { ancestry, ownerOf, suiteName } from '../../model/report-row.js';
import type { ReportItem } from './report-item.js';

const MAX_QUALIFIER_LENGTH = 100;

type Taken = Pick<ReadonlySet<string>, 'has'>;

const suitePath = (item: ReportItem): string[] => ancestry(item.suite).map((suite) => suite.name);
const file = (item: ReportItem): string => stemOf(item.report.input.name);
const whereListed = (item: ReportItem): string =>
  [item.report.input.name, ...suitePath(item), item.className, item.name].join('\0');

/** What may tell items apart, the most readable first. */
const QUALIFIERS: ((item: ReportItem) => string)[] = [
  (item) => ownerOf(item).slice(ownerOf(item).lastIndexOf('.') + 1),
  ownerOf,
  (item) => item.name,
  (item) => suiteName(item.suite),
  file,
  (item) => `${ownerOf(item)} ${item.name}`,
  (item) => `${suitePath(item).join(' ')} ${item.name}`,
  (item) => `${file(item)} ${ownerOf(item)} ${item.name}`,
];

/** Qualifies every report ID that several items would share, whatever their order. Returns those IDs. */
export function separateReportIds(items: readonly ReportItem[]): string[] {
  const taken = new Map<string, ReportItem>();
  const clashes = new Map<string, ReportItem[]>();
  for (const item of items) {
    const first = taken.get(item.id);
    if (!first) taken.set(item.id, item);
    else if (clashes.has(item.id)) append(clashes, item.id, item);
    else clashes.set(item.id, [first, item]);
  }

  const sorted = [...clashes].sort(([left], [right]) => compareText(left, right));
  for (const [id, group] of sorted) {
    for (const [newId, item] of freeIds(id, groupsOf(group, whereListed), taken)) {
      item.qualifiedId = newId;
      taken.set(newId, item);
    }
  }
  return sorted.map(([id]) => id);
}

/** A free ID for each of several tests that share one. Each list holds the runs of one test. */
export function qualifiedIds(id: string, tests: ReportItem[][], taken: Taken): [string, ReportItem[]][] {
  const firsts = tests.map((runs) => runs.slice(0, 1));
  return [...freeIds(id, firsts, taken).keys()].map((free, index) => [free, tests[index] ?? []]);
}

/** Each list in `repeats` holds the runs of one and the same test. */
function freeIds(id: string, repeats: ReportItem[][], taken: Taken): Map<string, ReportItem> {
  function attempt(stemFor: (item: ReportItem) => string | undefined): Map<string, ReportItem> | undefined {
    const stems = new Set<string>();
    const ids = new Map<string, ReportItem>();
    for (const runs of repeats) {
      const stem = runs[0] && stemFor(runs[0]);
      if (stem === undefined || stems.has(stem)) return undefined;
      stems.add(stem);
      for (const [index, item] of runs.entries()) {
        const candidate = runs.length > 1 ? `${stem}-${index + 1}` : stem;
        if (taken.has(candidate) || ids.has(candidate)) return undefined;
        ids.set(candidate, item);
      }
    }
    return ids;
  }

  let ids = attempt(() => id);
  for (const qualifierOf of QUALIFIERS) {
    ids ??= attempt((item) => {
      const qualifier = wholeName(qualifierOf(item));
      return qualifier && qualifier.length <= MAX_QUALIFIER_LENGTH ? `${id}-${qualifier}` : undefined;
    });
  }
  // Among very many items, 32 bits are likely to clash, so each further round adds 32 more.
  for (let rounds = 1; !ids; rounds++) {
    const salts = [...Array(rounds).keys()];
    ids = attempt((item) => `${id}-${salts.map((salt) => shortHash(salt + whereListed(item))).join('')}`);
  }
  return ids;
}
