import type { Outcome } from '../../assess/assessment.js';
import { shorten } from '../../base/text.js';
import { failedRuns } from '../../core/gate/gates.js';
import { requirementFinder } from '../../core/judge/trace.js';
import { describePlace, relativePath } from '../../host/paths.js';
import { targetsOf } from '../../model/link.js';
import type { Place } from '../../model/place.js';
import { LINK_PROPERTIES } from '../../model/rules.js';
import { rowOf, type Run } from '../../model/run.js';
import { storedRuns } from '../shown-runs.js';
import { anchorOf, type Html, linkIn, markup, type Shown, small } from './html-syntax.js';
import { inlineText, itemText, type LinkTo } from './item-text.js';
import { propertyList } from './property-list.js';

const MAX_TEXT_LENGTH = 20_000;

/** What the sections of the page share. */
export interface PageContext {
  outcome: Outcome;
  /** A path as the reader knows it. */
  shown: (file: string) => string;
  /** `file:line`. Nothing, if there is no place. */
  at: (place?: Place) => Shown;
  /** An ID, as a link if it has a row. */
  mention: (id: string) => Html;
  hasRow: (id: string) => boolean;
  captionOf: (id: string) => Shown;
  /** The text of an item, rendered. Nothing, if it has none. */
  textOf: (id: string) => Html | undefined;
  /** Who confirmed an item, and when. Nothing, if the lock does not tell. */
  signatureOf: (id: string) => Shown;
  /** What a test's report says beside its result: its documentation, and its properties that are no links. */
  detailsOf: (run: Run) => Shown;
  /** The address of each failed test. */
  failureAnchors: ReadonlyMap<Run, string>;
  /** The requirements that a run verifies. Without docs, those that it names. */
  verifiedBy: (run: Run) => readonly string[];
}

export function pageContext(outcome: Outcome): PageContext {
  const { trace, workspace } = outcome;
  const withRow = new Set([...(trace?.requirements ?? []), ...(trace?.withdrawn ?? [])].map(({ id }) => id));
  const linkTo: LinkTo = (id, text) => {
    if (withRow.has(id)) return linkIn(text, anchorOf(id));
    return trace?.verdicts.itemOf(id)?.definition && text;
  };
  const isMyst = (id: string): boolean => /\.md$/i.test(trace?.verdicts.itemOf(id)?.definition?.place.file ?? '');
  const linkNames = (outcome.project?.rules.linkProperties ?? LINK_PROPERTIES).map((name) => name.toLowerCase());
  const failedInDocs = trace ? storedRuns(trace).filter(({ result }) => result === 'failed') : [];
  return {
    outcome,
    captionOf: (id) => inlineText(trace?.textOf(id).caption ?? '', isMyst(id), linkTo),
    textOf(id) {
      const text = shorten(trace?.textOf(id).text ?? '', MAX_TEXT_LENGTH);
      return text.trim() ? markup`<div class="prose">${itemText(text, isMyst(id), linkTo)}</div>` : undefined;
    },
    signatureOf(id) {
      const { by, on } = outcome.project?.lock?.get(id) ?? {};
      const since = trace?.verdicts.waitOf(id) ? ', and has changed since' : '';
      return on && small(`It was confirmed${by ? ` by ${by}` : ''} on ${on}${since}.`);
    },
    detailsOf(run) {
      const row = rowOf(run);
      if (!row) return undefined;
      return [
        row.documentation && markup`<small class="text">${shorten(row.documentation, MAX_TEXT_LENGTH)}</small> `,
        propertyList(row.properties.filter(({ name }) => !linkNames.includes(name.trim().toLowerCase()))),
      ];
    },
    shown: (file) => relativePath(workspace, file),
    at: (place) => place && describePlace(place, workspace),
    mention: (id) => (withRow.has(id) ? linkIn(id, anchorOf(id)) : markup`${id}`),
    hasRow: (id) => withRow.has(id),
    failureAnchors: new Map(
      [...failedRuns(outcome), ...failedInDocs].map((run, index) => [run, `failure-${index + 1}`]),
    ),
    verifiedBy: trace ? requirementFinder(trace) : ({ links }) => targetsOf(links),
  };
}
