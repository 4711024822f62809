import path from 'node:path';
import { spell } from '../../src/base/message.js';
import { REASONS } from '../../src/model/set-aside.js';
import { property } from './check.js';
import { projects } from './generator.js';
import { evidenceOf, statedLinks, testsWithLostLinks } from './oracle.js';
import { functionOf, reportedAs } from './project.js';
import { storedFolder, writeProject } from './writers/workspace.js';

const sorted = (entries) => entries.map((entry) => JSON.stringify(entry)).sort();
const resultOf = ({ result }) => (result === 'errored' ? 'failed' : result);

/** The ledger of a run, with paths that start at the workspace. */
async function ledgerOf(project) {
  const { folder, run, pathOf } = await writeProject(project);
  const { outcome } = await run();
  const { runs, files } = outcome.ledger();
  const relative = (file) => path.relative(folder.root, path.resolve(folder.root, file)).replaceAll('\\', '/');
  return {
    runs: runs.map((one) => ({ ...one, file: one.recordedAt && relative(one.recordedAt.file) })),
    files: files.map((one) => ({ ...one, path: relative(one.path) })),
    gaps: [...outcome.gaps, ...outcome.acceptedGaps].map(({ kind }) => kind),
    messages: outcome.gaps.map(({ message }) => spell(message)),
    pathOf,
  };
}

const ofKind = (kind, runs) => runs.filter((run) => run.kind === kind);
const targetsOf = ({ links }, ...ways) => links.flatMap(({ to, via }) => (ways.includes(via) ? to : [])).sort();

function expectEachReportOnce(project, { files, pathOf }) {
  expect(files.map((file) => file.path).sort()).toEqual(project.reports.map(pathOf).sort());
  for (const report of project.reports.filter(({ results }) => results.length > 0))
    expect(files.find((file) => file.path === pathOf(report)).setAside !== undefined).toBe(report.isBroken);
}

/** An ID that both the property and the comment name is one link. */
function expectEachExecutedResultOnce(project, { runs, pathOf }) {
  const stated = ofKind('executed', evidenceOf(project)).map((one) => {
    const { owner, name } = reportedAs(one.test);
    return [
      pathOf(one.report),
      owner,
      name,
      one.variant,
      resultOf(one),
      [...new Set(statedLinks(project, one))].sort(),
    ];
  });
  const listed = ofKind('executed', runs).map((run) => {
    const { file, test, variant, result } = run;
    return [file, test.owner, test.name, variant, result, targetsOf(run, 'property', 'source')];
  });
  expect(sorted(listed)).toEqual(sorted(stated));
}

function expectEachStoredResultOnce(project, { runs }) {
  const stated = ofKind('stored', evidenceOf(project)).map((one) => [
    storedFolder(project.storedRuns.indexOf(one.run)),
    resultOf(one),
    [...new Set(statedLinks(project, one))].sort(),
  ]);
  const listed = ofKind('stored', runs).map((run) => [
    run.file.split('/')[1],
    run.result,
    targetsOf(run, 'record', 'source'),
  ]);
  expect(sorted(listed)).toEqual(sorted(stated));
}

function expectEachReviewOnce({ reviews }, { runs }) {
  const stated = reviews.map(({ id, of, state }) => [id, state === 'failed' ? 'failed' : 'passed', [of]]);
  const listed = ofKind('review', runs).map(({ test, result, links }) => [
    test.name,
    result,
    links.map(({ to }) => to),
  ]);
  expect(sorted(listed)).toEqual(sorted(stated));
}

/** A link in a comment or of a test case ends at a result, at the entry of a test that has none, or in a gap. */
function expectNoLinkWithoutRun(project, { runs, messages }) {
  const lost = testsWithLostLinks(project);
  const inGaps = messages.flatMap((message) => / is on (\w+), which no result names/.exec(message)?.[1] ?? []);
  expect(inGaps.sort()).toEqual(lost.map(({ id }) => functionOf(id)).sort());

  const linked = runs.flatMap(({ links }) => links.map(({ to }) => to));
  const testCases = project.testCases.filter(({ isGenerated, isWithdrawn }) => !isGenerated && !isWithdrawn);
  const stated = [
    ...project.tests.flatMap((test) => (lost.includes(test) ? [] : test.byComment)),
    ...testCases.map(({ id }) => id),
  ];
  expect(stated.filter((id) => !linked.includes(id))).toEqual([]);
  for (const { links } of runs) expect(new Set(links.map(({ to, via }) => `${to} ${via}`)).size).toBe(links.length);
}

function expectTheRightOnesSetAside({ storedRuns, reviews, testCases }, { runs }) {
  const pagesNotAdmitted = storedRuns.flatMap(({ isAdmitted }, index) => (isAdmitted ? [] : storedFolder(index)));
  const isOld = ({ kind, file }) => kind === 'stored' && pagesNotAdmitted.includes(file.split('/')[1]);
  const provesNothing = ({ isAdmitted, state }) => !isAdmitted || ['rejected', 'withdrawn'].includes(state);
  const isReviewWithoutProof = ({ test }) => reviews.some((review) => review.id === test.name && provesNothing(review));
  expect(runs.filter((run) => (isOld(run) || isReviewWithoutProof(run)) && !run.setAside)).toEqual([]);

  const isWithdrawn = ({ links }) => testCases.some((one) => one.isWithdrawn && links.some(({ to }) => to === one.id));
  const failures = ofKind('executed', runs).filter((run) => run.result === 'failed' && !isWithdrawn(run));
  expect(failures.filter(({ setAside }) => setAside)).toEqual([]);
}

function expectReasonsWithTheirGaps({ runs, files, gaps }) {
  const decided = [...runs, ...runs.flatMap(({ links }) => links), ...files].filter(({ setAside }) => setAside);
  for (const reason of decided.map(({ setAside }) => setAside.reason ?? setAside)) {
    expect(Object.keys(REASONS)).toContain(reason);
    if (REASONS[reason].gap) expect(gaps).toContain(REASONS[reason].gap);
  }
}

property('every report, result and stated link is accounted for exactly once', 40, projects, async (project) => {
  const ledger = await ledgerOf(project);
  expectEachReportOnce(project, ledger);
  expectEachExecutedResultOnce(project, ledger);
  expectEachStoredResultOnce(project, ledger);
  expectEachReviewOnce(project, ledger);
  expectNoLinkWithoutRun(project, ledger);
  expectTheRightOnesSetAside(project, ledger);
  expectReasonsWithTheirGaps(ledger);
});
