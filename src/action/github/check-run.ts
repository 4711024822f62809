import { count, shorten } from '../../base/text.js';
import { conclusionOf } from '../../outcome/outcome.js';
import { headlines } from '../../render/headlines.js';
import type { Annotation } from '../annotations/collect.js';
import type { Job } from '../job.js';
import { info } from '../log.js';
import type { Api } from './api.js';
import { headSha } from './event.js';

const ANNOTATIONS_A_REQUEST = 50;
/** Takes 200 of the 500 writing requests that a token may make in an hour. */
const MAX_ANNOTATIONS = 10_000;
const MAX_SUMMARY_BYTES = 65_535;
const MAX_TITLE_LENGTH = 255;

export async function createCheckRun(
  { outcome, publishing, environment }: Job,
  api: Api,
  markdown: (maxBytes: number) => string,
  annotations: Annotation[],
): Promise<void> {
  const shown = annotations.slice(0, MAX_ANNOTATIONS);
  const leftOut = annotations.length - shown.length;
  const note = leftOut > 0 ? `\n${leftOut} more annotations are left out.\n` : '';
  const title = shorten(headlines(outcome).join(' · ') || publishing.title, MAX_TITLE_LENGTH);
  const summary = markdown(MAX_SUMMARY_BYTES - note.length) + note;
  const outputFrom = (start: number): object => ({
    title,
    summary,
    annotations: shown.slice(start, start + ANNOTATIONS_A_REQUEST).map(toCheckAnnotation),
  });

  await api.needing('checks: write', async () => {
    const { id } = await api.request<{ id: number }>('POST /repos/{owner}/{repo}/check-runs', {
      name: shorten(publishing.title, MAX_TITLE_LENGTH),
      head_sha: headSha(environment),
      status: 'completed',
      conclusion: conclusionOf(outcome),
      output: outputFrom(0),
    });
    for (let start = ANNOTATIONS_A_REQUEST; start < shown.length; start += ANNOTATIONS_A_REQUEST) {
      await api.request('PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}', {
        check_run_id: id,
        output: outputFrom(start),
      });
    }
  });
  info(`Created the check run "${publishing.title}" with ${count(shown.length, 'annotation')}.`);
}

function toCheckAnnotation({ level, title, message, locate }: Annotation): object {
  // The API needs a path. The runner gives this one to its own annotations that have none.
  const { file = '.github', line = 1 } = locate();
  return {
    path: file,
    start_line: line,
    end_line: line,
    annotation_level: level === 'error' ? 'failure' : level,
    title,
    message,
  };
}
