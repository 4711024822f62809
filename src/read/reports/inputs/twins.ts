import path from 'node:path';
import { groupBy, partition, unique } from '../../../base/collections.js';
import { someOf } from '../../../base/text.js';
import { sharedFolder } from '../../../host/paths.js';
import { wholeName } from '../../../model/case-id.js';
import type { Gap } from '../../../model/notice.js';
import { ancestry, type ParsedReport, type ReportRow } from '../../../model/report-row.js';
import { fullName } from '../../../model/test.js';
import type { InputFile } from './input-files.js';

/** A file that has been read. */
export interface ReadFile {
  input: InputFile;
  shownPath: string;
  reports: ParsedReport[];
}

/** A native file that is left out, and the JUnit report whose tests count in its place. */
export interface Twin {
  input: InputFile;
  twinOf: InputFile;
}

interface Candidate {
  file: ReadFile;
  byName: Map<string, ReportRow[]>;
}

interface Match {
  file: ReadFile;
  /** For each native test, the JUnit report's. */
  copies: Map<ReportRow, ReportRow>;
  differing: ReportRow[];
}

/**
 * Leaves out each native file whose tests are all in one JUnit report, since that was made from it. The report gets
 * what only the native file knows: tags, reruns, and that the program died.
 */
export function withoutTwins(files: ReadFile[]): { files: ReadFile[]; twins: Twin[]; disagreements: Gap[] } {
  const [natives, others] = partition(files, ({ reports }) => reports.some((parsed) => parsed.isNative));
  if (natives.length === 0) return { files, twins: [], disagreements: [] };
  const candidates = others.map((file) => ({ file, byName: groupBy(testsIn(file), plainName) }));

  const twins: Twin[] = [];
  const disagreements: Gap[] = [];
  const kept = new Set(files);
  for (const file of natives) {
    const match = bestMatch(file, candidates);
    if (!match) continue;
    kept.delete(file);
    twins.push({ input: file.input, twinOf: match.file.input });
    lend(file, match);
    if (match.differing.length > 0) {
      disagreements.push({
        kind: 'unread-format',
        isCertain: false,
        message:
          `${file.shownPath} has the tests of ${match.file.shownPath}, but other results for ` +
          `${someOf(match.differing.map(fullName), 3)}. Those of the JUnit report count.`,
        cure: `If it comes from another run or target, move it to a folder of its own. If the JUnit report has its reruns, exclude ${file.shownPath}.`,
      });
    }
  }
  return { files: [...kept], twins, disagreements };
}

function testsIn({ reports }: ReadFile): ReportRow[] {
  return reports.flatMap((parsed) => parsed.tests);
}

/**
 * Several targets run the same tests, so the nearest report is the twin, and of those one that agrees. A report in
 * another folder whose results differ is that of another run.
 */
function bestMatch(native: ReadFile, candidates: Candidate[]): Match | undefined {
  const tests = testsIn(native).filter((test) => !test.standsFor);
  if (tests.length === 0) return undefined;
  const nearness = ({ file }: Match): number => sharedFolder([file.input.path, native.input.path]).length;
  const isBeside = ({ file }: Match): boolean => path.dirname(file.input.path) === path.dirname(native.input.path);
  return candidates
    .filter(({ file }) => file.input.settings === native.input.settings)
    .flatMap((candidate) => matchOf(tests, candidate) ?? [])
    .filter((match) => match.differing.length === 0 || isBeside(match))
    .sort((left, right) => nearness(right) - nearness(left) || left.differing.length - right.differing.length)[0];
}

function matchOf(tests: ReportRow[], { file, byName }: Candidate): Match | undefined {
  const copies = new Map<ReportRow, ReportRow>();
  const taken = new Set<ReportRow>();
  for (const test of tests) {
    const free = (byName.get(plainName(test)) ?? []).filter((other) => !taken.has(other));
    const ofClass = free.filter(({ className }) => className === test.className);
    const fitting = ofClass.length > 0 ? ofClass : free.filter((other) => namesOwner(other, test));
    const copy = fitting.find(({ result }) => result === test.result) ?? fitting[0];
    if (!copy) return undefined;
    taken.add(copy);
    copies.set(test, copy);
  }
  return { file, copies, differing: tests.filter((test) => copies.get(test)?.result !== test.result) };
}

/** Converters differ in whether a name holds its class. One of Unity's adds a part of the message. */
function plainName({ name }: ReportRow): string {
  return name
    .replace(/:(FAIL|IGNORE)\b[^]*/, '')
    .replace(/^[^(]*::/, '')
    .trim();
}

/**
 * Converters put the class, suite or file in different places. If a test of the same name has none of them, it is
 * another test.
 */
function namesOwner(copy: ReportRow, { className, suite }: ReportRow): boolean {
  const words = (text: string): string => `_${wholeName(text)}_`;
  const said = words([copy.name, copy.className, copy.file, ...ancestry(copy.suite).map(({ name }) => name)].join(' '));
  return [className, suite.name].some((owner) => owner && said.includes(words(owner)));
}

function lend(native: ReadFile, { file, copies }: Match): void {
  for (const [test, copy] of copies) {
    if (test.tags) copy.tags = unique([...(copy.tags ?? []), ...test.tags]);
    if (test.flaky && copy.result === 'passed') copy.flaky = true;
  }
  const lastCopy = [...copies.values()].at(-1);
  const parsed = lastCopy && file.reports.find(({ tests }) => tests.includes(lastCopy));
  if (!parsed) return;
  parsed.lostFiles = [parsed, ...native.reports].flatMap(({ lostFiles = [] }) => lostFiles);
  parsed.gaps ??= [];
  for (const gap of native.reports.flatMap(({ gaps = [] }) => gaps))
    parsed.gaps.push({ ...gap, finding: `has the tests of ${native.shownPath}, which ${gap.finding}` });
  for (const fault of testsIn(native).filter((test) => test.standsFor)) {
    const isReported = parsed.tests.some((test) => test.result === 'failed' && test.name === fault.name);
    const suite = [...copies].findLast(([test]) => test.suite === fault.suite)?.[1].suite ?? lastCopy.suite;
    if (!isReported) parsed.tests.push({ ...fault, suite });
  }
}
