import { groupBy } from '../../../base/collections.js';
import { MAX_DEPTH } from '../../../host/limits.js';
import {
  type Annotations,
  annotationsAround,
  annotationsWithin,
  type Block,
  blocksAround,
  mayBeATest,
} from '../blocks/block.js';
import { Outline } from '../blocks/outline.js';
import { type Code, type Range, UNKNOWN_PART } from '../lexing/code.js';
import { RUBY } from '../lexing/lexical-rules.js';
import { addKeywords } from '../links/labelled-values.js';
import type { Naming } from '../matching/naming.js';
import type { SourceFile, SourceTest } from '../source-test.js';
import { groupOf, testOf } from './tests-of-blocks.js';

const GROUP = /^[xf]?(describe|context|feature|example_group)$/;
const SHARED_GROUP = /^shared_(examples|examples_for|context)$/;
const USES_SHARED = /^(it_behaves_like|it_should_behave_like|include_examples)$/;
const EXAMPLE = /^[xf]?(it|its|specify|example|scenario)$/;
const HELPER = /^(let!?|subject!?|before|after|around)$/;
const TEST_START = /^\s*[xf]?(?:it|specify|example|scenario|describe|context)[\s(]+['"{]/;
/** Minitest makes a method of each title. */
const BEFORE_A_TITLE = /^test_(\d{4}_)?/;

const NAMING: Naming = {
  classShows: 'anything',
  hasTitles: true,
  rearranged: (row) =>
    BEFORE_A_TITLE.test(row.name) ? [row, { ...row, name: row.name.replace(BEFORE_A_TITLE, '') }] : undefined,
};

interface Example {
  /** Its one path starts at its shared group, if it lies in one. */
  test: SourceTest;
  /** The shared examples that it is one of. */
  sharedAs?: string;
  /** The group that defines those, or their file. */
  sharedIn?: Annotations;
  /** The shared examples that it stands for. */
  uses?: string;
}

export function rspecTests(sources: Iterable<SourceFile>): SourceTest[] {
  const shared = groupBy(Array.from(sources, examplesIn).flat(), ({ sharedAs }) => sharedAs);
  return (shared.get(undefined) ?? []).flatMap(({ test, uses }) => {
    if (uses === undefined) return test;
    const [titles = []] = test.paths;
    const visible = visibleTo(test, shared.get(uses) ?? []);
    if (visible.length === 0) return named(test, [...titles, UNKNOWN_PART]);
    return visible.map((inner) => ({
      ...named(inner.test, [
        ...titles,
        ...(inner.test.paths[0] ?? []),
        ...(inner.uses === undefined ? [] : [UNKNOWN_PART]),
      ]),
      annotations: [...inner.test.annotations, ...test.annotations],
      homes: test.homes,
      // Reports name the file of the outermost group.
      files: [test.place.file, inner.test.place.file],
    }));
  });
}

function named(test: SourceTest, titles: string[]): SourceTest {
  return { ...test, name: titles.join(' '), paths: [titles] };
}

function examplesIn(source: SourceFile): Example[] {
  const code = new Outline(source, RUBY);
  const titles = findBlocks(code);
  code.attachComments(TEST_START);

  const examples = code.blocks.flatMap((block): Example[] => {
    const around = blocksAround(block);
    const sharing = around.find(({ name }) => SHARED_GROUP.test(name));
    const inScope = around.slice(0, sharing && around.indexOf(sharing));
    const title = titles.get(block) ?? '';
    const uses = USES_SHARED.test(block.name) ? title : undefined;
    const scope = inScope.flatMap((outer) => (outer.kind === 'call' ? (titles.get(outer) ?? '') : [])).reverse();
    const path = [...scope, ...(uses === undefined ? [title] : titlesOfUse(block.name, title))];
    if (block.role === 'group')
      return sharing || SHARED_GROUP.test(block.name) ? [] : [{ test: groupOf(code, block, NAMING, [path]) }];
    if (block.role !== 'test' && (!mayBeATest(block) || HELPER.test(block.name))) return [];

    const test = testOf(code, block, { owner: '', name: path.join(' '), naming: NAMING, paths: [path] });
    if (block.parent?.keyword === 'class') test.paths = [[block.parent.name, ...path]];
    if (!sharing) return [{ test, uses }];
    test.annotations = [...annotationsWithin(block), ...[...inScope, sharing].map(({ annotations }) => annotations)];
    return [{ test, uses, sharedAs: titles.get(sharing), sharedIn: annotationsAround(sharing)[0] ?? code.ofFile }];
  });
  code.close();
  return examples;
}

/** Gives the title of each block. */
function findBlocks(code: Outline): Map<Block, string> {
  const titles = new Map<Block, string>();
  const open: Block[] = [];
  for (let first = 0; first < code.length; first++) {
    if (code.at(first).indent < 0) continue;
    while ((open.at(-1)?.end ?? Infinity) <= first) open.pop();
    const head = code.word(first) === 'RSpec' ? first + 2 : first;
    const word = /^[=.]$/.test(code.text(head + 1)) ? '' : code.word(head);
    const kind = kindOf(code, head, word);
    if (!kind || open.length >= MAX_DEPTH) continue;

    const range = { first, end: endOfBlock(code, first) };
    const nameAt = kind === 'call' ? head : head + 1;
    const keyword = kind === 'class' ? word : undefined;
    const block = code.addBlock({ ...range, kind, name: code.word(nameAt), head: nameAt, keyword }, open.at(-1));
    const values = kind === 'call' ? argumentsAt(code, head, range.end) : [];
    addKeywords(code, values, block.annotations);
    [block.title] = values;
    const isInModule = open.some((outer) => outer.keyword === 'module');
    titles.set(block, kind === 'call' ? titleOf(code, values, word, isInModule) : block.name);

    if (GROUP.test(word) || SHARED_GROUP.test(word)) block.role = 'group';
    else if (open.some(({ role }) => role) && (EXAMPLE.test(word) || USES_SHARED.test(word))) block.role = 'test';
    if (block.role === 'test' || kind === 'function' || HELPER.test(word)) first = range.end - 1;
    else open.push(block);
  }
  return titles;
}

function kindOf(code: Code, head: number, word: string): Block['kind'] | undefined {
  if (word === 'class' || word === 'module') return 'class';
  if (word === 'def') return 'function';
  if ([GROUP, SHARED_GROUP, USES_SHARED, EXAMPLE, HELPER].some((known) => known.test(word))) return 'call';
  const hasTitle = code.at(code.text(head + 1) === '(' ? head + 2 : head + 1).kind === 'string';
  const body = word && hasTitle ? code.find(head, ['do', '{']) : -1;
  return body >= 0 && code.at(body).line === code.at(head).line ? 'call' : undefined;
}

/** Shared examples are those of the nearest group around that defines them, or else those at the top of any file. */
function visibleTo({ annotations }: SourceTest, namesakes: readonly Example[]): Example[] {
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
