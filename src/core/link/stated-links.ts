import { memoized, NONE, unique } from '../../base/collections.js';
import { unmarkedGuess } from '../../model/case-id.js';
import { leadsTo, type Link, linksTo, statedLink, strongestLinks } from '../../model/link.js';
import { idFinder, idsIn, RobotTags } from '../../model/named-ids.js';
import type { Property, ReportRow, Suite } from '../../model/report-row.js';
import type { Executed } from '../../model/run.js';
import type { Decision } from '../ledger.js';
import type { KnownItems } from './known-items.js';

/** Reads the links that a run states in its properties, its tags and its name. */
export class LinkReader {
  private readonly propertyNames: Set<string>;
  private readonly idsInText: (text: string) => string[];
  private readonly tags: RobotTags;
  private readonly propertiesOfSuite = memoized(({ properties, parent }: Suite): readonly Property[] =>
    this.linkPropertiesAmong(properties).concat(parent ? this.propertiesOfSuite(parent) : NONE),
  );

  constructor(
    propertyNames: readonly string[],
    private readonly known: KnownItems,
  ) {
    this.propertyNames = new Set(propertyNames.map((name) => name.toLowerCase()));
    this.idsInText = idFinder(known.handwritten);
    this.tags = new RobotTags(known.handwritten);
  }

  /** The link properties of a test, and of the suites above it. */
  propertiesOf({ properties, suite }: ReportRow): readonly Property[] {
    const inherited = this.propertiesOfSuite(suite);
    return properties.length > 0 ? this.linkPropertiesAmong(properties).concat(inherited) : inherited;
  }

  read({ row, caseId }: Executed, properties = this.propertiesOf(row)): readonly Link[] {
    const byName = this.readName(row.name, caseId);
    if (properties.length === 0 && !row.tags) return byName;
    const links = [...byName];
    for (const { name, value } of properties)
      for (const id of idsIn(value)) links.push(statedLink(id, name, 'property', this.known));
    return strongestLinks(row.tags ? links.concat(this.readTags(row.tags)) : links);
  }

  readTags(tags: readonly string[]): Link[] {
    return tags.flatMap((tag): Link[] => {
      const named = idsIn(/^verifies:(.*)/i.exec(tag)?.[1] ?? '');
      const links = named.map((id) => statedLink(this.tags.spelled(id), '', 'tag', this.known));
      const id = this.tags.idOf(tag);
      return id ? [...links, { to: id, via: 'bare tag' }] : links;
    });
  }

  /** A test that has found its test case does not report on another that its name happens to hold. */
  readName(name: string, caseId: string): readonly Link[] {
    const { known } = this;
    if (known.handwritten.size === 0) return NONE;
    const ids = this.idsInText(name).filter(
      (id) => !(known.isHandwrittenTestCase(id) && known.isHandwrittenTestCase(caseId)),
    );
    return ids.length > 0 ? linksTo(unique(ids), 'name') : NONE;
  }

  private linkPropertiesAmong(properties: readonly Property[]): Property[] {
    return properties.filter(({ name }) => this.propertyNames.has(name.trim().toLowerCase()));
  }
}

export function linkAsStated(reader: LinkReader, { handwritten }: KnownItems): Decision<Executed> {
  return (run) => {
    const properties = reader.propertiesOf(run.row);
    const stated = reader.read(run, properties);
    if (stated.length === 0 && properties.length === 0) return undefined;
    // A test that names the ID which we give it says nothing about the docs.
    const isOurId = !unmarkedGuess(run.recordedAt.naming) && !handwritten.has(run.caseId);
    const moreLinks = isOurId && leadsTo(stated, run.caseId) ? stated.filter(({ to }) => to !== run.caseId) : stated;
    return moreLinks.length === 0 && properties.length > 0 ? { noLink: 'meant' } : { moreLinks };
  };
}

/** For runs that take no part, and so are shown to no step. */
export function withStatedLinks(runs: readonly Executed[], reader: LinkReader): Executed[] {
  return runs.map((run) => ({ ...run, links: reader.read(run) }));
}
