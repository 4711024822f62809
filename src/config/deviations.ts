import { asMapping, isRecord } from '../base/collections.js';
import { UserError } from '../base/message.js';
import type { Notice } from '../model/notice.js';
import type { Deviation } from '../model/rules.js';
import type { StatedRule } from './values.js';

const KEYS = ['test', 'requirement', 'variant', 'reason', 'ticket', 'until', 'approved-by'];
const EXAMPLE = '"- { test: brake.wet, reason: The rig leaks. }"';

/** Throws a `UserError` that names the line. */
export function readDeviations(rules: readonly StatedRule[]): Deviation[] {
  const rule = rules.findLast(({ key }) => key === 'deviations');
  if (!rule) return [];
  const entries = rule.value ?? [];
  if (!Array.isArray(entries))
    throw new UserError(`${rule.file}:${rule.line ?? 1}: deviations is no list.`, `Write each as in ${EXAMPLE}.`);
  return entries.map((entry: unknown, index) => readDeviation(entry, `${rule.file}:${rule.lineAt(index) ?? 1}`));
}

/** Any key of `trace-config` replaces that of the project file, but a team may expect two lists of deviations to add up. */
export function warningsOnReplacedList(inForce: readonly StatedRule[], ofProjectFile: readonly StatedRule[]): Notice[] {
  const [used, replaced] = [inForce, ofProjectFile].map((rules) => rules.find(({ key }) => key === 'deviations'));
  if (!used || !replaced || used === replaced) return [];
  const message = `The deviations in ${used.file} replace those in ${replaced.file}, which cover nothing in this run.`;
  return [{ message, cure: 'Keep them all in one of the two files.' }];
}

function readDeviation(entry: unknown, place: string): Deviation {
  const refusal = (fault: string, cure: string): UserError => new UserError(`${place}: this deviation ${fault}.`, cure);
  if (!isRecord(entry)) throw refusal('is no mapping', `Write it as in ${EXAMPLE}.`);
  const unknown = Object.keys(entry).find((key) => !KEYS.includes(key));
  if (unknown !== undefined)
    throw refusal(
      `has the unknown key "${unknown}"`,
      `Use ${KEYS.join(', ')}, and put a text that has a comma in quotes.`,
    );

  function text(key: string): string | undefined {
    const value = asMapping(entry)[key] ?? '';
    if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean')
      throw refusal(`has no single value for "${key}"`, 'Give one, in quotes.');
    const written = String(value).trim();
    return (key === 'test' ? written : written.replace(/\s+/g, ' ')) || undefined;
  }
  const [test, requirement, variant, reason, ticket, until, approvedBy] = KEYS.map(text);
  const namesOneSubject = [test, requirement].filter(Boolean).length === 1;
  if (!namesOneSubject) throw refusal('must name either a test or a requirement', `Write it as in ${EXAMPLE}.`);
  if (!reason) throw refusal('has no reason', 'Add "reason", and say why this is acceptable.');
  if (variant && !test) throw refusal('has a variant and no test', 'Remove the variant, or name a test.');
  if (until && !isDate(until))
    throw refusal(`has "${until}" as its last day`, 'Give "until" a date such as 2027-01-31.');
  return { test, requirement, variant, reason, ticket, until, approvedBy, place };
}

function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}
