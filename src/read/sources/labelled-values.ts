// Finds the values that code states under a label.
import { type Range, UNKNOWN_PART } from './lexing/code.js';
import type { Outline } from './outline.js';
import type { Annotations, Labelled } from './source-test.js';

const RECORDS_A_PROPERTY = /^(record_?property|record_xml_attribute|append)$/i;
const NAMES_THE_IDS = /^(ids?|value)$/;

/** Adds `RecordProperty("verifies", …)` and its like. */
export function addRecordedProperties(code: Outline, { first, end }: Range, to: Annotations): void {
  for (let index = first; index < end; index++) {
    const { kind, text } = code.at(index);
    if (kind !== 'string' || code.text(index - 1) !== '(' || !code.isLabel(text)) continue;
    // pytest's `user_properties.append` takes a pair.
    if (!RECORDS_A_PROPERTY.test(code.word(index - 2) || code.word(index - 3))) continue;
    addLabelled(code, index, code.argumentsOf(index - 1).slice(1, 2), to);
  }
}

/** Adds what a decorator or annotation states, by its own name or by a keyword. `name` is the token before its bracket. */
export function addDecorator(code: Outline, name: number, to: Annotations): void {
  if (code.text(name + 1) !== '(') return;
  const values = code.argumentsOf(name + 1);
  addKeywords(code, values, to);
  if (!code.isLabel(code.word(name))) return;
  const own = values.flatMap((range) => {
    const keyword = keywordOf(code, range);
    return !keyword ? range : NAMES_THE_IDS.test(keyword) ? { ...range, first: range.first + 2 } : [];
  });
  addLabelled(code, name, own, to);
}

/** Adds those of some arguments that are written as `label=…`, `label: …` or `:label => …`. */
export function addKeywords(code: Outline, values: readonly Range[], to: Annotations): void {
  for (const range of values) {
    const isRocket = code.text(range.first) === ':' && code.text(range.first + 3) === '>';
    const name = isRocket ? range.first + 1 : range.first;
    const value = { ...range, first: range.first + (isRocket ? 4 : 2) };
    if (code.isLabel(isRocket ? code.word(name) : keywordOf(code, range))) addLabelled(code, name, [value], to);
  }
}

function keywordOf(code: Outline, { first }: Range): string {
  const isKeyword = ['=', ':'].includes(code.text(first + 1)) && !['=', ':'].includes(code.text(first + 2));
  return isKeyword ? code.word(first) : '';
}

function addLabelled(code: Outline, name: number, ranges: readonly Range[], to: Annotations): void {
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
}
