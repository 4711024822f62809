import path from 'node:path';
import * as v from 'valibot';
import { append } from '../../base/collections.js';
import { causeOf, ContentError, say } from '../../base/message.js';
import { blankSecrets } from '../../base/text.js';
import { option } from '../../config/mention.js';
import { textOf } from '../../host/encoding.js';
import type { Host } from '../../host/host.js';
import { parseJson } from '../../host/json.js';
import { MAX_MEGABYTES } from '../../host/limits.js';
import { relativePath } from '../../host/paths.js';
import { readText } from '../../host/read.js';
import { mappingOf } from '../../host/shape.js';
import type { Baseline, NoBaseline } from '../../model/baseline.js';
import { VERDICTS } from '../../model/item.js';
import { linksTo } from '../../model/link.js';
import { RESULTS } from '../../model/report-row.js';
import type { Recorded } from '../../model/run.js';
import { RESULTS_FILE_VERSION } from './marks.js';

const TEXT = v.string();
const MAYBE_TEXT = v.optional(TEXT);
const MARK = v.fallback(v.optional(v.literal(true)), undefined);
/** Links are written into RST, where a space or a line end would start something else. */
const IDS = v.array(v.pipe(TEXT, v.regex(/^[^\s\x00-\x1f\x85]+$/)));

const TEST = v.object({
  /** Its class, or else its suite. */
  class: TEXT,
  name: TEXT,
  variant: MAYBE_TEXT,
  result: v.picklist(RESULTS),
  /** The IDs that it names itself, and which of them it verifies only in part. */
  links: IDS,
  partly: v.optional(IDS),
  testCase: TEXT,
  /** Its report and suite, if it has a namesake. */
  origin: MAYBE_TEXT,
  /** The file of its report, from the workspace. Release 1.1 did not store it. */
  report: MAYBE_TEXT,
  /** The fingerprint of a linked test's code. */
  code: MAYBE_TEXT,
  knownAs: v.optional(v.object({ owner: TEXT, name: TEXT, variant: MAYBE_TEXT })),
});
export type TestEntry = v.InferOutput<typeof TEST>;

const WORDING = v.object({
  id: TEXT,
  isTestCase: MARK,
  caption: TEXT,
  text: TEXT,
  criteria: TEXT,
  files: MAYBE_TEXT,
  attributes: mappingOf(TEXT),
});
const HEAD = v.object({ version: v.literal(RESULTS_FILE_VERSION), totals: v.object({}) });
const RESULTS_FILE = v.object({
  requirements: v.array(v.object({ id: TEXT, verdict: v.picklist(VERDICTS), hash: MAYBE_TEXT })),
  tests: v.optional(v.array(TEST)),
  absentTests: v.nullish(v.array(TEST), []),
  testsInDocs: v.nullish(v.array(TEST), []),
  testsInSources: v.nullish(v.array(v.object({ ...TEST.entries, source: TEXT })), []),
  supports: v.nullish(v.array(v.object({ id: TEXT, above: v.array(TEXT) })), []),
  wordings: v.nullish(v.array(WORDING), []),
  rules: v.optional(v.array(v.object({ key: TEXT, value: TEXT, isFlag: MARK }))),
  confirmed: v.nullish(v.array(v.object({ id: TEXT, hash: TEXT })), []),
});
/** What release 1.0 had in place of `tests` and `supports`. */
const FIRST_RESULTS_FILE = v.object({
  requirements: v.array(v.object({ id: TEXT, tests: v.array(TEXT) })),
  reports: v.array(
    v.object({ items: v.array(v.object({ id: TEXT, name: TEXT, result: v.picklist(RESULTS), test: TEXT })) }),
  ),
});

export function readBaselineFile(given: string, { workspace, secrets }: Host): Baseline | NoBaseline {
  const file = path.resolve(workspace, given);
  const label = relativePath(workspace, file);
  try {
    return baselineOf(readText(file, MAX_MEGABYTES.baseline), label, secrets);
  } catch (error) {
    const finding = `The baseline ${label} cannot be used: ${causeOf(error)}.`;
    const cure = say`Give ${option('baseline')} a file that ${option('results-file')} wrote.`;
    return { why: say`${finding} ${cure}`, isError: true };
  }
}

/** It may come from anywhere, so nothing is taken on trust. Throws a `ContentError`. */
export function parseBaseline(bytes: Buffer, label: string, secrets: readonly string[]): Baseline {
  return baselineOf(textOf(bytes), label, secrets);
}

function baselineOf(text: string, label: string, secrets: readonly string[]): Baseline {
  const json = parseJson(blankSecrets(text, secrets));
  if (!v.is(HEAD, json)) throw new ContentError(`it is no results file of version ${RESULTS_FILE_VERSION}`);

  const file = checked(RESULTS_FILE, json);
  const absent = file.absentTests.map(runOfEntry);
  const baseline: Baseline = {
    label,
    runs: [...(file.tests ?? []).map(runOfEntry), ...absent],
    absent: new Set(absent),
    runsInDocs: file.testsInDocs.map(runOfEntry),
    unreported: file.testsInSources.map((entry) => ({ run: runOfEntry(entry), sourceKey: entry.source })),
    requirements: new Map(file.requirements.map(({ id, verdict, hash }) => [id, { verdict, hash }])),
    supports: new Map(file.supports.map(({ id, above }) => [id, above])),
    wordings: new Map(file.wordings.map((wording) => [wording.id, wording])),
    rules: file.rules,
    confirmed: new Map(file.confirmed.map(({ id, hash }) => [id, hash])),
  };
  if (file.tests) return baseline;

  const { requirements, reports } = checked(FIRST_RESULTS_FILE, json);
  for (const { id, tests: beneath } of requirements) for (const test of beneath) append(baseline.supports, test, id);
  const items = reports.flatMap((report) => report.items.map(({ test, ...item }) => ({ ...item, testCase: test })));
  return { ...baseline, items };
}

function checked<Value>(shape: v.GenericSchema<unknown, Value>, json: unknown): Value {
  const result = v.safeParse(shape, json, { abortEarly: true });
  if (result.success) return result.output;
  throw new ContentError(`it is no results file, or a part of it is damaged (${v.getDotPath(result.issues[0])})`);
}

function runOfEntry(entry: TestEntry): Recorded {
  return {
    kind: 'recorded',
    test: { owner: entry.class, name: entry.name },
    result: entry.result,
    variant: entry.variant,
    links: linksTo(entry.links, 'baseline', entry.partly),
    caseId: entry.testCase,
    whereRun: entry.origin,
    code: entry.code,
    knownAs: entry.knownAs,
    recordedAt: entry.report === undefined ? undefined : { file: entry.report, line: 1 },
  };
}
