import type { Outcome } from '../assess/assessment.js';
import type { Settings } from '../config/settings.js';
import type { OptionName } from '../config/table.js';
import { STYLESHEET } from './stylesheet.js';

type Pieces = Iterable<string> | undefined;

/** A file that says this takes the place of an earlier run's, which would otherwise be published again. */
const NO_VERDICTS =
  'There are no verdicts, because the docs or the rules could not be used. The log of the run says why.';

/** A file that a run writes beside the reports, if the user gives its option a path. */
interface ExtraFile {
  option: OptionName;
  pathIn(settings: Settings): string;
  /** Nothing, if the run lacks what the file would show. */
  render(outcome: Outcome, settings: Settings, workspace: string): Pieces | Promise<Pieces>;
}

/** A renderer is loaded only by a run that asks for its file. */
export const EXTRA_FILES: readonly ExtraFile[] = [
  { option: 'stylesheet', pathIn: ({ stylesheet }) => stylesheet, render: () => [STYLESHEET] },
  {
    option: 'trace-report',
    pathIn: ({ traceReport }) => traceReport,
    render: async (outcome, settings) =>
      (await import('./matrix/trace-report.js')).renderTraceReport(outcome, settings),
  },
  {
    option: 'trace-export',
    pathIn: ({ traceExport }) => traceExport,
    render: async (outcome, settings) => (await import('./trace-export.js')).renderTraceExport(outcome, settings),
  },
  {
    option: 'results-file',
    pathIn: ({ resultsFile }) => resultsFile,
    render: async (...given) => (await import('./results-file.js')).renderResultsFile(...given),
  },
  {
    option: 'csv-report',
    pathIn: ({ csvReport }) => csvReport,
    async render(outcome, { docs }, workspace) {
      const { renderCsvReport, renderUnknownCsv } = await import('./csv-report.js');
      if (outcome.trace) return renderCsvReport(outcome, outcome.trace, workspace);
      return docs ? renderUnknownCsv(NO_VERDICTS) : undefined;
    },
  },
  {
    option: 'junit-report',
    pathIn: ({ junitReport }) => junitReport,
    async render(outcome, { docs }, workspace) {
      const { renderJunitReport, renderUnknownJunit } = await import('./junit-report.js');
      if (outcome.trace) return renderJunitReport(outcome, outcome.trace, workspace);
      return docs ? renderUnknownJunit(NO_VERDICTS) : undefined;
    },
  },
  {
    option: 'badge',
    pathIn: ({ badge }) => badge,
    render: async (outcome, settings) => [(await import('./badge.js')).renderBadge(outcome, settings)],
  },
  {
    option: 'html-report',
    pathIn: ({ htmlReport }) => htmlReport,
    render: async (outcome, _, workspace) =>
      (await import('./html/html-report.js')).renderHtmlReport(outcome, workspace),
  },
];
