import type { Writer } from '../assess/context.js';
import { kindOfGap } from '../core/finding.js';
import { placeFinder } from './rst/report-document.js';
import { linesOfRules, wordsOfAdvice } from './words/advice-words.js';
import { wordsOfGap } from './words/gap-words.js';
import { noticeOfGate } from './words/gate-words.js';
import { problemOfFinding } from './words/problem-words.js';

export function writerFor(workspace: string): Writer {
  return {
    gap(finding) {
      const [message, cure] = wordsOfGap(finding, workspace);
      return { kind: kindOfGap(finding), isCertain: finding.isCertain, message, cure };
    },
    advice(advice) {
      const [message, cure] = wordsOfAdvice(advice, workspace);
      return {
        message,
        cure,
        toPaste: advice.code === 'better rules' ? linesOfRules(advice.subject).join('\n') : undefined,
      };
    },
    problem: problemOfFinding,
    gate: noticeOfGate,
    placeFinder,
  };
}
