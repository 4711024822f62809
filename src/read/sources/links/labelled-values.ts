// Finds the values that code states under a label.
import { type Annotations, insideOf, type Labelled, newAnnotations } from '../blocks/block.js';
import type { Outline } from '../blocks/outline.js';
import { type Range, UNKNOWN_PART } from '../lexing/code.js';

/** Most code states no link, so its annotations are made only when they are needed. */
type Target = () => Annotations;

const RECORDS_A_PROPERTY = /^(record_?property|record_xml_attribute|append)$/i;
const IS_A_PROPERTY = /^(Trait|Property|TestProperty)$/;
const NAMES_THE_IDS = /^(ids?|value)$/;

/** Adds what the decorators of each block state, and the properties that its body records. */
export function addLinksInCode(code: Outline): void {
  for (const block of code.blocks) {
    for (const mark of block.marks) addDecorator(code, mark, block.annotations);
    if (block.kind === 'class') continue;
    for (const range of code.ownParts(block)) addRecordedProperties(code, range, () => insideOf(block));
  }
}

/** Adds `RecordProperty("verifies", …)` and its like. */
export function addRecordedProperties(code: Outline, { first, end }: Range, to: Target): void {
  for (let index = first; index < end; index++) {
    const { kind, text } = code.at(index);
    if (kind !== 'string' || code.text(index - 1) !== '(' || !code.isLabel(text)) continue;
    // pytest's `user_properties.append` takes a pair.
    const name = code.word(index - 2) ? index - 2 : index - 3;
    if (RECORDS_A_PROPERTY.test(code.word(name)))
      addLabelled(code, index, code.argumentsOf(index - 1).slice(1, 2), wholeCall(code, name), to());
  }
}

/** Adds each of pytest's `mark.name(…)` that states a link, unless it stands in a range that is `taken`. */
export function addMarks(code: Outline, { first, end }: Range, to: Target, taken: readonly Range[] = []): void {
  const skips = new Map(taken.map((range) => [range.first, range.end]));
  for (let index = first; index < end; index = skips.get(index + 1) ?? index + 1) {
    if (code.word(index) !== 'mark' || code.text(index + 1) !== '.') continue;
    const found = newAnnotations(code.file);
    addDecorator(code, index + 2, found);
    if (found.labelled.length === 0) continue;
    to().labelled.push(...found.labelled);
    (to().tokens ??= []).push(...(found.tokens ?? []));
  }
}

/** Adds what a decorator or annotation states, by its own name or by a keyword. `name` is the token before its bracket. */
export function addDecorator(code: Outline, name: number, to: Annotations): void {
  if (code.text(name + 1) !== '(') return;
  const values = code.argumentsOf(name + 1);
  addKeywords(code, values, to);
  if (IS_A_PROPERTY.test(code.word(name)) && code.isLabel(code.stringIn(values[0]) ?? ''))
    addLabelled(code, name + 2, values.slice(1, 2), wholeCall(code, name), to);
  if (!code.isLabel(code.word(name))) return;
  const own = values.flatMap((range) => {
    const keyword = keywordOf(code, range);
    return !keyword ? range : NAMES_THE_IDS.test(keyword) ? { ...range, first: range.first + 2 } : [];
  });
  addLabelled(code, name, own, wholeCall(code, name), to);
}

/** Adds those of some arguments that are written as `label=…`, `label: …` or `:label => …`. */
export function addKeywords(code: Outline, values: readonly Range[], to: Annotations): void {
  for (const range of values) {
    const isRocket = code.text(range.first) === ':' && code.text(range.first + 3) === '>';
    const name = isRocket ? range.first + 1 : range.first;
    const value = { ...range, first: range.first + (isRocket ? 4 : 2) };
    if (code.isLabel(isRocket ? code.word(name) : keywordOf(code, range))) addLabelled(code, name, [value], range, to);
  }
}

function keywordOf(code: Outline, { first }: Range): string {
  const isKeyword = ['=', ':'].includes(code.text(first + 1)) && !['=', ':'].includes(code.text(first + 2));
  return isKeyword ? code.word(first) : '';
}

/** A call with its dotted name, and with the `@`, the brackets or the `;` that make it a decorator or a statement. */
function wholeCall(code: Outline, name: number): Range {
  let first = name;
  while (/^[.:]$/.test(code.text(first - 1)) && code.at(first).indent < 0)
    first -= code.word(first - 2) && code.at(first - 1).indent < 0 ? 2 : 1;
  const end = code.after(name + 1);
  if (code.text(first - 1) === '[' && code.text(end) === ']')
    return { first: first - 1 - Number(code.text(first - 2) === '#'), end: end + 1 };
  return { first: first - Number(code.text(first - 1) === '@'), end: end + Number(code.text(end) === ';') };
}

function addLabelled(code: Outline, name: number, ranges: readonly Range[], whole: Range, to: Annotations): void {
  const { text: label, line } = code.at(name);
  const found: Labelled = { label, values: [], isComputed: false, line };
  function take(range: Range): void {
    const value = code.stringIn(range);
    const isList = code.at(range.first).close === range.end - 1 && range.end > range.first + 1;
    if (isList) code.argumentsOf(range.first).forEach(take);
    else if (value === undefined || value.includes(UNKNOWN_PART)) found.isComputed = true;
    else found.values.push(value);
  }
  ranges.forEach(take);
  to.labelled.push(found);
  (to.tokens ??= []).push(whole);
}
