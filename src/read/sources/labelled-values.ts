// Finds the values that code states under a label.
import type { Code, Range } from './lexing/code.js';
import { UNKNOWN_PART } from './lexing/token.js';
import type { Annotations, IsLabel, Labelled } from './source-test.js';

const RECORDS_A_PROPERTY = /^(record_?property|record_xml_attribute|append)$/i;
const NAMES_THE_IDS = /^(ids?|value)$/;

/** Adds `RecordProperty("verifies", …)` and its like. */
export function addRecordedProperties(code: Code, { first, end }: Range, isLabel: IsLabel, to: Annotations): void {
  for (let index = first; index < end; index++) {
    const { kind, text } = code.at(index);
    if (kind !== 'string' || code.text(index - 1) !== '(' || !isLabel(text)) continue;
    // pytest's `user_properties.append` takes a pair.
    if (!RECORDS_A_PROPERTY.test(code.word(index - 2) || code.word(index - 3))) continue;
    to.labelled.push(labelled(code, index, code.argumentsOf(index - 1).slice(1, 2)));
  }
}

/** Adds what a decorator or annotation states, by its own name or by a keyword. `name` is the token before its bracket. */
export function addDecorator(code: Code, name: number, isLabel: IsLabel, to: Annotations): void {
  if (code.text(name + 1) !== '(') return;
  const values = code.argumentsOf(name + 1);
  addKeywords(code, values, isLabel, to);
  if (!isLabel(code.word(name))) return;
  const own = values.flatMap((range) => {
    const keyword = keywordOf(code, range);
    return !keyword ? range : NAMES_THE_IDS.test(keyword) ? valueOfKeyword(range) : [];
  });
  to.labelled.push(labelled(code, name, own));
}

/** Adds those of some arguments that are written as `label=…`, `label: …` or `:label => …`. */
export function addKeywords(code: Code, values: readonly Range[], isLabel: IsLabel, to: Annotations): void {
  for (const range of values) {
    const isRocket = code.text(range.first) === ':' && code.text(range.first + 3) === '>';
    const name = isRocket ? range.first + 1 : range.first;
    const value = isRocket ? { ...range, first: range.first + 4 } : valueOfKeyword(range);
    if (isLabel(isRocket ? code.word(name) : keywordOf(code, range))) to.labelled.push(labelled(code, name, [value]));
  }
}

function keywordOf(code: Code, { first }: Range): string {
  const isKeyword = ['=', ':'].includes(code.text(first + 1)) && !['=', ':'].includes(code.text(first + 2));
  return isKeyword ? code.word(first) : '';
}

function valueOfKeyword({ first, end }: Range): Range {
  return { first: first + 2, end };
}

function labelled(code: Code, name: number, ranges: readonly Range[]): Labelled {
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
  return found;
}
