// The steps of an assessment that need docs.
import { unique } from '../base/collections.js';
import { needsStamp, type Settings } from '../config/settings.js';
import { brokenLinksOfItems, brokenLinksOfTests, unknownLinksOf } from '../core/checks/broken-links.js';
import { ignoredRelations } from '../core/checks/ignored-relations.js';
import { warningsOnLock } from '../core/checks/lock-limits.js';
import { nearIdsAmong } from '../core/checks/near-ids.js';
import { missingParents } from '../core/checks/required-parents.js';
import { adviceOnRequirements } from '../core/checks/rule-advice.js';
import { sharedTestCases, warningsOnTypes } from '../core/checks/test-cases.js';
import type { Trace } from '../core/judge/trace.js';
import { Verdicts } from '../core/judge/verdicts.js';
import { adoptNamedTestCases, findTestCases, linkByWildcards } from '../core/link/find-test-cases.js';
import { itemsOf } from '../core/link/items.js';
import { KnownItems } from '../core/link/known-items.js';
import { linkRuns } from '../core/link/link-runs.js';
import { addDerivedLinks } from '../core/link/link-to-docs.js';
import { findLostLinks } from '../core/link/lost-links.js';
import { addAbsentRuns, addRunsOfIdleTestCases, dropAnsweredRuns } from '../core/link/missing-runs.js';
import { preferStoredPasses } from '../core/link/nightly-passes.js';
import { dropRenewedPasses, voidStalePasses } from '../core/link/stale-passes.js';
import { addStoredRuns, linkOwnResults, takeStoredTestCases } from '../core/link/stored-runs.js';
import type { Host } from '../host/host.js';
import type { Finding } from '../model/finding.js';
import type { TestSet } from '../model/test-set.js';
import type { Run } from '../model/test.js';
import type { TraceableItem } from '../read/docs/graph/traceable-item.js';
import { adviceOnExtensions } from '../read/docs/read-docs.js';
import { resultsInLinks } from '../read/docs/stored-results.js';
import { unmarkedGuess } from '../read/reports/naming.js';
import type { Report } from '../read/reports/report.js';
import { adviceOnRules, hintsOnProperties, warningsOnGuesses } from './checks/advice.js';
import { adviceOnMounts, unreadIdFinder } from './checks/ids-elsewhere.js';
import { missingPages } from './checks/missing-pages.js';
import { listProblems, unreadSources } from './checks/problem-list.js';
import { adviceOnToctrees } from './checks/toctree-advice.js';
import { type Linking, runsKeptAbsent, type Unlinked } from './linking.js';
import type { OpenProject } from './open-project.js';
import { reportItemsIn, type RstPlan } from './plan/plan.js';
import { type Build, planBuild, writtenReportsOf } from './plan/planned-items.js';
import { defineTests } from './plan/test-definitions.js';
import type { StoredReports } from './stored-reports.js';
import { traceOf } from './trace-of.js';

export async function linkWithDocs(
  unlinked: Unlinked,
  project: OpenProject,
  settings: Settings,
  host: Host,
): Promise<Linking> {
  const { reports, tests, plan, earlier, testFiles } = unlinked;
  const { docs, rules, stored, known, lock, outputs } = project;

  // Each run of the inputs finds its test case and states its links. That settles what the RST will hold.
  const doubts = findTestCases(reports, known);
  const opened =
    testFiles && (await import('./with-sources.js')).openSources(unlinked, testFiles, rules.sourceLabels, known, host);
  linkRuns(reports, rules.linkProperties, known, earlier, opened?.addLinksTo);
  linkByWildcards(reports, known);
  takeStoredTestCases(stored.results, reports, known);
  adoptNamedTestCases(reports, known);
  plan.docs = known;
  if (settings.defineTests) defineTests(plan);
  const build = await planBuild(plan, docs, known, settings);
  const { model } = build;

  // Next come the results that stand in the docs, and the links that follow from the docs.
  addResultsInDocs(tests, stored, build, known, settings.hasInput);
  addDerivedLinks(tests, reports, known, model);
  const sources = opened?.finish();
  dropAnsweredRuns(tests, opened?.isGone);
  if (needsStamp(settings))
    voidStalePasses(
      tests.runs().filter(({ from }) => from === 'stored'),
      settings,
    );
  dropRenewedPasses(tests);
  preferStoredPasses(tests, () => reportIdsOf(plan));
  const supports = model.supports(rules.supports);
  const items = itemsOf(model, known, supports, tests);

  const deadLinks = model.deadLinks(supports);
  const guesses = unique(reports.flatMap(({ naming }) => unmarkedGuess(naming) ?? []));
  // An ID with a guessed prefix can look like an ID of the docs. A test that names it meant the docs, so it does not
  // count as generated.
  const isGenerated = (id: string): boolean => build.generatedIds.has(id) && !guesses.some((one) => id.startsWith(one));
  const unknown = unknownLinksOf(tests, (id) => items.get(id)?.definition !== undefined || isGenerated(id));
  const isUnread = unreadIdFinder(build.problems);
  const nearIds = nearIdsAmong(items, [...unknown.map(({ id }) => id), ...deadLinks.map(({ to }) => to)], isUnread);
  const ofMounts = adviceOnMounts(
    unknown.map(({ id }) => id),
    docs,
  );
  const gaps = [
    ...unreadSources(build.problems, docs.workspace),
    ...missingPages(docs, settings.writesRst ? outputs : [...outputs, ...pathsOf(plan)], rules.generatedPages),
    ...stored.gaps,
    ...(sources?.gaps ?? []),
    ...findLostLinks(tests, items, settings.acceptances),
    ...brokenLinksOfTests(unknown, items, nearIds),
  ];

  // What should have run and did not gets a run too, so that judging sees nothing but runs and items.
  const absent = runsKeptAbsent(unlinked, gaps, settings);
  addRunsOfIdleTestCases(tests, items);
  addAbsentRuns(absent, tests, items);
  const requiredTests = rules.requiredTests.map((rule) => ({
    ...rule,
    selects: (id: string) => model.isSelected(id, rule.filter),
  }));
  const verdicts = new Verdicts([...items.values()], tests.runs(), requiredTests);
  const trace = traceOf(
    verdicts,
    listProblems(
      { ...build, problems: [...build.problems, ...missingParents(rules.requiredParents, model, verdicts)] },
      unknown.filter(({ id }) => !isUnread(id)),
      nearIds,
      tests,
    ),
    project,
    model,
    settings,
  );

  return {
    trace,
    project: { docs, documents: stored.documents, rules, lock },
    absent,
    sources,
    gaps: [
      ...gaps,
      ...brokenLinksOfItems(deadLinks, verdicts, nearIds, docs.workspace),
      ...(rules.supports ? [] : ignoredRelations(model, supports, verdicts)),
      ...sharedTestCases(verdicts),
    ],
    warnings: [
      ...docs.values.warnings,
      ...doubts,
      ...(sources?.warnings ?? (await hintAtTests(trace, project, reports, host))),
      ...warningsOnGuesses(reports, known),
      ...warningsOnTypes(reports, verdicts),
      ...adviceOnExtensions(docs),
      ...docs.dialects.flatMap(
        (dialect) => dialect.adviceOn?.(stored.documents, writtenReportsOf(plan, settings)) ?? [],
      ),
      ...adviceOnRules(docs, rules, model, trace, ofMounts.length > 0),
      ...adviceOnRequirements(rules, model, trace),
      ...ofMounts,
      ...hintsOnProperties(reports, rules, known),
      ...adviceOnToctrees(docs, outputs),
      ...(lock ? warningsOnLock(lock, trace, docs) : []),
      ...docs.values.nearMisses(),
    ],
    errors: [],
  };
}

async function hintAtTests(
  { requirements, verdicts }: Trace,
  { rules, known }: OpenProject,
  reports: readonly Report[],
  host: Host,
): Promise<Finding[]> {
  const ids = new Set(requirements.map(({ id }) => id));
  const reachesOne = (run: Run): boolean => run.links.length > 0 && verdicts.nearestAbove(run, ids).length > 0;
  if (reports.length === 0 || reports.some(({ runs }) => runs.some(reachesOne))) return [];
  return (await import('./checks/unread-links.js')).adviceOnTests(rules.sourceLabels, known, host);
}

function reportIdsOf(plan: RstPlan): Map<Run, string> {
  return new Map(reportItemsIn(plan).map(({ run, id }) => [run, id]));
}

function pathsOf({ documents }: RstPlan): string[] {
  return documents.map((document) => document.path);
}

function addResultsInDocs(
  tests: TestSet,
  stored: StoredReports,
  { model, runsByReport }: Build,
  known: KnownItems,
  hasInput: boolean,
): void {
  const counts = ({ id, definition }: TraceableItem): boolean =>
    definition ? runsByReport.has(id) || stored.admitted.has(definition.document) : !hasInput;
  const ofLinks = linkOwnResults(resultsInLinks(model, counts), runsByReport);
  addStoredRuns([...stored.results, ...ofLinks], tests, known, model);
}
