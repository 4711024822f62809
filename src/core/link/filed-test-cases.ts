// A test case whose field holds the path of a test source stands for tests of that file.
import { append, lazily, memoized, unique } from '../../base/collections.js';
import { afterLastDot } from '../../model/case-id.js';
import type { Spec } from '../../model/item.js';
import { linksTo, targetsOf } from '../../model/link.js';
import type { LinkedTest, TestSources } from '../../model/linked-test.js';
import { caseIdsOf, type Executed } from '../../model/run.js';
import type { Test } from '../../model/test.js';
import type { Decision } from '../ledger.js';
import { keyOf, spellingsOf } from './find-test-cases.js';
import type { KnownItems } from './known-items.js';
import { endsInPath, filesNamedBy, type HeldPath, lastPartOf, pathsIn } from './test-files.js';

const DRAFT = /^(draft|planned|proposed|to.?do|wip|not.?(yet.?)?implemented)\b/i;
const NAME_OF_A_TEST = /^(\w+(\.|::))*([tT]est(_|[A-Z\d])|(should|it)_)\w/;
const IDENTIFIER = /^\w*(\w(_|\.|::)\w|[a-z][A-Z])[\w.:]*(\(\))?$/;

/** A result, or a test in the sources. */
interface Member {
  test: Test;
  /** The `ReportRow` or the `LinkedTest`. */
  key: object;
  /** If it has a source, that comes first. */
  files: string[];
  hasSource: boolean;
}

interface Filed {
  id: string;
  title: string;
  paths: HeldPath[];
  /** The tests in those files. */
  members: Member[];
  isDraft: boolean;
}

export class FiledTestCases {
  private readonly byId = new Map<string, Filed>();
  private readonly sourceTests: readonly LinkedTest[];

  /** The runs know their sources. */
  constructor(spec: Spec, known: KnownItems, runs: readonly Executed[], sources: TestSources | undefined) {
    this.sourceTests = sources?.all ?? [];
    const membersOf = memberFinder(runs, this.sourceTests);
    for (const id of [...known.handwritten].filter((one) => known.mayBeTestCase(one))) {
      const fields = spec.fieldsOf(id);
      const paths = [...fields.values()].flatMap(pathsIn);
      const { caption: title = '', place } = spec.items.get(id)?.definition ?? {};
      // One that is defined in a comment already stands for the code beneath it.
      if (paths.length === 0 || spec.itemsIn(place?.file ?? '').some((item) => item.id === id)) continue;
      const members = unique(paths.flatMap(({ path }) => membersOf(path)));
      this.byId.set(id, { id, title, paths, members, isDraft: DRAFT.test(fields.get('status') ?? '') });
    }
  }

  /** Whether a test case is known to stand for the tests of another file, whatever its name says. */
  rulesOut(id: string, run: Executed): boolean {
    const filed = this.byId.get(id);
    if (!filed || filed.members.some(({ key }) => key === run.row)) return false;
    const [file] = filesNamedBy(run);
    if (!file) return false;
    const extension = file.slice(file.lastIndexOf('.'));
    return filed.members.length > 0 || filed.paths.some(({ path }) => path.endsWith(extension) && /test/i.test(path));
  }

  /** Decides what each test case stands for, once the runs have all their other links. */
  linkAmong(runs: readonly Executed[]): { decide?: Decision<Executed>; casesOf: (test: LinkedTest) => string[] } {
    if (this.byId.size === 0) return { casesOf: () => [] };
    const links = [...runs, ...this.sourceTests].flatMap((one) => targetsOf(one.links));
    const linked = new Set([...links, ...caseIdsOf(runs)]);
    const filed = [...this.byId.values()].filter(({ title }) => !title.includes('*'));
    const keysOf = memoized(({ test }: Member) => [...spellingsOf(test)].map(keyOf).filter(Boolean));
    const named = new Map(filed.map((one) => [one, namedMembers(one, keysOf)]));
    // Where the test cases of a file each stand for one test, one more whose title does not tell has lost its own.
    const isOneOfMany = (one: Filed): boolean => (named.get(one)?.length ? /\s/.test(one.title) : linked.has(one.id));
    const ofMany = new Set(filed.filter(isOneOfMany).flatMap(({ members }) => members[0] ?? []));

    const [idsOfMember, withoutPass] = [new Map<object, string[]>(), new Set<string>()];
    for (const one of filed) {
      const own = named.get(one) ?? [];
      if (own.length === 0 && (linked.has(one.id) || namesATest(one))) continue;
      const mayHaveLostItsTest = own.length === 0 && ofMany.has(one.members[0] as Member) && !namesItsFile(one);
      if (one.isDraft || mayHaveLostItsTest) withoutPass.add(one.id);
      for (const { key } of own.length > 0 ? own : one.members) append(idsOfMember, key, one.id);
    }
    return {
      decide({ row, result, caseId }) {
        const ids = (idsOfMember.get(row) ?? []).filter((id) => result !== 'passed' || !withoutPass.has(id));
        return ids.some((id) => id !== caseId) ? { moreLinks: linksTo(ids, 'file') } : undefined;
      },
      casesOf: (test) => idsOfMember.get(test) ?? [],
    };
  }
}

/** Gives a function that finds the tests in the files that a path may mean. */
function memberFinder(runs: readonly Executed[], tests: readonly LinkedTest[]): (path: string) => Member[] {
  const byName = lazily(() => {
    const members: Member[] = [
      ...runs.map((run) => ({ test: run.test, key: run.row, files: filesNamedBy(run), hasSource: !!run.source })),
      ...tests
        .filter(({ isKnown }) => isKnown)
        .map((test) => ({ test, key: test, files: [test.path], hasSource: true })),
    ];
    const index = new Map<string, Member[]>();
    for (const member of members) for (const name of unique(member.files.map(lastPartOf))) append(index, name, member);
    return index;
  });
  return memoized((path: string) => {
    const namesakes = byName().get(lastPartOf(path)) ?? [];
    const isOfThatSource = ({ hasSource, files }: Member): boolean => hasSource && files[0] === path;
    const isWholePath = namesakes.some(isOfThatSource);
    // A report may name its files from any folder, so without a source either path may be the shorter one.
    const fits = ({ hasSource, files }: Member): boolean =>
      files.some((file) => endsInPath(file, path) || (!hasSource && endsInPath(path, file)));
    return namesakes.filter((member) => (isWholePath && member.hasSource ? isOfThatSource(member) : fits(member)));
  });
}

/** The tests that its title or its path names, or else those of the class that it names. */
function namedMembers(filed: Filed, keysOf: (member: Member) => string[]): Member[] {
  const keys = new Set(namesIn(filed).map(keyOf));
  const ofTests = filed.members.filter((member) => keysOf(member).some((key) => keys.has(key)));
  if (ofTests.length > 0 || namesItsFile(filed)) return ofTests;
  return filed.members.filter(({ test: { owner } }) => owner !== '' && keys.has(keyOf(afterLastDot(owner))));
}

function namesIn({ title, paths }: Filed): string[] {
  const inPaths = paths.flatMap(({ testName }) => testName ?? []);
  const words = title.split(/[\s`"',]+/).map((word) => word.replace(/(\(\))?[.:]?$/, ''));
  return inPaths.length > 0 ? inPaths : [title, ...words.filter((word) => NAME_OF_A_TEST.test(word))];
}

/** Whether it means one test, even if its file has none of that name. */
function namesATest(filed: Filed): boolean {
  const { id, paths } = filed;
  const isOfFile = (name: string): boolean =>
    paths.some(({ path }) => endsInPath(path, name) || keyOf(name) === keyOfStem(path));
  const isOfTest = (name: string): boolean => NAME_OF_A_TEST.test(name) || IDENTIFIER.test(name);
  return (
    paths.some(({ testName }) => testName) ||
    namesIn(filed).some((name) => name !== id && isOfTest(name) && !isOfFile(name))
  );
}

function namesItsFile({ title, paths }: Filed): boolean {
  return paths.some(({ path }) => ` ${keyOf(title)} `.includes(` ${keyOfStem(path)} `));
}

function keyOfStem(path: string): string {
  return keyOf(lastPartOf(path).replace(/\.\w+$/, ''));
}
