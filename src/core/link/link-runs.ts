import { NONE } from '../../base/collections.js';
import type { Property, ReportRow } from '../../model/report-row.js';
import { addLinks, linksOfAll } from '../../model/runs.js';
import type { TestSet } from '../../model/test-set.js';
import type { Link, ReportedRun, Run, Test, WholeSuite } from '../../model/test.js';
import type { InputFile } from '../../read/reports/inputs/input-files.js';
import { unmarkedGuess } from '../../read/reports/naming.js';
import type { Report } from '../../read/reports/report.js';
import { idsIn } from './named-ids.js';
import { LinkReader, strongestLinks, type Vocabulary } from './stated-links.js';
import { wholeSuitesOf } from './whole-suites.js';

/** Gives each run of the inputs its own links: those that its report and its source state, or else those that the baseline knew. */
export function linkRuns(
  reports: readonly Report[],
  propertyNames: readonly string[],
  vocabulary: Vocabulary,
  baseline: TestSet | undefined,
  addSourceLinks?: (report: Report) => void,
): void {
  const reader = new LinkReader(propertyNames, vocabulary);
  const lentLinks = baseline && baselineLender(baseline, vocabulary);
  const linkingByProperty = new Set<Report>();
  for (const report of reports) {
    const isIdCertain = !unmarkedGuess(report.naming);
    report.runs.forEach((run) => {
      const properties = reader.propertiesOf(run.row);
      run.links = reader.read(run, properties);
      // A test that names the ID which we give it says nothing about the docs.
      if (run.links.length > 0 && isIdCertain && !vocabulary.handwritten.has(run.caseId)) dropLinkTo(run.caseId, run);
      if (properties.length > 0) {
        if (run.links.length === 0) run.noLink = 'meant';
        if (properties.some(namesAnId)) linkingByProperty.add(report);
      }
    });
    addSourceLinks?.(report);
    const mayBorrow = (run: ReportedRun): boolean =>
      mayHaveLostLinks(run) && run.noLink !== 'meant' && reader.propertiesOf(run.row).length === 0;
    if (lentLinks) for (const run of report.runs.filter(mayBorrow)) addLinks(run, lentLinks(run));
  }
  for (const suite of wholeSuitesOf(reports)) joinLinks(suite, reader);
  noteLostLinks(reports, linkingByProperty);
}

function dropLinkTo(id: string, run: Run): void {
  if (run.links.some(({ to }) => to === id)) run.links = run.links.filter(({ to }) => to !== id);
}

function namesAnId({ value }: Property): boolean {
  return idsIn(value).length > 0;
}

/** A test that states its links in its body loses them if it does not get that far. An ID in its name stays. */
function mayHaveLostLinks({ result, links, row }: ReportedRun): boolean {
  if (result === 'passed') return false;
  const mayNotHaveBegun = result === 'skipped' || hadError(row);
  return links.length === 0 || (mayNotHaveBegun && links.every(({ via }) => via === 'name'));
}

function baselineLender(baseline: TestSet, vocabulary: Vocabulary): (run: Run) => readonly Link[] {
  function linksFor({ variant, result, links }: Run, earlier: Test): Link[] {
    const isStated = ({ to }: Link): boolean => links.some((link) => link.to === to);
    const onTarget = earlier.runs.filter((run) => run.variant === variant);
    // A run whose result has not changed does not take the links of another test of the same name.
    if (onTarget.some((run) => run.result === result && run.links.every(isStated))) return [];
    return linksOfAll(onTarget, 'baseline').filter((link) => vocabulary.isDefined(link.to) && !isStated(link));
  }

  // A test may be repeated thousands of times, here and in the baseline.
  const answers = new Map<Test, Map<string, Link[]>>();
  return (run) => {
    const earlier = baseline.find(run.test);
    if (!earlier) return NONE;
    const ofTest = answers.get(earlier) ?? new Map<string, Link[]>();
    const question = `${run.result} ${run.variant ?? ''}`;
    const links = ofTest.get(question) ?? linksFor(run, earlier);
    answers.set(earlier, ofTest.set(question, links));
    return links;
  };
}

/** Where tests link by property, one that did not pass and has no link may have ended before it could state one. */
function noteLostLinks(reports: readonly Report[], linkingByProperty: ReadonlySet<Report>): void {
  // A worker that died may have had the only links of the run.
  const hasOnlyFailures = (): boolean => reports.every(({ runs }) => runs.every(({ result }) => result !== 'passed'));
  if (linkingByProperty.size === 0 && !hasOnlyFailures()) return;
  const inputsOf = (some: readonly Report[]): Set<InputFile> => new Set(some.map(({ input }) => input));
  const isOfPytest = ({ row }: ReportedRun): boolean => row.suite.language === 'python';
  const linking = inputsOf([...linkingByProperty]);
  const withPass = inputsOf(
    reports.filter(({ runs }) => runs.some((run) => (run.wholeSuite ?? run).result === 'passed')),
  );
  const pytestLinks = [...linkingByProperty].some(({ runs }) => runs.some(isOfPytest));

  function whyNoLink(input: InputFile, runs: readonly ReportedRun[]): Run['noLink'] {
    if (runs.every(({ row }) => row.standsFor)) return undefined;
    if (runs.some(({ row }) => row.hasLostProperties)) return 'lost';
    if (linking.has(input)) return runs.some(({ row }) => hadError(row)) ? 'lost' : 'maybe lost';
    // A fixture that all tests use, such as a rig's, takes every link of its report with it.
    return pytestLinks && runs.some(isOfPytest) && !withPass.has(input) ? 'maybe lost' : undefined;
  }

  for (const { input, runs } of reports) {
    for (const run of runs) {
      // The first test that has the same result as its suite stands for that suite.
      const answering = run.wholeSuite ?? run;
      if (run.result === 'passed' || run.result !== answering.result) continue;
      if (answering.links.length > 0 || answering.noLink) continue;
      answering.noLink = whyNoLink(input, run.wholeSuite?.runs ?? [run]);
      run.noLink = answering.noLink;
    }
  }
}

function hadError({ reasons }: ReportRow): boolean {
  return reasons.some(({ isError }) => isError);
}

/** A suite has the links of its name and of all its tests. */
function joinLinks(suite: WholeSuite, reader: LinkReader): void {
  const { name, runs } = suite;
  const byName = reader.readName(name, runs[0]?.caseId ?? '');
  suite.links = strongestLinks([...byName, ...runs.flatMap(({ links }) => links)]);
  if (suite.links.length === 0 && runs.some(({ noLink }) => noLink === 'meant')) suite.noLink = 'meant';
}
