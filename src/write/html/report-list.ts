// Says what was tested, when, and on what.
import { groupBy, unique } from '../../base/collections.js';
import { compareText, shorten, someOf } from '../../base/text.js';
import { allSuites, type Property, type Suite, suiteName } from '../../model/report-row.js';
import type { Executed } from '../../model/run.js';
import { countTests, describeCounts } from '../../read/reports/counts.js';
import { listSection, type Section, separated, type Shown, small } from './html-syntax.js';
import type { PageContext } from './page-context.js';
import { propertyList } from './property-list.js';

const MAX_LENGTH = 100;
const NOT_STATED = 'Not stated';

export function reportSection({ outcome, shown }: PageContext): Section {
  const rows = [...groupBy(outcome.reports, ({ input }) => input)].map(([input, reports]): Shown[] => {
    const { variant, type } = input.settings;
    const suites = reports.flatMap(({ parsed }) => allSuites(parsed.root));
    const hosts = unique(suites.flatMap(({ host }) => (host ? shorten(host, MAX_LENGTH) : [])));
    const runs = reports.flatMap((report) => report.runs);
    const kind = separated([type && `${type} tests`, variant && `on ${variant.text}`], ' ');
    return [
      [shown(input.path), small(kind), small(describeCounts(countTests(runs)))],
      timeOf(suites, runs),
      someOf(hosts) || NOT_STATED,
      propertyList(propertiesOf(suites)) || 'None',
    ];
  });
  return listSection('reports', 'What was tested', ['Report', 'Time, as it states it', 'Host', 'Properties'], rows);
}

/** Where suites disagree on a property, each of its values names its suite. */
function propertiesOf(suites: readonly Suite[]): Property[] {
  const stated = suites.flatMap((suite) => suite.properties.map((property) => ({ ...property, suite })));
  return [...groupBy(stated, ({ name }) => name).values()].flatMap((same) =>
    same.every(({ value }) => value === same[0]?.value)
      ? same
      : same.map(({ name, value, suite }) => ({ name, value: value && `${value} (in ${suiteName(suite)})` })),
  );
}

/** When the suites started, or else the tests. Few reports name a zone, so it is shown as written. */
function timeOf(suites: readonly Suite[], runs: readonly Executed[]): string {
  const ofSuites = suites.flatMap(({ time }) => time || []);
  const times = ofSuites.length > 0 ? ofSuites : runs.flatMap(({ row }) => row.time || []);
  const shown = times
    .map((time) => time.replace(/(?<=\d)T(?=\d)/, ' ').replace(/(?<=:\d\d)\.\d+/, ''))
    .sort(compareText);
  return shorten(unique([shown[0], shown.at(-1)]).join(' to '), MAX_LENGTH) || NOT_STATED;
}
