import { firstAnswer, groupBy, lazily, NONE } from '../base/collections.js';
import { type Naming, TEST_PREFIX } from '../items/naming.js';
import { ownerOfItem, type ReportItem } from '../items/report-item.js';
import { testTypeOf } from '../options/test-type.js';
import { nameWithOwner } from '../results/wording.js';

const PUNCTUATION = /[^\p{L}\p{N}]+/gu;
/** GoogleTest's `Volts/Adc.Scale/2` and `Adc/0.Scale`, and Go's `TestScale/cold`. CTest may add a comment. */
const SLASHED =
  /^(?:\w+\/(?=\w+(?:\/\w+)?\.[A-Za-z_]))?(\w+)(?:\/\w+(?=\.[A-Za-z_]))?((?:\.\w+)*)(?:\/\S*)?(?: +#.*)?$/;

export function withoutParameters(name: string): string {
  const plain = /[\])>]$/.test(name) ? name.replace(/(?<=\S) ?[[(<][^]*/, '') : name;
  return plain.replace(SLASHED, '$1$2');
}

/** GoogleTest puts the instantiation before a class, and the number of the type after it. */
export function classWithoutParameters(owner: string): string {
  return /^(?:\w+\/(?!\d+$))?(\w+)(?:\/\d+)?$/.exec(owner)?.[1] ?? withoutParameters(owner);
}

function keyOf(text: string): string {
  return text.toLowerCase().replace(PUNCTUATION, ' ').trim();
}

/**
 * Has each item whose own ID the docs lack report on the test case that is named after its test. Gives a warning for
 * each that fits several.
 */
export function findTestCases(
  items: readonly ReportItem[],
  handwritten: ReadonlySet<string>,
  isTestCase: (id: string) => boolean,
  titleOf: (id: string) => string | undefined,
): string[] {
  const byKey = lazily(() => groupBy(handwritten, keyOf));
  const byTitle = lazily(() => groupBy([...handwritten].filter(titleOf), (id) => keyOf(titleOf(id) ?? '')));
  const doubts = new Map<string, string>();
  for (const item of items) {
    if (handwritten.has(item.testId) || (!item.isSuite && item.tests[0]?.standsFor)) continue;
    const { naming } = item.source;
    const prefix = keyOf(naming.testPrefix);
    const found = firstAnswer(new Set(namesOf(item)), (name) => {
      const key = keyOf(name);
      if (!key) return undefined;
      const named = [...(byKey().get(key) ?? NONE), ...(byKey().get(`${prefix} ${key}`) ?? NONE)];
      const fitting = named.filter((id) => isOfItsLevel(id, naming) && isTestCase(id));
      return fitting.length > 0 ? fitting : byTitle().get(key);
    });
    if (found?.length === 1) item.testId = found.join();
    else if (found) doubts.set(found.join(' and '), nameWithOwner(ownerOfItem(item), item.name));
  }
  return [...doubts].map(
    ([ids, test]) =>
      `The test ${test} fits ${ids} equally, so it reports on none of them. Rename or remove all but one.`,
  );
}

/** The most telling first. */
function* namesOf(item: ReportItem): Iterable<string> {
  const owner = ownerOfItem(item);
  const lastPart = (text: string): string => text.slice(text.search(/[^.:]*$/));
  yield* [`${owner}.${item.name}`, `${lastPart(owner)}.${item.name}`, item.name];
  const [plainOwner, name] = [classWithoutParameters(owner), withoutParameters(item.name)];
  yield* [`${plainOwner}.${name}`, `${lastPart(plainOwner)}.${name}`, name];
  // .NET and CTest repeat the class in the name.
  const ownName = lastPart(name);
  if (name.startsWith(`${plainOwner}.`) || name === plainOwner)
    yield* [`${lastPart(name.slice(0, -ownName.length - 1))}.${ownName}`, ownName];
}

/** A test that is only named like a test case of another level does not stand in for it. */
function isOfItsLevel(id: string, { type, statedType }: Naming): boolean {
  const level = TEST_PREFIX.test(id) ? testTypeOf(id) : undefined;
  return level === undefined || level === type || (statedType === undefined && type !== 'unit');
}
