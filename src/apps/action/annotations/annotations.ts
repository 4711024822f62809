import * as core from '@actions/core';
import { lazily, partition } from '../../../base/collections.js';
import { shorten } from '../../../base/text.js';
import { failedRuns, oldFailures } from '../../../core/gate/gates.js';
import { failedFromTop, type Trace } from '../../../core/judge/trace.js';
import type { Place } from '../../../model/place.js';
import type { SourcePlace } from '../../../model/report-row.js';
import { describeRun } from '../../../model/run.js';
import { reasonText } from '../../../model/wording.js';
import { chainOf, describeChain } from '../../../write/chains.js';
import { noteOnDeviation } from '../../../write/deviation-words.js';
import { describeFinding, problemsForPeople } from '../../../write/findings.js';
import type { Checkout } from '../checkout.js';
import { compareIfAvailable, MAX_COMPARED_FILES } from '../github/tested.js';
import type { Job } from '../job.js';
import { FileIndex } from './file-index.js';
import { locateFailure, placeWithoutCheckout } from './locate.js';

const MAX_TITLE_LENGTH = 255;
const MAX_MESSAGE_LENGTH = 4000;
/** A step shows ten errors and ten warnings. One error is kept for the step's own failure. */
const ERROR_ROOM = 9;
const WARNING_ROOM = 10;
/** Failed requirements get this much of the room even when many tests failed. */
const REQUIREMENT_SHARE = 4;

export interface Annotation {
  subject: 'test' | 'requirement' | 'problem';
  title: string;
  /** Whether the baseline already had this failure. */
  isOld?: boolean;
  /** Finding the place takes work, and most annotations of a large run are never shown. */
  locate: () => SourcePlace & { message: string };
}

export async function collectAnnotations(job: Job): Promise<Annotation[]> {
  const { outcome, checkout, tested } = job;
  const { isOldRun, isOldRequirement } = oldFailures(outcome);
  const index = lazily(() => new FileIndex(checkout.listFiles()));
  const ofTests = failedRuns(outcome).map((run): Annotation => ({
    subject: 'test',
    isOld: isOldRun(run),
    title: describeRun(run),
    locate: () => {
      const report = checkout.pathOf(run.recordedAt.file) ?? '';
      const found = locateFailure(run.row, { index: index(), root: checkout.root, report });
      const ofSource = run.source && checkout.pathOf(run.source.file);
      const ofReport = found.file || checkout.exists ? found : placeWithoutCheckout(run.row, checkout.root);
      const place = ofSource && !ofReport.line ? { file: ofSource, line: run.source?.line } : ofReport;
      const note = noteOnDeviation(outcome.deviations.ofRun(run));
      const reason = reasonText(run.row) || 'The test failed, and the report does not say why.';
      return { ...place, message: note ? `${note}\n${reason}` : reason };
    },
  }));
  const all = [...ofTests, ...(outcome.trace ? traceAnnotations(outcome.trace, checkout, isOldRequirement) : [])];
  const differs = all.length > 0 ? await filesThatDiffer(job) : undefined;
  const newFirst = partition(all, ({ isOld }) => !isOld).flat();
  return newFirst.map((annotation) => ({
    ...annotation,
    title: shorten(`${annotation.isOld ? 'Already failed: ' : ''}${annotation.title}`, MAX_TITLE_LENGTH),
    locate() {
      const { file, line, message } = annotation.locate();
      if (!file || !line || !differs?.(file)) return { file, line, message: shorten(message, MAX_MESSAGE_LENGTH) };
      const where = `At line ${line} of this file in the merge commit ${tested.merge?.slice(0, 7)}:\n`;
      return { file, message: shorten(where + message, MAX_MESSAGE_LENGTH) };
    },
  }));
}

/** Lines are those of the merge commit, and GitHub shows them on the head. */
async function filesThatDiffer({ tested, checkout, api }: Job): Promise<((file: string) => boolean) | undefined> {
  if (!tested.merge) return undefined;
  const known = checkout.head.sha === tested.merge ? checkout.filesChangedSince(tested.sha) : undefined;
  if (known) return (file) => known.includes(file);
  const { files = [] } = (await compareIfAvailable(api, tested.sha, tested.merge)) ?? {};
  return (file) => files.length >= MAX_COMPARED_FILES || files.some(({ filename }) => filename === file);
}

function traceAnnotations(trace: Trace, checkout: Checkout, isOld: (id: string) => boolean): Annotation[] {
  function located(place: Place, message: string): ReturnType<Annotation['locate']> {
    const file = checkout.pathOf(place.file);
    return file ? { file, line: place.line, message } : { message };
  }
  const requirements = failedFromTop(trace).map(({ id, caption, place }): Annotation => ({
    subject: 'requirement',
    isOld: isOld(id),
    title: `Requirement ${id} failed`,
    locate: () => located(place, `${caption && `${caption}\n`}${describeChain(chainOf(trace, id))}.`),
  }));
  const problems = problemsForPeople(trace).map((problem): Annotation => ({
    subject: 'problem',
    title: `Trace problem: ${problem.kind}`,
    locate: () => located(problem.place, describeFinding(problem)),
  }));
  return [...requirements, ...problems];
}

export function showAnnotations(annotations: Annotation[], warningsShown: number): void {
  const [old, fresh] = partition(annotations, ({ isOld = false }) => isOld);
  const about = (subject: Annotation['subject']): Annotation[] => fresh.filter((found) => found.subject === subject);
  const requirements = about('requirement');
  const tests = about('test').slice(0, ERROR_ROOM - Math.min(requirements.length, REQUIREMENT_SHARE));
  const errors = [...tests, ...requirements, ...old].slice(0, ERROR_ROOM);
  const warnings = about('problem').slice(0, Math.max(0, WARNING_ROOM - warningsShown));
  const shown = [...errors, ...warnings];
  for (const { subject, title, locate } of shown) {
    const { file, line, message } = locate();
    core[subject === 'problem' ? 'warning' : 'error'](message, { title, file, startLine: line });
  }
  if (shown.length < annotations.length) {
    core.notice(
      `${annotations.length - shown.length} of ${annotations.length} annotations are left out, because a step shows ` +
        'only ten of a kind. See the job summary, or set "check-run: true".',
    );
  }
}
