import type { Outcome } from '../assess/assessment.js';
import type { Settings } from '../config/settings.js';
import type { Row } from '../config/table.js';
import { propertyOf } from '../config/values.js';
import { STYLESHEET } from './stylesheet.js';

type ExtraOption = Exclude<Extract<Row, { path: 'written' }>['name'], 'output'>;
type Pieces = Iterable<string> | undefined;
/** Gives nothing, if the run lacks what the file would show. */
type Render = (outcome: Outcome) => Pieces | Promise<Pieces>;

/** A renderer is loaded only by a run that asks for its file. */
const RENDERERS: Record<ExtraOption, Render> = {
  stylesheet: () => [STYLESHEET],
  'trace-report': async (outcome) => (await import('./matrix/trace-report.js')).renderTraceReport(outcome),
  'trace-export': async (outcome) => (await import('./trace-export.js')).renderTraceExport(outcome),
  'results-file': async (outcome) => (await import('./results-file.js')).renderResultsFile(outcome),
  'csv-report': async (outcome) => (await import('./csv-report.js')).renderCsvReport(outcome),
  'junit-report': async (outcome) => (await import('./junit-report.js')).renderJunitReport(outcome),
  badge: async (outcome) => [(await import('./badge.js')).renderBadge(outcome)],
  'html-report': async (outcome) => (await import('./html/html-report.js')).renderHtmlReport(outcome),
};

/** The files that a run writes beside the reports, if the user gives their options a path. */
export const EXTRA_FILES = (Object.keys(RENDERERS) as ExtraOption[]).map((option) => ({
  option,
  pathIn: (settings: Settings): string => settings[propertyOf(option)],
  render: RENDERERS[option],
}));
