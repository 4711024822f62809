import { groupBy, lazily, NONE, unique } from '../base/collections.js';
import type { Property } from '../results/test-run.js';
import { idFinder, idsIn, linkProperties, namedByTags } from './named-requirements.js';
import type { ReportDocument, ReportItem } from './report-item.js';
import { identityKey, identityOf, type TestEntry } from './test-identity.js';

export const LINK_PROPERTIES = [
  'requirement',
  'requirements',
  'verifies',
  'validates',
  'refs',
  'FullyVerifies',
  'PartiallyVerifies',
];
const PARTIAL = /^partially[_ -]?verifies$/i;

/** What a test says that it verifies. */
export interface StatedLinks {
  requirements: string[];
  /** Those among them that it verifies only in part. */
  partly: string[];
  /**
   * Why it states none, where that matters. `meant`: its link property is empty. The others are for a test that did not
   * pass, while others of its report link by property: `lost` if it errored, and else `maybe lost`.
   */
  noLink?: 'meant' | 'lost' | 'maybe lost';
}

/** What the docs add to the reading of links. */
interface Vocabulary {
  propertyNames: readonly string[];
  /** The IDs that count in a name or a bare tag. */
  requirementIds: ReadonlySet<string>;
  /** An ID as the docs write it. */
  spelled: (id: string) => string;
  isDefined: (id: string) => boolean;
}

export function linkReader(
  documents: readonly ReportDocument[],
  { propertyNames, requirementIds, spelled, isDefined }: Vocabulary,
  earlier: readonly TestEntry[],
): (item: ReportItem) => StatedLinks {
  const names = new Set(propertyNames.map((name) => name.toLowerCase()));
  const propertiesOf = ({ tests }: ReportItem): Property[] => tests.flatMap((test) => linkProperties(test, names));
  const idsOf = (properties: Property[]): string[] => properties.flatMap(({ value }) => idsIn(value)).map(spelled);
  const namedInText = idFinder(requirementIds);

  const linking = lazily(() => {
    const items = documents.flatMap((document) => document.items);
    const linked = items.filter((item) => idsOf(propertiesOf(item)).length > 0);
    return {
      inputs: new Set(linked.map(({ source }) => source.input)),
      hasPytest: linked.some(({ suite }) => suite.language === 'python'),
      inputsWithPass: new Set(items.filter(({ result }) => result === 'passed').map(({ source }) => source.input)),
    };
  });

  const earlierTests = lazily(() => groupBy(earlier, identityKey));

  /** A link that is stated in a test's body is lost if the test does not get that far. The baseline still knows it. */
  function linksFromBaseline(item: ReportItem, stated: string[] = []): StatedLinks {
    const entries = (item.result === 'passed' ? [] : item.tests).flatMap((test) => {
      const namesakes = earlierTests().get(identityKey(identityOf(test, item))) ?? [];
      // One that is as it was takes nothing from a namesake.
      const isUnchanged = ({ result, links }: TestEntry): boolean =>
        result === test.result && links.every((id) => stated.includes(id));
      return namesakes.some(isUnchanged) ? [] : namesakes;
    });
    const requirements = unique(entries.flatMap(({ links }) => links)).filter(isDefined);
    const partly = unique(entries.flatMap((entry) => entry.partly ?? []));
    return { requirements, partly, noLink: requirements.length > 0 ? undefined : whyNoLink(item) };
  }

  function whyNoLink(item: ReportItem): StatedLinks['noLink'] {
    const {
      result,
      tests,
      suite,
      source: { input },
    } = item;
    if (result === 'passed' || tests.every(({ standsFor }) => standsFor)) return undefined;
    const { inputs, hasPytest, inputsWithPass } = linking();
    if (inputs.has(input)) return hadError(item) ? 'lost' : 'maybe lost';
    // A fixture that all tests use, such as a rig's, takes every link of its report with it.
    return hasPytest && suite.language === 'python' && !inputsWithPass.has(input) ? 'maybe lost' : undefined;
  }

  function read(item: ReportItem): StatedLinks {
    const properties = propertiesOf(item);
    const isPartial = ({ name }: Property): boolean => PARTIAL.test(name.trim());
    const full = [
      ...idsOf(properties.filter((property) => !isPartial(property))),
      ...item.tests.flatMap(namedByTags).map(spelled),
    ];
    const partial = idsOf(properties.filter(isPartial));
    const byTag = item.tests.flatMap(({ tags = NONE }) => tags.map(spelled)).filter((id) => requirementIds.has(id));
    const texts = requirementIds.size > 0 ? unique([item.name, ...item.tests.map(({ name }) => name)]) : [];
    const byName = texts.flatMap(namedInText);
    const requirements = unique([...full, ...partial, ...byTag, ...byName]).filter((id) => id !== item.testId);
    if (requirements.length === 0 && properties.length === 0) return linksFromBaseline(item);
    const partly = unique(partial).filter((id) => !full.includes(id));
    if (requirements.length === 0) return { requirements, partly, noLink: 'meant' };
    if (earlier.length === 0 || (item.result !== 'skipped' && !hadError(item))) return { requirements, partly };
    const old = linksFromBaseline(item, requirements);
    return {
      requirements: unique([...requirements, ...old.requirements]),
      partly: [...partly, ...old.partly.filter((id) => !requirements.includes(id))],
    };
  }

  const known = new Map<ReportItem, StatedLinks>();
  return (item) => {
    const links = known.get(item) ?? read(item);
    known.set(item, links);
    return links;
  };
}

function hadError({ tests }: ReportItem): boolean {
  return tests.some(({ reasons }) => reasons.some(({ isError }) => isError));
}

/** Equal for tests that verify the same things. */
export function linksKey({ requirements, partly = [] }: { requirements: string[]; partly?: string[] }): string {
  return requirements
    .map((id) => (partly.includes(id) ? `${id}\0` : id))
    .sort()
    .join(' ');
}
