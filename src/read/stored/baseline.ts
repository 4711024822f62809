import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { append, isRecord } from '../../base/collections.js';
import { causeOf, ContentError } from '../../base/errors.js';
import { type Message, say } from '../../base/message.js';
import { blankSecrets } from '../../base/text.js';
import { option } from '../../config/mention.js';
import { decode } from '../../host/decode.js';
import type { Host } from '../../host/host.js';
import { parseJson } from '../../host/json.js';
import { relativePath } from '../../host/paths.js';
import { type Result, RESULTS } from '../../model/report-row.js';
import { TestSet } from '../../model/test-set.js';
import type { Run } from '../../model/test.js';
import { type Verdict, VERDICTS } from '../../model/verdict.js';
import { addEntry, type TestEntry } from './test-entry.js';

export const RESULTS_FILE_VERSION = 1;

/** A string holds little more. */
export const MAX_BASELINE_BYTES = 400 * 1024 * 1024;

/** What an earlier results file says. */
export interface Baseline {
  /** How the user knows it: a commit or a file. */
  label: string;
  url?: string;
  /** With those that were missing from that run because of a gap. */
  tests: TestSet;
  absent: Set<Run>;
  /** The test cases and reviews that only the docs knew. */
  runsInDocs: Run[];
  /** From release 1.0, which knew only these of its tests. */
  items?: OldItem[];
  requirements: Map<string, { verdict: Verdict; hash?: string }>;
  /** For each item, those to which it passed its evidence on. */
  supports: Map<string, string[]>;
  /** Releases before 1.2 stored none of the following. */
  wordings: Map<string, StoredWording>;
  rules?: Rule[];
  /** A hash of each line of the lock, by its item. */
  confirmed: Map<string, string>;
}

/** What a requirement or a handwritten test case said. */
export interface StoredWording {
  id: string;
  isTestCase?: true;
  caption: string;
  /** A hash, like `criteria`. */
  text: string;
  criteria: string;
  attributes: Record<string, string>;
}

/** A gate, an option or a rule that was in force. A list is stored as one rule for each entry. */
export interface Rule {
  key: string;
  value: string;
  /** Set if it came from a flag or an input, and not from a file. */
  isFlag?: true;
}

export interface OldItem {
  id: string;
  name: string;
  result: Result;
  testCase: string;
}

/** Why there is none. */
export interface NoBaseline {
  lack: Message;
  /** Set if that is the user's mistake. */
  isError?: boolean;
  /** Set if an earlier run should have left one. */
  isDue?: boolean;
}

export function readBaselineFile(given: string, { workspace, secrets }: Host): Baseline | NoBaseline {
  const file = path.resolve(workspace, given);
  const label = relativePath(workspace, file);
  try {
    const { size } = statSync(file);
    if (size > MAX_BASELINE_BYTES) throw new ContentError('it is larger than the limit of 400 MB');
    return parseBaseline(readFileSync(file), label, secrets);
  } catch (error) {
    const finding = `The baseline ${label} cannot be used: ${causeOf(error)}.`;
    const cure = say`Give ${option('baseline')} a file that ${option('results-file')} wrote.`;
    return { lack: say`${finding} ${cure}`, isError: true };
  }
}

/** It may come from anywhere, so nothing is taken on trust. Throws a `ContentError`. */
export function parseBaseline(bytes: Buffer, label: string, secrets: readonly string[]): Baseline {
  const file = record(parseJson(blankSecrets([...decode(() => [bytes])].join(''), secrets)));
  if (file.version !== RESULTS_FILE_VERSION || !isRecord(file.totals))
    throw new ContentError(`it is no results file of version ${RESULTS_FILE_VERSION}`);

  const requirements = list(file.requirements).map(record);
  const tests = new TestSet();
  addEntries(file.tests, tests);
  const baseline: Baseline = {
    label,
    tests,
    absent: new Set(addEntries(file.absentTests, tests)),
    runsInDocs: addEntries(file.testsInDocs, new TestSet()),
    requirements: new Map(
      requirements.map(({ id, verdict, hash }) => [
        text(id),
        { verdict: oneOf(VERDICTS, verdict), hash: hash === undefined ? hash : text(hash) },
      ]),
    ),
    supports: new Map(
      list(file.supports ?? [])
        .map(record)
        .map(({ id, above }) => [text(id), list(above).map(text)]),
    ),
    wordings: new Map(
      list(file.wordings ?? [])
        .map(storedWording)
        .map((wording) => [wording.id, wording]),
    ),
    rules: file.rules === undefined ? undefined : list(file.rules).map(rule),
    confirmed: new Map(
      list(file.confirmed ?? [])
        .map(record)
        .map(({ id, hash }) => [text(id), text(hash)]),
    ),
  };
  if (file.tests !== undefined) return baseline;

  for (const { id, tests: beneath } of requirements)
    for (const test of list(beneath)) append(baseline.supports, text(test), text(id));
  const items = list(file.reports).flatMap((report) => list(record(report).items).map(record));
  return {
    ...baseline,
    items: items.map(({ id, name, result, test }) => ({
      id: text(id),
      name: text(name),
      result: oneOf(RESULTS, result),
      testCase: text(test),
    })),
  };
}

function storedWording(value: unknown): StoredWording {
  const entry = record(value);
  return {
    id: text(entry.id),
    isTestCase: entry.isTestCase === true || undefined,
    caption: text(entry.caption),
    text: text(entry.text),
    criteria: text(entry.criteria),
    attributes: Object.fromEntries(Object.entries(record(entry.attributes)).map(([name, one]) => [name, text(one)])),
  };
}

function rule(value: unknown): Rule {
  const entry = record(value);
  return { key: text(entry.key), value: text(entry.value), isFlag: entry.isFlag === true || undefined };
}

function addEntries(entries: unknown, tests: TestSet): Run[] {
  return list(entries ?? []).map((entry) => addEntry(tests, testEntry(entry)));
}

function testEntry(value: unknown): TestEntry {
  const entry = record(value);
  return {
    class: text(entry.class),
    name: text(entry.name),
    variant: entry.variant === undefined ? undefined : text(entry.variant),
    result: oneOf(RESULTS, entry.result),
    links: list(entry.links).map(id),
    partly: entry.partly === undefined ? undefined : list(entry.partly).map(id),
    testCase: text(entry.testCase),
    origin: entry.origin === undefined ? undefined : text(entry.origin),
    report: entry.report === undefined ? undefined : text(entry.report),
    knownAs: entry.knownAs === undefined ? undefined : knownAs(record(entry.knownAs)),
  };
}

function knownAs({ owner, name, variant }: Record<string, unknown>): Run['knownAs'] {
  return { owner: text(owner), name: text(name), variant: variant === undefined ? undefined : text(variant) };
}

function checked<Value>(value: unknown, isRight: boolean): Value {
  if (!isRight) throw new ContentError('it is no results file, or a part of it is damaged');
  return value as Value;
}

function record(value: unknown): Record<string, unknown> {
  return checked(value, isRecord(value));
}

function list(value: unknown): unknown[] {
  return checked(value, Array.isArray(value));
}

function text(value: unknown): string {
  return checked(value, typeof value === 'string');
}

/** Links are written into RST, where a space or a line end would start something else. */
function id(value: unknown): string {
  return checked(value, /^[^\s\x00-\x1f\x85]+$/.test(text(value)));
}

function oneOf<Word>(words: readonly Word[], value: unknown): Word {
  return checked(value, words.includes(value as Word));
}
