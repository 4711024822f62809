import path from 'node:path';
import type { Assessment } from '../assess/assessment.js';
import { shorten } from '../base/text.js';
import { runsInDocs, type Trace } from '../core/judge/trace.js';
import { describePlace, isInside, relativePath } from '../host/paths.js';
import type { Place } from '../model/place.js';
import { isNameless, isReviewOfItem, reasonOf, recordedAtOf, rowOf, type Run, sourceOf } from '../model/run.js';
import { type TestType, typeMarkedBy } from '../model/test.js';
import { statedPlaces } from '../read/reports/failure-place.js';

const MAX_REASON_LENGTH = 300;

/**
 * Gives the ID of a run's test case if a reader can find it in the docs or the RST, or if that ID is all we know of the
 * test.
 */
export function testCaseFinder({ rst }: Assessment, { verdicts }: Trace): (run: Run) => string | undefined {
  const generated = new Set(rst?.documents.flatMap(({ definitions }) => definitions.map(({ id }) => id)));
  return (run) => {
    const item = verdicts.itemOf(run.caseId);
    const isInDocs = item?.definition && item.role === 'test case' && (!item.isGenerated || run.kind !== 'executed');
    return isInDocs || isNameless(run) || generated.has(run.caseId) ? run.caseId : undefined;
  };
}

/**
 * The ID of a handwritten test case shows its type. With `required-tests` we do not use that, because the rules ignore
 * it and the two could disagree.
 */
export function typeOfRun(run: Run, { verdicts, hasRequiredTests }: Trace): TestType | 'review' | undefined {
  if (isReviewOfItem(run)) return 'review';
  const testCase = verdicts.itemOf(run.caseId);
  const isHandwritten = testCase?.definition !== undefined && !testCase.isGenerated;
  return run.level ?? (isHandwritten && !hasRequiredTests ? typeMarkedBy(run.caseId) : undefined);
}

export function isFlaky(run: Run): boolean {
  return rowOf(run)?.flaky ?? false;
}

/** `place` is set where the text names a line. */
export interface ShownPlace {
  text: string;
  place?: Place;
}

export function shownPlace(place: Place, workspace: string): ShownPlace {
  return { text: describePlace(place, workspace), place };
}

/** Where a test failed as its report tells, or else its source, or else the file that holds its result. */
export function placeOfRun(run: Run, workspace: string): ShownPlace | undefined {
  const [row, recordedAt, source] = [rowOf(run), recordedAtOf(run), sourceOf(run)];
  const ofSource = source && { text: source.shown, place: source };
  if (!row) return recordedAt ? shownPlace(recordedAt, workspace) : ofSource;
  const places = statedPlaces(row);
  const { file, line } = places.find((place) => place.line) ?? places[0] ?? {};
  if (!line && ofSource) return ofSource;
  if (!file) return recordedAt && { text: `in ${relativePath(workspace, recordedAt.file)}` };
  const shown = path.isAbsolute(file) && isInside(workspace, file) ? relativePath(workspace, file) : file;
  return line ? { text: `${shown}:${line}`, place: { file: path.resolve(workspace, file), line } } : { text: shown };
}

/** The results in the docs that count, without the reviews. */
export function storedRuns(trace: Trace): Run[] {
  return runsInDocs(trace).filter((run) => !isReviewOfItem(run));
}

/** Of the first of some runs that gives one. */
export function reasonOfSkip(runs: readonly Run[]): string {
  return shorten(runs.map(reasonOf).find(Boolean) ?? '', MAX_REASON_LENGTH);
}
