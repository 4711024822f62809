import { groupBy, unique } from '../base/collections.js';
import type { Gap } from '../base/gap.js';
import { someOf } from '../base/text.js';
import { sharedFolder } from '../files/paths.js';
import { ancestry, type TestCase, type TestRun } from '../results/test-run.js';
import { fullName } from '../results/wording.js';
import type { InputFile } from './input-files.js';
import { wholeName } from './naming.js';

/** A file that has been read. */
export interface ReadFile {
  input: InputFile;
  shownPath: string;
  runs: TestRun[];
}

interface Candidate {
  file: ReadFile;
  byName: Map<string, TestCase[]>;
}

interface Match {
  file: ReadFile;
  /** For each native test, the JUnit report's. */
  copies: Map<TestCase, TestCase>;
  differing: TestCase[];
}

/**
 * Leaves out each native file whose tests are all in one JUnit report, since that was made from it. The report gets
 * what only the native file knows: tags, and that the program died.
 */
export function withoutTwins(files: ReadFile[]): { files: ReadFile[]; disagreements: Gap[] } {
  const isNative = ({ runs }: ReadFile): boolean => runs.some((run) => run.isNative);
  if (!files.some(isNative)) return { files, disagreements: [] };
  const candidates = files
    .filter((file) => !isNative(file))
    .map((file) => ({ file, byName: groupBy(testsIn(file), plainName) }));

  const disagreements: Gap[] = [];
  const kept = files.filter((file) => {
    const match = isNative(file) ? bestMatch(file, candidates) : undefined;
    if (!match) return true;
    lend(file, match);
    if (match.differing.length > 0) {
      disagreements.push({
        kind: 'unread-format',
        isCertain: false,
        finding:
          `${file.shownPath} has the tests of ${match.file.shownPath}, but other results for ` +
          `${someOf(match.differing.map(fullName), 3)}. Those of the JUnit report count.`,
        cure: `If it is another run, have it write JUnit XML too. After "rebot --merge", exclude ${file.shownPath}.`,
      });
    }
    return false;
  });
  return { files: kept, disagreements };
}

function testsIn({ runs }: ReadFile): TestCase[] {
  return runs.flatMap((run) => run.tests);
}

/** Several targets run the same tests, so the nearest report is the twin, and of those one that agrees. */
function bestMatch(native: ReadFile, candidates: Candidate[]): Match | undefined {
  const tests = testsIn(native).filter((test) => !test.standsFor);
  const nearness = ({ file }: Match): number => sharedFolder([file.input.path, native.input.path]).length;
  return candidates
    .filter(({ file }) => file.input.settings === native.input.settings)
    .flatMap((candidate) => (tests.length > 0 && matchOf(tests, candidate)) || [])
    .sort((left, right) => nearness(right) - nearness(left) || left.differing.length - right.differing.length)[0];
}

function matchOf(tests: TestCase[], { file, byName }: Candidate): Match | undefined {
  const copies = new Map<TestCase, TestCase>();
  const taken = new Set<TestCase>();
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
function plainName({ name }: TestCase): string {
  return name
    .replace(/:(FAIL|IGNORE)\b[^]*/, '')
    .replace(/^[^(]*::/, '')
    .trim();
}

/** Converters put the class, suite or file in different places. A namesake that has none of them is another test. */
function namesOwner(copy: TestCase, { className, suite }: TestCase): boolean {
  const words = (text: string): string => `_${wholeName(text)}_`;
  const said = words([copy.name, copy.className, copy.file, ...ancestry(copy.suite).map(({ name }) => name)].join(' '));
  return [className, suite.name].some((owner) => owner && said.includes(words(owner)));
}

function lend(native: ReadFile, { file, copies }: Match): void {
  for (const [test, copy] of copies) if (test.tags) copy.tags = unique([...(copy.tags ?? []), ...test.tags]);
  const lastCopy = [...copies.values()].at(-1);
  const run = file.runs.find(({ tests }) => lastCopy && tests.includes(lastCopy));
  if (!lastCopy || !run) return;
  run.lostFiles = [run, ...native.runs].flatMap(({ lostFiles = [] }) => lostFiles);
  for (const fault of testsIn(native).filter((test) => test.standsFor)) {
    const isReported = run.tests.some((test) => test.result === 'failed' && test.name === fault.name);
    const suite = [...copies].findLast(([test]) => test.suite === fault.suite)?.[1].suite ?? lastCopy.suite;
    if (!isReported) run.tests.push({ ...fault, suite });
  }
}
