// A test case whose field holds the path of a test source stands for tests of that file.
import { append, groupBy, lazily, memoized, unique } from '../../base/collections.js';
import type { Spec } from '../../model/item.js';
import { linksTo, targetsOf } from '../../model/link.js';
import type { LinkedTest, TestSources } from '../../model/linked-test.js';
import { caseIdsOf, type Executed } from '../../model/run.js';
import type { Test } from '../../model/test.js';
import type { Decision } from '../ledger.js';
import type { KnownItems } from './known-items.js';
import { endsInPath, filesNamedBy, lastPartOf, pathsIn, sourceFilesOf } from './test-files.js';
import { Title } from './titles-of-test-cases.js';

/** A status that a build computes may be any of these. */
const DRAFT = /^((draft|planned|proposed|to.?do|wip|not.?(yet.?)?implemented)\b|\[\[)/i;
const FILE_OF_TESTS = /(^|\/)(tests?\/|test_)[^/]*$|(_test|\.test|[._]spec|Tests?)\.\w+$|\.feature$/;

/** A result, or a test in the sources. */
interface Member {
  test: Test;
  /** The `ReportRow` or the `LinkedTest`. */
  key: object;
  files: string[];
  /** Those of its files that are known from its source, and so start at the workspace. */
  sourceFiles: readonly string[];
}

interface Filed {
  id: string;
  title: Title;
  /** The tests in its files, and those among them that it names. */
  members: Member[];
  named: Member[];
  /** Set for a draft, and where a test or a file that it names is gone. */
  takesNoPass: boolean;
}

export class FiledTestCases {
  private readonly byId = new Map<string, Filed>();
  private readonly sourceTests: readonly LinkedTest[];

  /** The runs know their sources. */
  constructor(spec: Spec, known: KnownItems, runs: readonly Executed[], sources: TestSources | undefined) {
    this.sourceTests = sources?.all ?? [];
    const membersOf = memberFinder(runs, this.sourceTests);
    const extensions = lazily(() => new Set(runs.flatMap(filesNamedBy).map(extensionOf)));
    const isGone = (path: string): boolean =>
      membersOf(path).length === 0 &&
      FILE_OF_TESTS.test(path) &&
      extensions().has(extensionOf(path)) &&
      !sources?.hasFile(path);

    for (const id of [...known.handwritten].filter((one) => known.mayBeTestCase(one))) {
      const fields = spec.fieldsOf(id);
      const paths = [...fields.values()].flatMap(pathsIn);
      const { caption = '', place } = spec.items.get(id)?.definition ?? {};
      // One that is defined in a comment already stands for the code beneath it.
      if (paths.length === 0 || spec.itemsIn(place?.file ?? '').some((item) => item.id === id)) continue;
      const members = unique(paths.flatMap(({ path }) => membersOf(path)));
      const lacksAFile = paths.some(({ path }) => isGone(path));
      if (members.length === 0 && !lacksAFile) continue;
      const title = new Title(caption, id, paths);
      const { named, lacksOne } = title.pick(members);
      const takesNoPass = lacksAFile || (lacksOne && !caption.includes('*')) || DRAFT.test(fields.get('status') ?? '');
      this.byId.set(id, { id, title, members, named, takesNoPass });
    }
  }

  /** Whether a result must not count for a test case that has its name. A failure must be known to be another test's. */
  rulesOut(id: string, run: Executed): boolean {
    const filed = this.byId.get(id);
    if (!filed) return false;
    const isMember = filed.members.some(({ key }) => key === run.row);
    if (run.result === 'passed') return filed.takesNoPass || (!isMember && filesNamedBy(run).length > 0);
    return !isMember && run.source !== undefined && filed.members.length > 0;
  }

  /** Decides what each test case stands for, once the runs have all their other links. */
  linkAmong(runs: readonly Executed[]): { decide?: Decision<Executed>; casesOf: (test: LinkedTest) => string[] } {
    if (this.byId.size === 0) return { casesOf: () => [] };
    const links = [...runs, ...this.sourceTests].flatMap((one) => targetsOf(one.links));
    const linked = new Set([...links, ...caseIdsOf(runs)]);
    const filed = [...this.byId.values()].filter(({ title }) => !title.text.includes('*'));
    const byFile = groupBy(filed, ({ members }) => members[0]);
    /** Whether it stands for single tests, although its title is prose. */
    const isOfOneTest = ({ id, named, title }: Filed): boolean =>
      named.length > 0 ? /\s/.test(title.text) : linked.has(id);

    const [idsOfMember, withoutPass] = [new Map<object, string[]>(), new Set<string>()];
    for (const one of filed) {
      const { id, title, members, named } = one;
      const siblings = byFile.get(members[0]) ?? [];
      const isOfPart = named.length === 0 && !title.namesItsFile && siblings.length > 1;
      if ((named.length === 0 && title.testNames.length > 0) || (isOfPart && linked.has(id))) continue;
      // Where the others each stand for one test, one that is left over may have lost its own.
      if (one.takesNoPass || (isOfPart && siblings.some(isOfOneTest))) withoutPass.add(id);
      for (const { key } of named.length > 0 ? named : members) append(idsOfMember, key, id);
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

function extensionOf(path: string): string {
  return path.slice(path.lastIndexOf('.'));
}

/** Gives a function that finds the tests in the files that a path may mean. */
function memberFinder(runs: readonly Executed[], tests: readonly LinkedTest[]): (path: string) => Member[] {
  const byName = lazily(() => {
    const members: Member[] = [
      ...runs.map((run) => ({
        test: run.test,
        key: run.row,
        files: filesNamedBy(run),
        sourceFiles: sourceFilesOf(run),
      })),
      ...tests
        .filter(({ isKnown }) => isKnown)
        .map((test) => ({ test, key: test, files: [...test.paths], sourceFiles: test.paths })),
    ];
    const index = new Map<string, Member[]>();
    for (const member of members) for (const name of unique(member.files.map(lastPartOf))) append(index, name, member);
    return index;
  });
  return memoized((path: string) => {
    const namesakes = byName().get(lastPartOf(path)) ?? [];
    const isWholePath = namesakes.some(({ sourceFiles }) => sourceFiles.includes(path));
    return namesakes.filter(({ files, sourceFiles }) => {
      if (isWholePath && sourceFiles.length > 0) return sourceFiles.includes(path);
      // A report may name its files from any folder, so where we have no source, either path may be the shorter one.
      const mayBeShorter = !isWholePath && sourceFiles.length === 0;
      return files.some((file) => endsInPath(file, path) || (mayBeShorter && endsInPath(path, file)));
    });
  });
}
