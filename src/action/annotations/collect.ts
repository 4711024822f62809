import { shorten } from '../../base/text.js';
import type { Place } from '../../graph/problem.js';
import { nameOnTarget, testsWhere, type Outcome } from '../../outcome/outcome.js';
import type { SourcePlace } from '../../results/test-run.js';
import { reasonText } from '../../results/wording.js';
import { chainOf, describeChain } from '../../trace/chains.js';
import { failedFromTop, type Trace } from '../../trace/trace.js';
import type { Checkout } from '../checkout.js';
import { FileIndex } from './file-index.js';
import { locateFailure } from './locate.js';

const MAX_TITLE_LENGTH = 255;
const MAX_MESSAGE_LENGTH = 4000;

export interface Annotation {
  level: 'error' | 'warning';
  subject: 'test' | 'requirement' | 'problem';
  title: string;
  message: string;
  /** Finding the place takes work, and most annotations of a large run are never shown. */
  locate: () => SourcePlace;
}

export function collectAnnotations(outcome: Outcome, checkout: Checkout): Annotation[] {
  let index: FileIndex | undefined;
  const annotations = testsWhere(outcome, (test) => test.result === 'failed').map(({ test, item }): Annotation => ({
    level: 'error',
    subject: 'test',
    title: nameOnTarget({ test, item }),
    message: `${item.id}: ${reasonText(test) || 'The test failed, and the report does not say why.'}`,
    locate: () =>
      locateFailure(test, {
        index: (index ??= new FileIndex(checkout.listFiles())),
        root: checkout.root,
        report: checkout.pathOf(item.source.input.path) ?? '',
      }),
  }));
  return [...annotations, ...(outcome.trace ? traceAnnotations(outcome.trace, checkout) : [])].map((annotation) => ({
    ...annotation,
    title: shorten(annotation.title, MAX_TITLE_LENGTH),
    message: shorten(annotation.message, MAX_MESSAGE_LENGTH),
  }));
}

function traceAnnotations(trace: Trace, checkout: Checkout): Annotation[] {
  const locator = (place: Place) => (): SourcePlace => {
    const file = checkout.pathOf(place.file);
    return file ? { file, line: place.line } : {};
  };
  const requirements = failedFromTop(trace).map(({ id, caption, place }): Annotation => ({
    level: 'error',
    subject: 'requirement',
    title: `Requirement ${id} failed`,
    message: `${caption && `${caption}\n`}${describeChain(chainOf(trace, id))}.`,
    locate: locator(place),
  }));
  const problems = trace.problems.map(({ kind, message, place }): Annotation => ({
    level: 'warning',
    subject: 'problem',
    title: `Trace problem: ${kind}`,
    message,
    locate: locator(place),
  }));
  return [...requirements, ...problems];
}
