// What the core is told of a test in the sources.
import { NONE, unique, without } from '../../base/collections.js';
import { textOrEmpty } from '../../host/read.js';
import type { LinkedPart, LinkedTest, Source } from '../../model/linked-test.js';
import { SHOWN_UNKNOWN_PART } from '../../model/test.js';
import { blocksAround } from './blocks/block.js';
import { fingerprintOf } from './blocks/fingerprint.js';
import { standsUnderCondition } from './conditions.js';
import { UNKNOWN_PART } from './lexing/code.js';
import type { SourceLinks } from './links/source-links.js';
import type { SourceTest } from './source-test.js';

/** An inherited test is written in one file, and collected in another. */
export function ownFileOf({ files, place }: SourceTest): string {
  return files?.[0] ?? place.file;
}

export function linkedTestOf(test: SourceTest, links: SourceLinks, shownPath: (file: string) => string): LinkedTest {
  const { place, block, annotations, shape, isCollected } = test;
  const owner = shown(test.owner);
  const name = shown(test.name);
  // Stored reports hold these keys, so their form must stay.
  function sourceAt(line: number, ownName: string): Source {
    const key = [shownPath(ownFileOf(test)), owner, ownName].join('::');
    return { file: place.file, line, shown: `${shownPath(place.file)}:${line}`, key };
  }

  const stated = links.of(annotations, place);
  const parts = test.parts?.flatMap(({ name: suffix, line, annotations: ofPart, ...fit }): LinkedPart[] => {
    const own = links.of(ofPart, { file: place.file, line });
    const ofPartAlone = own.links.filter(({ to }) => !stated.links.some((link) => link.to === to));
    stated.computedAt ??= own.computedAt;
    stated.unknownLabels = [...stated.unknownLabels, ...own.unknownLabels];
    const partName = name + shown(suffix);
    return ofPartAlone.length > 0
      ? [{ ...fit, owner, name: partName, source: sourceAt(line, partName), links: ofPartAlone }]
      : [];
  });
  const isKnown = shape === 'known';
  const source = sourceAt(place.line, name);
  const { computedAt, unknownLabels } = stated;
  return {
    owner,
    name,
    source,
    isKnown,
    isCollected,
    paths: unique([ownFileOf(test), place.file]).map(shownPath),
    fingerprint: block && shape !== 'group' ? () => fingerprintOf(block) : undefined,
    isConditional: () => standsUnderCondition(textOrEmpty(place.file), place, block),
    links: stated.links,
    defines: stated.defines.length > 0 ? without(stated.defines, definedOnModules(test, links)) : NONE,
    computedAt,
    unknownLabels,
    parts: parts?.length ? parts : undefined,
  };
}

/** A module may hold the product beside its tests, so what is defined on it is not defined on them. */
function definedOnModules({ block }: SourceTest, links: SourceLinks): string[] {
  const modules = block ? blocksAround(block).filter(({ keyword = '' }) => /^(namespace|mod)/.test(keyword)) : [];
  return modules.flatMap(({ annotations }) => links.statementsIn(annotations)).flatMap(({ ids }) => ids);
}

function shown(title: string): string {
  return title.replaceAll(UNKNOWN_PART, SHOWN_UNKNOWN_PART);
}
