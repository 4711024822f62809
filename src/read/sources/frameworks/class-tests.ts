// Tests that are the methods of a class, which may inherit them from another file.
import { groupBy } from '../../../base/collections.js';
import {
  type Annotations,
  annotationsAround,
  annotationsWithin,
  type Block,
  blocksAround,
  mayBeATest,
} from '../blocks/block.js';
import { findBraceBlocks } from '../blocks/brace-blocks.js';
import { Outline } from '../blocks/outline.js';
import { classFinder, type Inheriting, lineageOf, methodsOf } from '../inheritance.js';
import type { Code, Range } from '../lexing/code.js';
import { addLinksInCode } from '../links/labelled-values.js';
import { type Naming, USUAL_DECORATION } from '../matching/naming.js';
import type { SourceFile, SourceTest } from '../source-test.js';
import { type Dialect, dialectOf, stringAfter } from './class-dialects.js';
import { ANY_RUNNER, groupOf, testOf, testsOfOtherCall } from './tests-of-blocks.js';

interface Method {
  name: string;
  /** With only what is written on the method itself. Each of its paths is one name. */
  test: SourceTest;
  /** Whether JUnit 3 would take it for a test. */
  isNamedAsTest: boolean;
}

interface TestClass extends Inheriting {
  /** With its package, and `$` before an inner class. */
  fullName: string;
  /** Its own name, and any display name. */
  names: string[];
  homes: string[][];
  around: Annotations[];
  isAbstract: boolean;
  isPartial: boolean;
  methods: Method[];
}

/** .NET and JUnit's parameterized classes put types or values after the class. */
const AFTER_A_CLASS = /(`\d+|[<([].*)$/;
const NAMING: Naming = {
  classShows: 'home',
  decoration: USUAL_DECORATION,
  rearranged: (row) =>
    AFTER_A_CLASS.test(row.className)
      ? [row, { ...row, className: row.className.replace(AFTER_A_CLASS, '') }]
      : undefined,
};
const TAG = /^(Tag|Category|TestCategory)$/;

export function classTests(sources: Iterable<SourceFile>): SourceTest[] {
  const classes: TestClass[] = [];
  const others = Array.from(sources, (source) => readFile(source, classes)).flat();
  const find = classFinder(classes);
  // C# may spread a class over several files.
  const byFullName = groupBy(classes, ({ fullName }) => fullName);
  const partsOf = (owner: TestClass): TestClass[] => (owner.isPartial ? (byFullName.get(owner.fullName) ?? []) : []);
  const concrete = classes.filter(({ isAbstract }) => !isAbstract);
  return [...concrete.flatMap((owner) => testsOf(lineageOf(owner, find), partsOf(owner))), ...others];
}

/** Adds the classes of a file, and gives what else in it may stand for a test. */
function readFile(source: SourceFile, classes: TestClass[]): SourceTest[] {
  const dialect = dialectOf(source.file);
  const code = new Outline(source, dialect.rules);
  findBraceBlocks(code, dialect.syntax);
  for (const block of code.blocks)
    if (block.kind === 'function' && block.marks.some((mark) => dialect.marksATest.test(code.word(mark))))
      block.role = 'test';
  code.attachComments(dialect.testStart);
  addLinksInCode(code);

  const ofFile = packageOf(code, dialect);
  const others = code.blocks.flatMap((block) => {
    addTags(code, block);
    (block.annotations.tokens ??= []).push(...describingMarks(code, block));
    // Kotlin also has functions outside any class.
    if (block.kind === 'function' && !block.parent)
      return testOf(code, block, { owner: '', name: block.name, naming: ANY_RUNNER, paths: [[block.name]] });
    if (block.kind !== 'class' || block.keyword === 'namespace')
      return testsOfOtherCall(code, block).map((test) => inItsClass(test, block));
    const found = classOf(code, block, dialect, ofFile);
    classes.push(found);
    return {
      ...groupOf(
        code,
        block,
        NAMING,
        found.names.map((name) => [name]),
      ),
      homes: found.homes,
      isHomeDeclared: true,
    };
  });
  code.close();
  return others;
}

/** The annotations that only give a test its name or its tags. */
function describingMarks(code: Outline, { marks }: Block): Range[] {
  return marks.flatMap((mark) => {
    if (!/^(DisplayName|Tag|Category|TestCategory)$/.test(code.word(mark))) return [];
    const end = code.after(mark + 1);
    if (code.text(mark - 1) !== '[') return { first: mark - 1, end };
    return { first: code.text(end) === ']' ? mark - 1 : mark, end: end + 1 };
  });
}

/** A report has the class around a call such as Kotest's `test("stops") {…}`. */
function inItsClass(test: SourceTest, block: Block): SourceTest {
  const owner = blocksAround(block).find(({ kind, keyword }) => kind === 'class' && keyword !== 'namespace');
  return owner ? { ...test, paths: test.paths.map((path) => [owner.name, ...path]) } : test;
}

function classOf(code: Outline, block: Block, dialect: Dialect, ofFile: readonly string[]): TestClass {
  const { name, head, first, brace, end, keyword, annotations, children } = block;
  const namesOf = (one: Block): string[] => [
    one.name,
    ...one.marks.flatMap((mark) => dialect.titleOf(code, mark) ?? []),
  ];
  const outer = blocksAround(block)
    .filter(({ kind }) => kind === 'class')
    .reverse();
  const packages = [
    ...ofFile,
    ...outer.flatMap((one) => (one.keyword === 'namespace' ? dottedName(code, one.head) : [])),
  ];
  const outerClasses = outer.flatMap((one) => (one.keyword === 'namespace' ? [] : one.name));
  const home = [...packages, ...outerClasses];
  const hasModifier = (word: string): boolean => code.word(code.find(first, [word, keyword ?? ''])) === word;

  const methods = children.filter((child) => child.kind === 'function' && (child.role || mayBeATest(child)));
  return {
    name,
    fullName: [...packages, [...outerClasses, name].join('$')].join('.'),
    names: namesOf(block),
    homes: home.length > 0 ? [home] : [],
    bases: code.namesIn({ first: head + 1, end: Math.min(brace ?? end, whereAfter(code, head)) }),
    annotations,
    around: [...annotationsAround(block), code.ofFile],
    isAbstract: keyword === 'interface' || hasModifier('abstract'),
    isPartial: hasModifier('partial'),
    methods: methods.map((method) => ({
      name: method.name,
      isNamedAsTest: method.name.startsWith('test') && method.marks.length === 0,
      test: testOf(code, method, {
        owner: '',
        name: method.name,
        naming: NAMING,
        paths: namesOf(method).map((one) => [one]),
        annotations: annotationsWithin(method),
        hasParameters: method.marks.length > 0 && code.argumentsOf(method.bracket ?? 0).length > 0,
      }),
    })),
  };
}

function testsOf(lineage: readonly TestClass[], parts: readonly TestClass[]): SourceTest[] {
  const [owner] = lineage as [TestClass];
  const isJunit3 = lineage.some(({ bases }) => bases.includes('TestCase'));
  const ofClasses = [...[...lineage, ...parts].map(({ annotations }) => annotations), ...owner.around];
  return methodsOf(lineage).map(({ test, isNamedAsTest }) => ({
    ...test,
    shape: isJunit3 && isNamedAsTest ? 'known' : test.shape,
    owner: owner.fullName,
    annotations: [...test.annotations, ...ofClasses],
    paths: owner.names.flatMap((className) => test.paths.map((own) => [className, ...own])),
    homes: owner.homes,
    isHomeDeclared: true,
    files: [owner.annotations.file, test.place.file],
  }));
}

/** The constraints of a generic class follow its bases. */
function whereAfter(code: Code, head: number): number {
  const stop = code.find(head, ['where', '{']);
  return stop < 0 ? Infinity : stop;
}

/** A namespace with braces is a block, and is not that of the file. */
function packageOf(code: Outline, { packageWord }: Dialect): string[] {
  const firstBlock = code.blocks[0]?.first ?? code.length;
  for (let index = 0; index < firstBlock; index = code.after(index))
    if (code.word(index) === packageWord) return dottedName(code, index + 1);
  return [];
}

function dottedName(code: Code, start: number): string[] {
  const words = [code.word(start)];
  for (let index = start + 1; code.text(index) === '.'; index += 2) words.push(code.word(index + 1));
  return words;
}

/** A tag may also stand within `@Tags({…})`. */
function addTags(code: Code, { first, head, annotations }: Block): void {
  for (let index = first; index < head; index++) {
    const text = TAG.test(code.word(index)) ? stringAfter(code, index, /^(|value)$/) : undefined;
    if (text) annotations.tags.push({ text, line: code.at(index).line });
  }
}
