// With docs, each run of the inputs finds its source and its test case, and states its links.
import { lazily } from '../base/collections.js';
import type { Advice } from '../core/finding.js';
import { Ledger } from '../core/ledger.js';
import { FiledTestCases } from '../core/link/filed-test-cases.js';
import { adoptNamedTestCases, findTestCases, withOwnTestCases } from '../core/link/find-test-cases.js';
import { KnownItems } from '../core/link/known-items.js';
import { linkReported } from '../core/link/link-reported.js';
import { settleRivals } from '../core/link/rival-test-cases.js';
import { testCasesOfStoredResults } from '../core/link/stored-runs.js';
import type { CaseFinder } from '../core/link/test-case-links.js';
import type { Spec } from '../model/item.js';
import type { TestSources } from '../model/linked-test.js';
import { type Gap, withoutRepeats } from '../model/notice.js';
import type { Executed } from '../model/run.js';
import { specOf } from '../read/docs/spec.js';
import { mergeResults } from '../read/docs/stored-reports.js';
import type { ReadSources } from '../read/sources/test-sources.js';
import { admittedRuns, readSourcesIfAny, withSources } from './linking.js';
import type { OpenProject } from './open-project.js';

interface OwnLinks {
  /** It knows of the items that have turned out to be test cases, since they are defined on tests. */
  project: OpenProject;
  spec: Spec;
  ledger: Ledger<Executed>;
  known: KnownItems;
  sources?: ReadSources;
  casesByFile: CaseFinder;
  gaps: Gap[];
  advice: Advice[];
}

export async function findOwnLinks(asRead: OpenProject): Promise<OwnLinks> {
  const { docs, declared, rules, stored, earlier, writer } = asRead;
  const admitted = admittedRuns(asRead);
  const specAsRead = specOf(asRead.model, docs, declared, rules.supports);
  const knownAsRead = withOwnTestCases(KnownItems.of(specAsRead), admitted.inPlay);
  const sources = await readSourcesIfAny(asRead, rules.sourceLabels, knownAsRead);
  const sourced = withSources(admitted, sources);

  const testCases = new Set(definedOnTests(sourced.inPlay, sources).filter((id) => !knownAsRead.isTestCase(id)));
  const project = testCases.size > 0 ? { ...asRead, model: asRead.model.assuming({ testCases }) } : asRead;
  const spec = project === asRead ? specAsRead : specOf(project.model, docs, declared, rules.supports);
  const ofDocs = project === asRead ? knownAsRead : withOwnTestCases(KnownItems.of(spec), admitted.inPlay);

  const filed = new FiledTestCases(spec, ofDocs, sourced.inPlay, sources);
  const found = findTestCases(sourced, ofDocs, (id, run) => filed.rulesOut(id, run));
  const stated = linkReported(found.ledger, { ...rules, known: found.known, sources, earlier });
  const byFile = filed.linkAmong(stated.inPlay);
  const { ledger, gaps, advice } = settleRivals(
    stated.after(() => byFile.decide),
    found.rivals,
  );
  const known = found.known.withTestCases(testCasesOfStoredResults(mergeResults(stored.results), ledger.all));
  return {
    project,
    spec,
    ledger: ledger.after(() => adoptNamedTestCases(known)),
    known,
    sources,
    casesByFile: byFile.casesOf,
    gaps: withoutRepeats(gaps.map((gap) => ({ ...writer.gap(gap), about: gap.subject.recordedAt.file }))),
    advice,
  };
}

/** A block of no known shape is a test only if a result names it. */
function definedOnTests(runs: readonly Executed[], sources: TestSources | undefined): string[] {
  const defining = sources?.all.filter(({ defines }) => defines.length > 0) ?? [];
  const withResult = lazily(() => new Set(runs.flatMap(({ fits = [] }) => fits)));
  return defining.filter((test) => test.isKnown || withResult().has(test)).flatMap(({ defines }) => defines);
}
