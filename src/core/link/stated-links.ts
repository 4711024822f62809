import { NONE, unique } from '../../base/collections.js';
import { type Link, linksTo, statedLink, strongestLinks } from '../../model/link.js';
import { idFinder, idsIn } from '../../model/named-ids.js';
import type { Property, ReportRow, Suite } from '../../model/report-row.js';
import { RobotTags } from '../../model/robot-tags.js';
import type { Executed } from '../../model/run.js';
import type { KnownItems } from './known-items.js';

/** Reads the links that a run states in its properties, its tags and its name. */
export class LinkReader {
  private readonly propertyNames: Set<string>;
  private readonly idsInText: (text: string) => string[];
  private readonly tags: RobotTags;
  private readonly inherited = new Map<Suite, readonly Property[]>();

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

  read({ row, caseId }: Executed, properties: readonly Property[]): readonly Link[] {
    const byName = this.readName(row.name, caseId);
    return properties.length > 0 || row.tags ? this.withStated(byName, properties, row.tags ?? NONE) : byName;
  }

  private withStated(
    byName: readonly Link[],
    properties: readonly Property[],
    tags: readonly string[],
  ): readonly Link[] {
    const links = [...byName];
    for (const { name, value } of properties)
      for (const id of idsIn(value)) links.push(statedLink(id, name, 'property', this.known));
    for (const tag of tags) {
      const named = idsIn(/^verifies:(.*)/i.exec(tag)?.[1] ?? '');
      for (const id of named) links.push(statedLink(this.tags.spelled(id), '', 'tag', this.known));
      const id = this.tags.idOf(tag);
      if (id) links.push({ to: id, via: 'bare tag' });
    }
    return strongestLinks(links);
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

  private propertiesOfSuite(suite: Suite): readonly Property[] {
    let properties = this.inherited.get(suite);
    if (!properties) {
      const above = suite.parent ? this.propertiesOfSuite(suite.parent) : NONE;
      properties = this.linkPropertiesAmong(suite.properties).concat(above);
      this.inherited.set(suite, properties);
    }
    return properties;
  }

  private linkPropertiesAmong(properties: readonly Property[]): Property[] {
    return properties.filter(({ name }) => this.propertyNames.has(name.trim().toLowerCase()));
  }
}
