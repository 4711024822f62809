// Lists each link in the sources that may reach no result, so that none is dropped without a word.
import { append, unique } from '../../../base/collections.js';
import type { LinkedTest, OpenLink } from '../../../model/linked-test.js';
import type { Annotations, Block } from '../blocks/block.js';
import { UNKNOWN_PART } from '../lexing/code.js';
import type { FileNotes, SourceTest, Stray } from '../source-test.js';
import type { SourceLinks, Statement } from './source-links.js';
import type { TestCode } from './test-code.js';

/** A test or one of its parts, with all that counts as written on it. */
export interface Holder {
  linked: LinkedTest;
  annotations: readonly Annotations[];
  /** Whether it gets a run even if it has no result. */
  isExpected: boolean;
}

export function isAlwaysExpected({ shape, isCollected }: SourceTest): boolean {
  return shape === 'known' && !isCollected;
}

export function openLinksOf(
  files: readonly FileNotes[],
  holders: readonly Holder[],
  links: SourceLinks,
  testCodeOf: (file: string) => TestCode,
): OpenLink[] {
  const settled = new Set<Statement>();
  const holdersOf = new Map<Statement, LinkedTest[]>();
  for (const { linked, annotations, isExpected } of holders)
    for (const statement of links.statementsOf(annotations, linked.source)) {
      if (isExpected) settled.add(statement);
      else append(holdersOf, statement, linked);
    }

  return files.flatMap(({ file, ofFile, blocks, strays }) => {
    const isMeant = ({ label, isDefinition }: Statement, block?: Block, stands?: Stray['stands']): boolean =>
      !isDefinition && testCodeOf(file).isMeantForATest(label, block, stands);
    const isOpen = (statement: Statement): boolean =>
      !settled.has(statement) && statement.ids.some((id) => links.words.isKnown(id));

    /** What is written in one place is lost together, and is one gap. */
    function openIn(statements: readonly Statement[], on?: string, block?: Block): OpenLink[] {
      const open = statements.filter((one) => isOpen(one) && isMeant(one, block));
      const [first] = open;
      if (!first) return [];
      const ids = unique(open.flatMap((one) => one.ids));
      const isRecorded = open.every((one) => one.isRecorded);
      return [{ label: first.label, place: first.place, ids, isRecorded, holders: holdersOf.get(first) ?? [], on }];
    }

    const open = [
      ...openIn(links.statementsIn(ofFile), 'this file'),
      ...links.farReachingIn(file).flatMap((statement) => openIn([statement])),
      ...blocks.flatMap((block) =>
        (block.inside ? [block.annotations, block.inside] : [block.annotations]).flatMap((annotations) =>
          openIn(links.statementsIn(annotations), block.name.replaceAll(UNKNOWN_PART, ''), block),
        ),
      ),
      ...strays.flatMap(({ annotations, stands, near }) => {
        const statements = links.statementsIn(annotations);
        if (stands === 'on code') return openIn(statements, undefined, near);
        // What stands above nothing was surely meant as a link, even if its ID is mistyped.
        return statements.filter((one) => isMeant(one, near, stands)).map((one) => ({ ...one, holders: [] }));
      }),
    ];
    return open.sort((left, right) => left.place.line - right.place.line);
  });
}
