import type { ReportRow, SourcePlace } from '../../model/report-row.js';
import { type Frame, framesIn } from './frames.js';

/** The place of the failure itself, as the report writes it, and then that of its test. The best comes first. */
export function statedPlaces(row: ReportRow): SourcePlace[] {
  const ofFrames = framesOf(row)
    .filter((frame) => !frame.fit)
    .map(({ path: file, line }) => ({ file, line }));
  // pytest counts lines from 0.
  const offset = row.suite.language === 'python' ? 1 : 0;
  const own = { file: row.file, line: row.line === undefined ? undefined : row.line + offset };
  return [...row.reasons, ...ofFrames, own].filter(({ file }) => file);
}

export function framesOf({ reasons }: ReportRow): Frame[] {
  return reasons.flatMap(({ details, message = '', clearMessage = message }) => [
    ...framesIn(details),
    ...framesIn(clearMessage),
  ]);
}
