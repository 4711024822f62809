import * as core from '@actions/core';
import type { Annotation } from './collect.js';

/** A step shows ten errors and ten warnings. One error is kept for the step's own failure. */
const ERROR_ROOM = 9;
const WARNING_ROOM = 10;
/** Failed requirements get this much of the room even when many tests failed. */
const REQUIREMENT_SHARE = 4;

export function showAnnotations(annotations: Annotation[], warningsShown: number): void {
  const about = (subject: Annotation['subject']): Annotation[] =>
    annotations.filter((found) => found.subject === subject && !found.isOld);
  const tests = about('test').slice(0, ERROR_ROOM - Math.min(about('requirement').length, REQUIREMENT_SHARE));
  const shown = [
    ...[...tests, ...about('requirement'), ...annotations.filter(({ isOld }) => isOld)].slice(0, ERROR_ROOM),
    ...about('problem').slice(0, Math.max(0, WARNING_ROOM - warningsShown)),
  ];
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
