// What the sources of the tests leave open.
import { uniqueBy } from '../../base/collections.js';
import { labelKey } from '../../model/link.js';
import type { TestSources } from '../../model/linked-test.js';
import type { Run } from '../../model/run.js';
import { isOfATool } from '../../model/runs.js';
import type { Advice, GapFinding } from '../finding.js';

export function gapsOfSources(all: readonly Run[], { orphans }: TestSources): GapFinding[] {
  const runs = all.filter(isOfATool);
  const unclear = runs
    .filter(({ fits, source }) => !source && fits?.some(({ links }) => links.length > 0))
    .map((run) => ({
      code: 'not told apart' as const,
      subject: run,
      places: run.fits?.map(({ source }) => source) ?? [],
    }));
  // A test that did not pass may fail a requirement by a label that we do not know.
  const ofLabels = runs
    .filter(({ result }) => result !== 'passed')
    .flatMap(({ fits = [], result }) =>
      fits
        .flatMap((test) => test.unknownLabels)
        .map((subject) => ({ code: 'unknown label' as const, subject, result })),
    );
  return [
    ...uniqueBy(unclear, ({ places }) =>
      places
        .slice(0, 3)
        .map(({ shown }) => shown)
        .join(),
    ),
    // A link above no test may be what is left of a test that was deleted or commented out.
    ...orphans.map((subject) => ({ code: 'above no test' as const, subject })),
    ...ofLabels,
  ].map((finding) => ({ ...finding, isCertain: false }));
}

export function adviceOnSources(runs: readonly Run[], { all }: TestSources): Advice[] {
  const labels = all.flatMap(({ unknownLabels }) => unknownLabels);
  const ofLabels = uniqueBy(labels, ({ label }) => labelKey(label)).map((subject): Advice => ({
    code: 'unread label',
    subject,
  }));
  // A link that is neither literal nor in the report is seen nowhere.
  const unseen = runs
    .filter(isOfATool)
    .filter(({ result, links }) => result === 'passed' && links.every(({ via }) => via !== 'property'))
    .flatMap(({ fits = [] }) => fits.flatMap(({ computedAt }) => computedAt ?? []));
  return unseen.length > 0 ? [...ofLabels, { code: 'computed links', subject: unseen }] : ofLabels;
}
