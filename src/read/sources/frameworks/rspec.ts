import { groupBy } from '../../../base/collections.js';
import { MAX_DEPTH } from '../../../host/limits.js';
import { segmentsOf, sharedEnd, stemOf } from '../../../host/paths.js';
import type { Place } from '../../../model/place.js';
import type { ReportRow } from '../../../model/report-row.js';
import { addKeywords } from '../labelled-values.js';
import { type Code, type Range, UNKNOWN_PART } from '../lexing/code.js';
import { RUBY } from '../lexing/lexical-rules.js';
import { Outline } from '../outline.js';
import type { Annotations, Runner, SourceFile, SourceTest } from '../source-test.js';

const GROUP = /^[xf]?(describe|context|feature|example_group)$/;
const SHARED_GROUP = /^shared_(examples|examples_for|context)$/;
const USES_SHARED = /^(it_behaves_like|it_should_behave_like|include_examples)$/;
const EXAMPLE = /^[xf]?(it|its|specify|example|scenario)$/;
const OTHER_CODE = /^(def|let!?|subject!?|before|after|around)$/;
const TEST_START = /^\s*[xf]?(?:it|specify|example|scenario|describe|context)[\s(]+['"{]/;

/** RSpec joins descriptions with or without a space, so keys have none. */
const RUNNER: Runner = { hasTitles: true, keysOf: ({ name }) => [keyOf(name)] };

interface Example {
  titles: string[];
  annotations: Annotations[];
  place: Place;
  /** The shared examples that it is one of. */
  sharedAs?: string;
  /** The group that defines those, or their file. */
  sharedIn?: Annotations;
  /** The shared examples that it stands for. */
  uses?: string;
}

interface Group extends Omit<Example, 'place'> {
  end: number;
  isInModule: boolean;
}

export function rspecTests(sources: Iterable<SourceFile>): SourceTest[] {
  const examples: Example[] = [];
  for (const source of sources) {
    const code = new Outline(source, RUBY);
    const open: Group[] = [{ titles: [], annotations: [code.ofFile], end: Infinity, isInModule: false }];
    for (let first = 0; first < code.length; first++) {
      if (code.at(first).indent < 0) continue;
      while ((open.at(-1)?.end ?? Infinity) <= first) open.pop();
      const around = open.at(-1) as Group;
      const head = code.word(first) === 'RSpec' ? first + 2 : first;
      const word = /^[=.]$/.test(code.text(head + 1)) ? '' : code.word(head);
      const isExample = open.length > 1 && (EXAMPLE.test(word) || USES_SHARED.test(word));
      const isGroup = (GROUP.test(word) || SHARED_GROUP.test(word)) && open.length < MAX_DEPTH;
      if (word === 'module') around.isInModule = true;
      if (!isExample && !isGroup && !OTHER_CODE.test(word)) continue;

      const range = { first, end: endOfBlock(code, first) };
      const own = code.addBlock(isExample ? 'test' : isGroup ? 'group' : 'other', range, head);
      const values = argumentsAt(code, head, range.end);
      addKeywords(code, values, own);
      const title = titleOf(code, values, word, around.isInModule);
      const titles = [...around.titles, ...(USES_SHARED.test(word) ? titlesOfUse(word, title) : [title])];
      const inner = { ...around, titles, annotations: [own, ...around.annotations], end: range.end };
      if (SHARED_GROUP.test(word))
        open.push({ ...inner, titles: [], annotations: [own], sharedAs: title, sharedIn: around.annotations[0] });
      else if (isGroup) open.push(inner);
      else if (USES_SHARED.test(word)) examples.push({ ...inner, place: code.placeOf(head), uses: title });
      else if (isExample) examples.push({ ...inner, place: code.placeOf(head) });
      if (!isGroup) first = range.end - 1;
    }
    code.finish(TEST_START);
  }

  const shared = groupBy(examples, ({ sharedAs }) => sharedAs);
  return (shared.get(undefined) ?? []).flatMap((example) => {
    if (example.uses === undefined) return testOf(example, example.place.file);
    const unknown = { ...example, titles: [UNKNOWN_PART], annotations: [] };
    const visible = visibleTo(example, shared.get(example.uses) ?? []);
    return (visible.length > 0 ? visible : [unknown]).map(({ titles, annotations, place, uses }) => {
      const all = [...example.titles, ...titles, ...(uses === undefined ? [] : [UNKNOWN_PART])];
      const inherited = [...annotations, ...example.annotations];
      return testOf({ titles: all, annotations: inherited, place }, example.place.file);
    });
  });
}

/** Shared examples are those of the nearest group around that defines them, or else those at the top of any file. */
function visibleTo({ annotations }: Example, namesakes: readonly Example[]): Example[] {
  const nearest = annotations.find((group) => namesakes.some(({ sharedIn }) => sharedIn === group));
  return namesakes.filter(({ sharedIn }) => (nearest ? sharedIn === nearest : sharedIn?.isOfFile));
}

/** Blocks are told by their indentation, since `if` and `while` need an `end` only where they start a statement. */
function endOfBlock(code: Code, first: number): number {
  const end = code.endOfIndented(first);
  return code.word(end) === 'end' && code.at(end).indent === code.at(first).indent ? end + 1 : end;
}

function argumentsAt(code: Code, head: number, end: number): Range[] {
  if (code.text(head + 1) === '(') return code.argumentsOf(head + 1);
  let stop = head + 1;
  while (stop < end && code.word(stop) !== 'do' && (code.text(stop) !== '{' || /^[:,]$/.test(code.text(stop - 1))))
    stop = code.after(stop);
  return code.parts({ first: head + 1, end: Math.min(stop, end) });
}

/** An example without a description gets one from its expectation, and a class is named with its modules. */
function titleOf(code: Code, [first, second]: readonly Range[], word: string, isInModule: boolean): string {
  if (!first) return EXAMPLE.test(word) ? UNKNOWN_PART : '';
  const more = word === 'its' ? UNKNOWN_PART : GROUP.test(word) ? (code.stringIn(second) ?? '') : '';
  const written = code.textIn(first, 50);
  if (/^[A-Z][\w:]*$/.test(written)) return (isInModule ? UNKNOWN_PART : '') + written + more;
  return (/^:\w+$/.test(written) ? written.slice(1) : code.titleIn(first)) + more;
}

function titlesOfUse(word: string, title: string): string[] {
  if (word === 'include_examples') return [];
  return [word === 'it_behaves_like' ? 'behaves like' : 'it should behave like', title];
}

/** `file` is that of the outermost group, which is the one that reports name. */
function testOf({ titles, annotations, place }: Example, file: string): SourceTest {
  const key = keyOf(titles.join(''));
  const folders = segmentsOf(stemOf(file));
  function fit(row: ReportRow): number {
    const dotted = row.className.split('.');
    const isOfAnotherFile = !row.file && row.className.endsWith('_spec') && sharedEnd(dotted, folders) < dotted.length;
    return isOfAnotherFile ? 0 : key.replaceAll(UNKNOWN_PART, '').length;
  }
  const files = [file, place.file];
  return { owner: '', name: titles.join(' '), place, annotations, runner: RUNNER, keys: [key], fit, files };
}

function keyOf(title: string): string {
  return title.replace(/\s+/g, '');
}
