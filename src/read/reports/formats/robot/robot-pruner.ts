import type { Pruner } from '../../xml/sieve.js';

/** The children that are kept of each element. Before version 4, tags and metadata had a list around them. */
const KEPT: Partial<Record<string, string[]>> = {
  robot: ['suite', 'errors'],
  suite: ['suite', 'test', 'meta', 'metadata'],
  test: ['status', 'tag', 'tags', 'doc'],
  kw: ['status'],
  tags: ['tag'],
  metadata: ['item'],
};
const STEP = /^(kw|for|while|if|try|group|variable|return|break|continue|error)$/;
const TEARDOWN = /\stype\s*=\s*["']teardown["']/i;
const STATUS = /\sstatus\s*=\s*["']([^"']*)/;

/** Marks the status of a test that passed in a dry run. */
export const DRY_RUN = 'dry-run';

interface Level {
  name: string;
  isKept: boolean;
  steps: number;
  isFirstStep: boolean;
  firstKeywordDidNotRun?: boolean;
  someKeywordDidNotRun?: boolean;
}

/**
 * Drops the keywords, which are nearly all of an output.xml, but for the status of a suite's tear-down. Only they show a
 * dry run: there a block passes although its first keyword did not run.
 */
export function pruneRobot(): Pruner {
  const levels: Level[] = [];
  let isDryRun = false;
  return (name, tag, depth) => {
    const [parent, grandparent] = [levels[depth - 1], levels[depth - 2]];
    const isKept = !parent || (parent.isKept && keeps(parent.name, name, tag));
    const isFirstStep = parent !== undefined && STEP.test(name) && parent.steps++ === 0;
    levels[depth] = { name, isKept, steps: 0, isFirstStep };
    if (name !== 'status' || !parent) return isKept ? tag : undefined;

    const status = STATUS.exec(tag)?.[1];
    if (grandparent && parent.name === 'kw' && status === 'NOT RUN') {
      grandparent.someKeywordDidNotRun = true;
      if (parent.isFirstStep) grandparent.firstKeywordDidNotRun = true;
    }
    // A real test passes early only by `Pass Execution`, which leaves a message.
    const endedEarly = parent.name === 'test' && parent.someKeywordDidNotRun && tag.endsWith('/>');
    if (status === 'PASS' && (endedEarly || (parent.firstKeywordDidNotRun && parent.name !== 'suite'))) isDryRun = true;
    if (!isKept) return undefined;
    return isDryRun ? tag.replace('status', `status ${DRY_RUN}=""`) : tag;
  };
}

function keeps(parent: string, name: string, tag: string): boolean {
  if (parent === 'errors') return tag.includes('ERROR');
  if (parent === 'suite' && name === 'kw') return TEARDOWN.test(tag);
  return KEPT[parent]?.includes(name) ?? false;
}
