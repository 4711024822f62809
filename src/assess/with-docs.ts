// The steps of an assessment that need docs.
import { firstAnswer } from '../base/collections.js';
import { say, UserError } from '../base/message.js';
import { isAccepted } from '../config/accepted-gaps.js';
import { option } from '../config/mention.js';
import { withFormat } from '../config/settings.js';
import { brokenLinksOfItems, ignoredRelations, problemsOfLinks } from '../core/checks/broken-links.js';
import { hiddenChildren, linksOfCallback } from '../core/checks/hidden-children.js';
import { adviceOnDemands, adviceOnLock, idleRules, missingParents } from '../core/checks/rule-checks.js';
import { adviceOnGuessedTypes, possibleLinks, sharedTestCases } from '../core/checks/test-cases.js';
import { judge } from '../core/judge/judge.js';
import { codeOfTests } from '../core/link/code-of-tests.js';
import { linkToDocs } from '../core/link/link-to-docs.js';
import { LinkReader, withStatedLinks } from '../core/link/stated-links.js';
import { runsOfStoredResults } from '../core/link/stored-runs.js';
import { type Notice, withoutRepeats } from '../model/notice.js';
import { gapsOfDocs, warningsOnDocs } from './checks/docs-checks.js';
import { checkLinks, listProblems } from './checks/link-checks.js';
import { adviceOnRules } from './checks/rule-trials.js';
import type { Context, Linking } from './context.js';
import { linkWithoutDocs, noticesOfSources, runsKeptAbsent } from './linking.js';
import { type OpenProject, openProject } from './open-project.js';
import { findOwnLinks } from './own-links.js';
import { withTestCases } from './plan/linked-plan.js';
import { pickFormat } from './plan/pick-format.js';
import { planBuild, resultsInBuild } from './plan/planned-items.js';
import { traceOf } from './trace-of.js';

const ON_FOUND_TESTS: Notice = {
  message: 'Some linked tests in the sources that were found have no result, so they did not run.',
  cure: say`If this job runs only some of the tests, name their sources with ${option('tests')}.`,
};

/** Docs that cannot be used fail the run, but the reports are still converted. */
export async function linkWithDocs(context: Context): Promise<Linking> {
  const project = await openProject(context).catch((error: unknown) => {
    if (error instanceof UserError) return error;
    throw error;
  });
  return project instanceof UserError ? linkWithoutDocs(context, project) : linkAndJudge(project);
}

async function linkAndJudge(asRead: OpenProject): Promise<Linking> {
  asRead.host.onProgress?.('Tracing');
  // The links of the runs settle what the RST will hold.
  const own = await findOwnLinks(asRead);
  const { project, spec: ofDocs, known, sources, casesByFile } = own;
  const { settings, writer, passRules, docs, documents, rules, stored, declared, lock } = project;
  const { tests } = project.reading;
  const resultPrefix = firstAnswer(docs.dialects, (dialect) => dialect.resultPrefix);
  const unlinked = { ...project.plan, docs: { known, declared: declared.byId, resultPrefix } };
  const { ledger: reported, plan } = withTestCases(own.ledger, unlinked, settings);

  // The docs may act on those items, and hold results of their own.
  const format = settings.picksFormat && settings.writesRst ? await pickFormat(plan, ofDocs, project) : settings.format;
  const asWritten = { ...project, settings: withFormat(settings, format) };
  const build = await planBuild(plan, ofDocs, asWritten);
  const { spec } = build;
  const inDocs = resultsInBuild(build, project);
  const linked = linkToDocs(reported, { ...inDocs, spec, known, tests, sources, casesByFile, passRules });

  // A certain gap changes what is missing, so these gaps come before the verdicts.
  const links = checkLinks(linked, reported.all, build);
  const ofSources = noticesOfSources(sources, linked.ledger, project);
  const sourceGaps = [...ofSources.gaps, ...own.gaps];
  const gaps = [...gapsOfDocs(build, plan, project), ...sourceGaps, ...links.gaps.map(writer.gap)];
  const absent = runsKeptAbsent(reported.all, gaps, project);
  const lostLinks = links.lost.filter((gap) => gap.isCertain && !isAccepted(writer.gap(gap), settings.acceptances));
  const code = codeOfTests(sources);
  const judged = judge(linked, { spec, rules, tests, lock, code, lostLinks, absent });

  const { ledger, verdicts } = judged;
  const findings = [...missingParents(rules, spec, verdicts), ...problemsOfLinks(links.toTell, verdicts.runs)];
  const problems = listProblems([...build.problems, ...findings.map(writer.problem)], build.model, links.nearIds);
  const trace = { ...traceOf(judged, problems, build, project), code };
  const runs = ledger.all.filter((run) => run.kind === 'executed');
  const possible = possibleLinks(runs, rules, known);
  const gapsOfTrace = [
    ...possible.gaps,
    ...brokenLinksOfItems(links.dead, verdicts, links.nearIds),
    ...(rules.supports ? [] : ignoredRelations(spec, verdicts)),
    ...hiddenChildren(spec, verdicts),
    ...linksOfCallback(
      firstAnswer(docs.dialects, (dialect) => dialect.linkingCallback),
      verdicts,
    ),
    ...sharedTestCases(verdicts),
    ...idleRules(rules, spec),
  ];
  const advice = [
    ...own.advice,
    ...possible.advice,
    ...adviceOnGuessedTypes(runs, verdicts),
    ...adviceOnDemands(rules, spec, trace),
    ...(lock ? adviceOnLock(lock, trace) : []),
  ];
  const betterRules = adviceOnRules(verdicts, build, project);
  return {
    ledger,
    plan,
    format,
    sourceGaps,
    unreported: linked.unreported,
    setAsideEarly: (retried) => [
      ...withStatedLinks(retried, new LinkReader(rules.linkProperties, known)),
      ...runsOfStoredResults(stored.unbuilt(), runs, known, tests),
    ],
    trace,
    project: { docs, documents, rules, lock, betterRules },
    absent,
    sources,
    gaps: [...gaps, ...withoutRepeats(gapsOfTrace.map(writer.gap))],
    warnings: [
      ...docs.values.warnings,
      ...ofSources.warnings,
      ...(settings.hasFoundTests && !settings.isSubcommand && linked.unreported.length > 0 ? [ON_FOUND_TESTS] : []),
      ...advice.map(writer.advice),
      ...warningsOnDocs(trace, links.unknownIds, plan, { ...asWritten, betterRules }),
    ],
    errors: [],
  };
}
