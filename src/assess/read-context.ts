// The first step of an assessment: what the reports hold, what is missing from them, and which sources belong to them.
import type { Settings } from '../config/settings.js';
import type { Host } from '../host/host.js';
import { statIfAny } from '../host/paths.js';
import type { Gap } from '../model/notice.js';
import type { ReportRow } from '../model/report-row.js';
import type { Run } from '../model/run.js';
import type { Inputs } from '../read/reports/inputs/input-files.js';
import { type InputReading, readReports } from '../read/reports/inputs/read-reports.js';
import type { TestFiles } from '../read/sources/test-sources.js';
import { gapsOfInputs, gapsOfLostReports } from './checks/input-checks.js';
import type { Context, Writer } from './context.js';
import { reportsIn, type RstPlan } from './plan/plan.js';
import { planRst } from './plan/plan-documents.js';

/** `earlier` are the runs of the baseline. */
export async function readContext(
  inputs: Inputs,
  settings: Settings,
  host: Host,
  writer: Writer,
  earlier?: readonly Run[],
): Promise<Context> {
  const reading = await readReports(inputs.files, settings, host);
  const testFiles = await testFilesIfAny(inputs, await withNamedSources(settings, reading), host);
  const ofReports = [
    ...gapsOfInputs(inputs, reading, host.workspace),
    ...(await staleIfAtDesk(reading, testFiles, settings, host)),
  ];
  const unlinked = await withPagesLeftBehind(
    planRst(reading, settings, host.workspace),
    inputs,
    ofReports,
    settings,
    host,
  );
  return {
    settings,
    host,
    writer,
    // SOURCE_DATE_EPOCH has no say here, since a build may fix it at a day long past.
    passRules: { ofRun: settings, now: Date.now() },
    inputs,
    reading,
    plan: unlinked,
    earlier,
    inputGaps: [...ofReports, ...gapsOfLostReports(unlinked, host.workspace)],
    testFiles,
  };
}

/** A run without `tests` is spared loading the lexer and the readers of frameworks. */
async function testFilesIfAny(inputs: Inputs, settings: Settings, host: Host): Promise<TestFiles | undefined> {
  const groups = inputs.groups.map((group) => group.settings);
  if (settings.tests.length === 0 && !groups.some(({ groupTests }) => groupTests)) return undefined;
  return (await import('../read/sources/test-sources.js')).findTestFiles(groups, settings, host.workspace);
}

async function withNamedSources(settings: Settings, { reports }: InputReading): Promise<Settings> {
  if (!settings.foreignCode?.length) return settings;
  const { namedByResults } = await import('../read/project/named-sources.js');
  const named = namedByResults(
    settings.foreignCode,
    reports.flatMap(({ parsed }) => parsed.tests),
  );
  return { ...settings, tests: [...settings.tests, ...named] };
}

/** The simple job searches for nothing, so it cannot know the sources. */
async function staleIfAtDesk(
  { reports }: InputReading,
  testFiles: TestFiles | undefined,
  settings: Settings,
  host: Host,
): Promise<Gap[]> {
  const { docs, moreDocs, conf, isSubcommand, hasSearchedReports } = settings;
  if (!host.repositoryAtDesk || reports.length === 0 || !(docs || isSubcommand || hasSearchedReports)) return [];
  const { staleReports } = await import('../read/project/stale-reports.js');
  const files = reports.map(({ input }) => input.path);
  return staleReports(files, testFiles?.all ?? [], [docs, ...moreDocs, conf], await host.repositoryAtDesk());
}

/** A simple job that has all its reports and no links is spared a look at the other pages. */
async function withPagesLeftBehind(
  plan: RstPlan,
  inputs: Inputs,
  gaps: readonly Gap[],
  settings: Settings,
  host: Host,
): Promise<RstPlan> {
  const { hasInput, writesRst, docs, isSubcommand, ofProjectFile } = settings;
  const writes = hasInput && writesRst && !(isSubcommand && ofProjectFile.has('output'));
  if (!writes || !statIfAny(plan.output) || !(docs || gaps.length > 0 || hasStatedLinks(plan))) return plan;
  const { pagesLeftBehind } = await import('./plan/left-behind.js');
  return { ...plan, ...pagesLeftBehind(plan, inputs, host.workspace) };
}

/** Nothing is linked yet, so any property or tag may be a link. */
function hasStatedLinks(plan: RstPlan): boolean {
  const mayLink = ({ properties, suite, tags }: ReportRow): boolean =>
    properties.length + suite.properties.length > 0 || tags !== undefined;
  return reportsIn(plan).some(({ parsed }) => parsed.tests.some(mayLink));
}
