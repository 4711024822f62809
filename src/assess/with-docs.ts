// The steps of an assessment that need docs.
import { firstAnswer, lazily } from '../base/collections.js';
import { isAccepted } from '../config/accepted-gaps.js';
import { brokenLinksOfItems, ignoredRelations, problemsOfLinks } from '../core/checks/broken-links.js';
import { adviceOnDemands, adviceOnLock, missingParents } from '../core/checks/rule-checks.js';
import {
  adviceOnGuessedPrefixes,
  adviceOnGuessedTypes,
  adviceOnProperties,
  sharedTestCases,
} from '../core/checks/test-cases.js';
import { judge } from '../core/judge/judge.js';
import type { Trace } from '../core/judge/trace.js';
import { adoptNamedTestCases, findTestCases } from '../core/link/find-test-cases.js';
import { KnownItems } from '../core/link/known-items.js';
import { linkReported, linkToDocs } from '../core/link/link-to-docs.js';
import { runsOfStoredResults, testCasesOfStoredResults } from '../core/link/stored-runs.js';
import { type Notice, withoutRepeats } from '../model/notice.js';
import type { Executed, Run } from '../model/run.js';
import { specOf } from '../read/docs/spec.js';
import { mergeResults } from '../read/docs/stored-results.js';
import { gapsOfDocs, warningsOnDocs } from './checks/docs-checks.js';
import { checkLinks } from './checks/link-checks.js';
import { listProblems } from './checks/problem-list.js';
import type { Context, Linking } from './context.js';
import { admittedRuns, noticesOfSources, readSourcesIfAny, runsKeptAbsent } from './linking.js';
import type { OpenProject } from './open-project.js';
import { type DocsAround, reportItemsIn, type RstPlan } from './plan/plan.js';
import { planBuild, resultsInBuild } from './plan/planned-items.js';
import { withTestCases } from './plan/test-definitions.js';
import { traceOf } from './trace-of.js';

export async function linkWithDocs(context: Context, project: OpenProject): Promise<Linking> {
  const { settings, writer, tests, earlier, passRules } = context;
  const { docs, rules, stored, declared, lock } = project;

  // Each run of the inputs finds its test case and states its links. That settles what the RST will hold.
  const ofDocs = specOf(project.model, docs, declared, rules.supports);
  const found = findTestCases(admittedRuns(context), KnownItems.of(ofDocs));
  const sources = await readSourcesIfAny(context, rules.sourceLabels, found.known);
  const own = linkReported(found.ledger, { ...rules, known: found.known, sources, earlier });
  const known = found.known.withTestCases(testCasesOfStoredResults(mergeResults(stored.results), own.all));
  const { ledger: reported, plan } = withTestCases(
    own.after(() => adoptNamedTestCases(known)),
    { ...context.plan, docs: docsAround(known, project) },
    settings,
  );

  // The docs may act on those items, and hold results of their own.
  const build = await planBuild(plan, project, context);
  const spec = build.model === project.model ? ofDocs : specOf(build.model, docs, declared, rules.supports);
  const inDocs = resultsInBuild(build, stored, settings.hasInput);
  const reportIdOf = reportIdFinder(plan);
  const linked = linkToDocs(reported, { ...inDocs, spec, known, tests, sources, reportIdOf, passRules });

  // A certain gap changes what is missing, so these gaps come before the verdicts.
  const links = checkLinks(linked, reported.all, spec, build);
  const ofSources = noticesOfSources(sources, linked.ledger, context);
  const gaps = [...gapsOfDocs(build, project, plan, settings), ...ofSources.gaps, ...links.gaps.map(writer.gap)];
  const absent = runsKeptAbsent(reported.all, gaps, context);
  const lostLinks = links.lost.filter((gap) => gap.isCertain && !isAccepted(writer.gap(gap), settings.acceptances));
  const judged = judge(linked, { spec, rules, tests, lock, lostLinks, absent });

  const { ledger, verdicts } = judged;
  const findings = [...missingParents(rules, spec, verdicts), ...problemsOfLinks(links.toTell, verdicts.runs)];
  const problems = listProblems([...build.problems, ...findings.map(writer.problem)], build.model, links.nearIds);
  const trace = traceOf(judged, problems, { spec, model: build.model }, project, context);
  const runs = ledger.all.filter((run) => run.kind === 'executed');
  const gapsOfTrace = [
    ...brokenLinksOfItems(links.dead, verdicts, links.nearIds),
    ...(rules.supports ? [] : ignoredRelations(spec, verdicts)),
    ...sharedTestCases(verdicts),
  ];
  const advice = [
    ...found.advice,
    ...adviceOnGuessedPrefixes(runs, known),
    ...adviceOnGuessedTypes(runs, verdicts),
    ...adviceOnDemands(rules, spec, trace),
    ...adviceOnProperties(runs, rules, known),
    ...(lock ? adviceOnLock(lock, trace) : []),
  ];
  return {
    ledger,
    plan,
    unreported: linked.unreported,
    unbuilt: () => runsOfStoredResults(stored.unbuilt(), runs, known, tests),
    trace,
    project: { docs, documents: stored.documents, rules, lock },
    absent,
    sources,
    gaps: [...gaps, ...withoutRepeats(gapsOfTrace.map(writer.gap))],
    warnings: [
      ...docs.values.warnings,
      ...(sources ? ofSources.warnings : await hintAtTests(trace, runs, known, project, context)),
      ...advice.map(writer.advice),
      ...warningsOnDocs(trace, links.unknownIds, plan, project, settings),
    ],
    errors: [],
  };
}

function docsAround(known: KnownItems, { declared: { byId }, docs }: OpenProject): DocsAround {
  return {
    resultPrefix: firstAnswer(docs.dialects, ({ resultPrefix }) => resultPrefix),
    isDefined: (id) => byId.has(id),
    isHandwrittenTestCase: (id) => known.isHandwrittenTestCase(id),
    isNoTestCase: (id) => known.isNoTestCase(id),
    expectsTestCase: (id) => known.expectsTestCase(id),
    referenceTo: (id) => byId.get(id)?.reference,
    statesLink: (caseId, requirement) => byId.get(requirement)?.verifiedBy?.includes(caseId) ?? false,
  };
}

function reportIdFinder(plan: RstPlan): (run: Executed) => string | undefined {
  const byRow = lazily(() => new Map(reportItemsIn(plan).map(({ run, id }) => [run.row, id])));
  return ({ row }) => byRow().get(row);
}

async function hintAtTests(
  { requirements, verdicts }: Trace,
  runs: readonly Run[],
  known: KnownItems,
  { rules }: OpenProject,
  { plan, host }: Context,
): Promise<Notice[]> {
  const ids = new Set(requirements.map(({ id }) => id));
  const reachesOne = (run: Run): boolean => run.links.length > 0 && verdicts.nearestAbove(run, ids).length > 0;
  if (plan.documents.length === 0 || runs.some(reachesOne)) return [];
  return (await import('./checks/unread-links.js')).adviceOnTests(rules.sourceLabels, known, host);
}
