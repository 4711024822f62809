import type { Outcome } from '../assess/assessment.js';
import type { Settings } from '../config/settings.js';
import type { Row } from '../config/table.js';
import { propertyOf } from '../config/values.js';
import { STYLESHEET } from './stylesheet.js';

type ExtraOption = Exclude<Extract<Row, { path: 'written' }>['name'], 'output'>;
type Pieces = Iterable<string> | undefined;
/** Gives nothing, if the run lacks what the file would show. */
type Render = (outcome: Outcome, settings: Settings, workspace: string) => Pieces | Promise<Pieces>;

/** A renderer is loaded only by a run that asks for its file. */
const RENDERERS: Record<ExtraOption, Render> = {
  stylesheet: () => [STYLESHEET],
  'trace-report': async (outcome, settings) =>
    (await import('./matrix/trace-report.js')).renderTraceReport(outcome, settings),
  'trace-export': async (outcome, settings) => (await import('./trace-export.js')).renderTraceExport(outcome, settings),
  'results-file': async (...given) => (await import('./results-file.js')).renderResultsFile(...given),
  'csv-report': async (outcome, _, workspace) => (await import('./csv-report.js')).renderCsvReport(outcome, workspace),
  'junit-report': async (outcome, _, workspace) =>
    (await import('./junit-report.js')).renderJunitReport(outcome, workspace),
  badge: async (outcome, settings) => [(await import('./badge.js')).renderBadge(outcome, settings)],
  'html-report': async (outcome, _, workspace) =>
    (await import('./html/html-report.js')).renderHtmlReport(outcome, workspace),
};

/** The files that a run writes beside the reports, if the user gives their options a path. */
export const EXTRA_FILES = (Object.keys(RENDERERS) as ExtraOption[]).map((option) => ({
  option,
  pathIn: (settings: Settings): string => settings[propertyOf(option)],
  render: RENDERERS[option],
}));
