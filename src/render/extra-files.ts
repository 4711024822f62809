import type { Outcome } from '../assessment/assessment.js';
import type { Settings } from '../options/settings.js';
import type { OptionName } from '../options/table.js';
import { STYLESHEET } from './stylesheet.js';

type Pieces = Iterable<string> | undefined;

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
    render: async (outcome, _, workspace) =>
      outcome.trace && (await import('./csv-report.js')).renderCsvReport(outcome, outcome.trace, workspace),
  },
  {
    option: 'junit-report',
    pathIn: ({ junitReport }) => junitReport,
    render: async (outcome, _, workspace) =>
      outcome.trace && (await import('./junit-report.js')).renderJunitReport(outcome, outcome.trace, workspace),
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
