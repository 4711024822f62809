import { firstAnswer, unique } from '../../../base/collections.js';
import { sharedEnd } from '../../../host/paths.js';
import type { Place } from '../../../model/place.js';
import type { ReportRow } from '../../../model/report-row.js';
import { classesAround, classFinder, type Inheriting, lineageOf, methodsOf } from '../inheritance.js';
import { addDecorator } from '../labelled-values.js';
import { type Code, type Range, UNKNOWN_PART } from '../lexing/code.js';
import { JAVA } from '../lexing/lexical-rules.js';
import { Outline } from '../outline.js';
import { type Annotations, onlyWithResult, type Runner, type SourceFile, type SourceTest } from '../source-test.js';

interface JavaMethod {
  name: string;
  place: Place;
  annotations: Annotations;
  /** `by name` is JUnit 3's way. */
  isTest: 'annotated' | 'by name' | false;
  /** What Gradle calls it instead of its name. */
  titles: string[];
}

interface JavaClass extends Inheriting {
  /** With its package, and `$` before an inner class. */
  fullName: string;
  title?: string;
  outer?: JavaClass;
  ofFile: Annotations;
  isAbstract: boolean;
  methods: JavaMethod[];
}

const MARKS_A_TEST = /^(Test|ParameterizedTest|RepeatedTest|TestFactory|TestTemplate|Theory)$/;
const REPEATS = /^((Parameterized|Repeated)Test|TestFactory)$/;
const TEST_START = /^\s*@(Test|ParameterizedTest|RepeatedTest)\b/;

const RUNNER: Runner = {
  keysOf: ({ name, className }) =>
    unique([name, /^[^([\s]*/.exec(name)?.[0] ?? '']).map((one) => keyOf(className, one)),
};

export function junitTests(sources: Iterable<SourceFile>): SourceTest[] {
  const classes: JavaClass[] = [];

  function readMembers(code: Outline, { first, end }: Range, prefix: string, outer?: JavaClass): void {
    const { ofFile } = code;
    for (let start = first; start < end;) {
      const { marks, next } = annotationsAt(code, start);
      const stop = code.find(next, ['{', ';', '=', '}']);
      const range = { first: start, end: stop < 0 ? end : code.after(stop) };
      const keyword = code.find(next, ['class', 'interface', 'enum', 'record', '(', '{', ';', '=']);
      const isClass = code.word(keyword) !== '';
      const head = isClass ? keyword + 1 : keyword - 1;
      start = Math.max(range.end, start + 1);
      if (code.word(next) === 'package') prefix = `${dottedName(code, next + 1)}.`;
      if (code.text(stop) !== '{' || (!isClass && code.text(keyword) !== '(')) continue;

      const name = code.word(head);
      const named = (wanted: RegExp): number | undefined => marks.find((mark) => wanted.test(code.word(mark)));
      const isTest =
        named(MARKS_A_TEST) === undefined ? name.startsWith('test') && marks.length === 0 && 'by name' : 'annotated';
      const annotations = code.addBlock(isClass ? 'group' : isTest ? 'test' : 'other', range, head);
      for (const mark of marks) addDecorator(code, mark, annotations);
      addTags(code, { first: range.first, end: next }, annotations);
      const title = stringAfter(code, named(/^DisplayName$/));
      if (isClass) {
        const isAbstract = code.word(keyword) === 'interface' || code.find(next, ['abstract', 'class']) !== keyword;
        const bases = code.namesIn({ first: head + 1, end: stop });
        const fullName = prefix + name;
        const found = { name, fullName, title, bases, annotations, outer, isAbstract, methods: [], ofFile };
        classes.push(found);
        readMembers(code, code.inside(stop), `${fullName}$`, found);
      } else {
        const titles = [title ?? [], titlesOfRepeats(code, named(REPEATS))].flat();
        outer?.methods.push({ name, place: code.placeOf(head), annotations, isTest, titles });
      }
    }
  }

  for (const source of sources) {
    const code = new Outline(source, JAVA);
    readMembers(code, { first: 0, end: code.length }, '');
    code.finish(TEST_START);
  }
  const find = classFinder(classes);
  return classes.filter(({ isAbstract }) => !isAbstract).flatMap((owner) => testsOf(lineageOf(owner, find)));
}

/** The last word of each annotation's name, and the token after them all. */
function annotationsAt(code: Code, start: number): { marks: number[]; next: number } {
  const marks: number[] = [];
  let next = start;
  while (code.text(next) === '@' && code.word(next + 1) !== 'interface') {
    for (next++; code.text(next + 1) === '.';) next += 2;
    marks.push(next);
    next = code.text(next + 1) === '(' ? code.after(next + 1) : next + 1;
  }
  return { marks, next };
}

function dottedName(code: Code, start: number): string {
  const words = [code.word(start)];
  for (let index = start + 1; code.text(index) === '.'; index += 2) words.push(code.word(index + 1));
  return words.join('.');
}

/** A tag may also stand within `@Tags({…})`. */
function addTags(code: Code, { first, end }: Range, to: Annotations): void {
  for (let index = first; index < end; index++) {
    const text = code.word(index) === 'Tag' ? stringAfter(code, index) : undefined;
    if (text) to.tags.push({ text, line: code.at(index).line });
  }
}

/** The first string among the arguments of an annotation. */
function stringAfter(code: Code, name: number | undefined): string | undefined {
  if (name === undefined || code.text(name + 1) !== '(') return undefined;
  return firstAnswer(code.argumentsOf(name + 1), ({ first, end }) =>
    code.stringIn({ first: code.text(first + 1) === '=' ? first + 2 : first, end }),
  );
}

function titlesOfRepeats(code: Code, mark: number | undefined): string[] {
  if (mark === undefined) return [];
  if (code.word(mark) === 'TestFactory') return [UNKNOWN_PART];
  const usual = code.word(mark) === 'RepeatedTest' ? 'repetition {n} of {all}' : '[{index}] {arguments}';
  return [(stringAfter(code, mark) ?? usual).replace(/\{[^{}]*\}/g, UNKNOWN_PART).replaceAll("''", "'")];
}

function testsOf(lineage: readonly JavaClass[]): SourceTest[] {
  const [owner] = lineage as [JavaClass];
  const around = classesAround(owner);
  const isJunit3 = lineage.some(({ bases }) => bases.includes('TestCase'));
  const classNames = [owner.name, owner.title ?? []].flat();

  function fit({ className }: ReportRow): number {
    const [written, full] = [className, owner.fullName].map((name) => name.split(/[.$]/)) as [string[], string[]];
    const shared = sharedEnd(written, full);
    return shared === Math.min(written.length, full.length) ? 1 + shared : Number(className === owner.title);
  }
  return methodsOf(lineage)
    .filter(({ isTest }) => isTest)
    .map((method) => ({
      owner: owner.fullName,
      name: method.name,
      place: method.place,
      annotations: [...[method, ...lineage, ...around].map(({ annotations }) => annotations), owner.ofFile],
      runner: RUNNER,
      keys: classNames.flatMap((className) => [method.name, ...method.titles].map((name) => keyOf(className, name))),
      fit,
      files: [owner.annotations.file, method.place.file],
      isCollected: method.isTest === 'annotated' || isJunit3 ? undefined : onlyWithResult,
    }));
}

function keyOf(className: string, name: string): string {
  return `${className.split(/[.$]/).at(-1)} ${name}`;
}
