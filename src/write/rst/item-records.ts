import { tagsLikeIds } from '../../assess/plan/page-notes.js';
import type { DocsAround } from '../../assess/plan/plan.js';
import { ReportItem } from '../../assess/plan/report-item.js';
import { groupBy, unique } from '../../base/collections.js';
import type { Settings } from '../../config/settings.js';
import { unmetDemands } from '../../core/admit/passes.js';
import { unmarkedGuess, wholeName } from '../../model/case-id.js';
import { type Link, ownLinks, partialTargetsOf, targetsOf } from '../../model/link.js';
import {
  answersForSuite,
  type Executed,
  isExpectedFailure,
  type Missing,
  sourceKeysOf,
  type Stamp,
} from '../../model/run.js';
import type { ResultRecord } from '../../model/stored-result.js';
import { NO_RESULT_ID } from '../../read/stored/marks.js';

/** A suite passes with some tests skipped, but what those tests verify is not verified. So they get their own records. */
export function recordsOf(item: ReportItem, settings: Settings, docs?: DocsAround): ResultRecord[] {
  const skipped = item.runs.filter((run) => !answersForSuite(run) && ownLinks(run).length > 0);
  const ofSkipped = skipped.map((run) => {
    const alone = { ...run, wholeSuite: undefined, caseId: `${item.caseId}/${wholeName(run.test.name)}` };
    return Object.assign(new ReportItem(item.report, alone), { qualifiedId: item.id });
  });
  return [item, ...ofSkipped].map((one) => recordOf(one, settings, docs));
}

/** A later run that reads the reports without the sources must still know that the test exists. */
export function recordOfMissingTest({ test: { owner, name }, variant, links, source }: Missing): ResultRecord {
  const test = { owner, name, variant, ...weaknessesOf(links), notRun: true as const, sources: source && [source.key] };
  return { reportId: NO_RESULT_ID, caseId: NO_RESULT_ID, result: 'skipped', links: targetsOf(links), test };
}

function weaknessesOf(links: readonly Link[]): { partly?: string[]; conditions?: Record<string, string> } {
  const partly = partialTargetsOf(links);
  const conditions = links.flatMap(({ to, condition }) => (condition ? [[to, condition] as const] : []));
  return {
    partly: partly.length > 0 ? partly : undefined,
    conditions: conditions.length > 0 ? Object.fromEntries(conditions) : undefined,
  };
}

/** A suite is as old as its oldest test, and of all the builds that its tests name. */
function stampOfAll(runs: readonly Executed[]): Stamp | undefined {
  const stamps = runs.flatMap(({ stamp }) => stamp ?? []);
  if (stamps.length < 2) return stamps[0];
  const stated = stamps.flatMap(({ build = {} }) => Object.entries(build));
  const byName = groupBy(stated, ([name]) => name);
  const build = [...byName].map(([name, pairs]) => [name, unique(pairs.map(([, value]) => value)).join(', ')] as const);
  return {
    build: build.length > 0 ? Object.fromEntries(build) : undefined,
    time: stamps.flatMap(({ time }) => time ?? []).sort()[0],
  };
}

function recordOf(item: ReportItem, settings: Settings, docs?: DocsAround): ResultRecord {
  const { id, caseId, result, links, run } = item;
  const sources = item.runs.some(({ source }) => source) ? unique(item.runs.flatMap(sourceKeysOf)) : undefined;
  const { defineTests, format } = settings;
  const tags = docs ? [] : unique(item.runs.flatMap(tagsLikeIds));
  const mayBeNoTestCase = docs ? docs.known.isNoTestCase(caseId) : unmarkedGuess(item.report.naming);
  return {
    reportId: id,
    caseId,
    result,
    links: targetsOf(links),
    test: {
      owner: item.owner,
      name: item.name,
      variant: run.variant,
      type: item.report.naming.statedType,
      hasNoClass: item.className ? undefined : true,
      ...weaknessesOf(links),
      sources,
      noLink: (run.wholeSuite ?? run).noLink,
      fault: item.fault,
      ...stampOfAll(item.runs),
      unmet: result === 'passed' ? unmetDemands(item.runs.filter((one) => one.result === 'passed')) : undefined,
      isGuess: mayBeNoTestCase ? true : undefined,
      isExpectedFailure: item.runs.every(isExpectedFailure) || undefined,
      hasGeneratedCase: (defineTests && format !== 'mlx' && !docs?.declared.has(caseId)) || undefined,
      withoutDocs: docs ? undefined : true,
      tags: tags.length > 0 ? tags : undefined,
    },
  };
}
