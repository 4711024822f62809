import { groupBy, NONE, unique } from '../../base/collections.js';
import { splitCondition } from '../../model/condition.js';
import type { Property, ReportRow, Suite } from '../../model/report-row.js';
import { linksTo } from '../../model/runs.js';
import type { Link, ReportedRun } from '../../model/test.js';
import type { KnownItems } from './known-items.js';
import { idFinder, idsIn } from './named-ids.js';
import { RobotTags } from './robot-tags.js';

export const LINK_PROPERTIES = [
  'requirement',
  'requirements',
  'requirement_id',
  'verifies',
  'validates',
  'refs',
  'FullyVerifies',
  'PartiallyVerifies',
];
export const SOURCE_LABELS = [
  ...LINK_PROPERTIES,
  'tests',
  'req',
  'covers',
  'implements',
  'need-ids',
  'lobster-trace',
  'doc_refs',
];
const PARTIAL = /^partially[_ -]?verifies$/i;

/** What the docs add to the reading of links. */
export type Vocabulary = Pick<
  KnownItems,
  'handwritten' | 'isDefined' | 'spelled' | 'isHandwrittenTestCase' | 'meets' | 'idsDefinedAt'
>;

/** Without docs, only labels and `verifies:` tags say what a test verifies. */
export const NO_VOCABULARY: Vocabulary = {
  handwritten: new Set(),
  isDefined: () => true,
  spelled: (id) => id,
  isHandwrittenTestCase: () => false,
  meets: () => true,
  idsDefinedAt: () => [],
};

/** Reads the links that a run states in its properties, its tags and its name. */
export class LinkReader {
  private readonly propertyNames: Set<string>;
  private readonly idsInText: (text: string) => string[];
  private readonly tags: RobotTags;
  private readonly inherited = new Map<Suite, readonly Property[]>();

  constructor(
    propertyNames: readonly string[],
    private readonly vocabulary: Vocabulary,
  ) {
    this.propertyNames = new Set(propertyNames.map((name) => name.toLowerCase()));
    this.idsInText = idFinder(vocabulary.handwritten);
    this.tags = new RobotTags(vocabulary.handwritten);
  }

  /** The link properties of a test, and of the suites above it. */
  propertiesOf({ properties, suite }: ReportRow): readonly Property[] {
    const inherited = this.propertiesOfSuite(suite);
    return properties.length > 0 ? this.linkPropertiesAmong(properties).concat(inherited) : inherited;
  }

  read({ row, caseId }: ReportedRun, properties: readonly Property[]): readonly Link[] {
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
      for (const id of idsIn(value)) links.push(statedLink(id, name, 'property', this.vocabulary));
    for (const tag of tags) {
      const named = idsIn(/^verifies:(.*)/i.exec(tag)?.[1] ?? '');
      for (const id of named) links.push(statedLink(this.tags.spelled(id), '', 'tag', this.vocabulary));
      const id = this.tags.idOf(tag);
      if (id) links.push({ to: id, via: 'bare tag' });
    }
    return strongestLinks(links);
  }

  /** A test that has found its test case does not report on another that its name happens to hold. */
  readName(name: string, caseId: string): readonly Link[] {
    const { vocabulary } = this;
    if (vocabulary.handwritten.size === 0) return NONE;
    const ids = this.idsInText(name).filter(
      (id) => !(vocabulary.isHandwrittenTestCase(id) && vocabulary.isHandwrittenTestCase(caseId)),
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

/** The link that a word under a label states. The word is an ID, perhaps with a condition. */
export function statedLink(word: string, label: string, via: Link['via'], vocabulary: Vocabulary): Link {
  const { id, condition } = vocabulary.handwritten.has(word) ? { id: word } : splitCondition(word);
  const link: Link = {
    to: vocabulary.spelled(id),
    via,
    weakness: PARTIAL.test(label.trim()) ? 'verifies partly' : undefined,
  };
  return withCondition(link, condition, vocabulary);
}

export function withCondition(link: Link, condition: string | undefined, vocabulary: Vocabulary): Link {
  if (!condition) return link;
  return { ...link, condition, weakness: vocabulary.meets(link.to, condition) ? link.weakness : 'outdated' };
}

/** One link to each item, by the most explicit way. This is also the order in which the RST lists them. */
export function strongestLinks(links: readonly Link[]): readonly Link[] {
  if (links.length < 2) return links;
  const byTarget = groupBy(
    links.toSorted((left, right) => rankOf(left) - rankOf(right)),
    ({ to }) => to,
  );
  return [...byTarget.values()].flatMap((same) => same.slice(0, 1));
}

function rankOf({ via, weakness }: Link): number {
  const order = ['source', 'property', 'tag', 'weak', 'bare tag', 'name', 'baseline'];
  return order.indexOf(weakness && via !== 'baseline' ? 'weak' : via);
}
