import type { TestSources } from '../../model/linked-test.js';
import type { Executed, Run } from '../../model/run.js';
import type { Ledger } from '../ledger.js';
import { borrowFromBaseline } from './borrowed-links.js';
import { linkByWildcards } from './find-test-cases.js';
import type { KnownItems } from './known-items.js';
import { noteLostLinks } from './lost-links.js';
import { noteUnlinkedSources } from './source-results.js';
import { linkAsStated, LinkReader } from './stated-links.js';
import { joinSuiteLinks } from './whole-suites.js';

/** What the runs of the inputs are linked with. */
interface OwnLinking {
  known: KnownItems;
  linkProperties: readonly string[];
  sources?: TestSources;
  /** The runs of the baseline. */
  earlier?: readonly Run[];
}

/** Gives each run of the inputs the links that its report states, or that the baseline knew. It has those of its source. */
export function linkReported(ledger: Ledger<Executed>, linking: OwnLinking): Ledger<Executed> {
  const { known, sources, earlier } = linking;
  const reader = new LinkReader(linking.linkProperties, known);
  return ledger
    .after(() => linkAsStated(reader, known))
    .after((runs) => sources && noteUnlinkedSources(runs))
    .after((runs) => earlier && borrowFromBaseline(runs, earlier, reader, known))
    .after((runs) => joinSuiteLinks(runs, reader))
    .after((runs) => noteLostLinks(runs, reader))
    .after(() => linkByWildcards(known));
}
