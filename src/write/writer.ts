import type { Writer } from '../assess/context.js';
import type { Settings } from '../config/settings.js';
import { placeFinder } from './rst/item-places.js';
import { noticeOfAdvice } from './words/advice-words.js';
import { gapOf } from './words/gap-words.js';
import { noticeOfGate } from './words/gate-words.js';
import { problemOfFinding } from './words/problem-words.js';

export function writerFor(settings: Settings, workspace: string): Writer {
  return {
    gap: (finding) => gapOf(finding, workspace),
    advice: (advice) => noticeOfAdvice(advice, workspace),
    problem: problemOfFinding,
    gate: noticeOfGate,
    placeFinder: (plan) => placeFinder(plan, settings),
  };
}
