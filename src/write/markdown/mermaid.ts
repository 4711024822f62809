import { shorten } from '../../base/text.js';
import type { Requirement, Trace } from '../../core/judge/trace.js';
import type { Verdicts } from '../../core/judge/verdicts.js';
import { statusOf } from '../../model/set-aside.js';
import type { Test } from '../../model/test.js';
import { blocks, codeBlock } from './markdown-syntax.js';

const MAX_NODES = 24;
const MAX_EDGES = 48;
const MAX_LABEL_LENGTH = 50;

/** An item by its ID, or a failed test. */
type Box = string | Test;

/** For a quoted label. Mermaid reads `#60;` as the character with that code. */
export function escapeMermaid(text: string): string {
  return text
    .replace(/[\s\x00-\x1f]+/g, ' ')
    .replace(
      /[^\p{L}\p{N} ._-]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[\d-]/gu,
      (character) => `#${character.codePointAt(0)};`,
    );
}

/** The failed requirements and what lies between them and their failed tests, as far as it stays readable. */
export function failureGraph(failed: Requirement[], { verdicts }: Trace): string | false {
  const names = new Map<Box, string>();
  // Whole chains come first, so that what is drawn ends at a test.
  for (const { id } of failed) {
    const chain = boxesDownFrom(id, verdicts).filter((box) => !names.has(box));
    if (names.size + chain.length <= MAX_NODES) for (const box of chain) names.set(box, `n${names.size}`);
  }
  if (names.size === 0) return false;

  const edges: string[] = [];
  let isCut = failed.some(({ id }) => !names.has(id));
  for (const [box, name] of names) {
    for (const lower of typeof box === 'string' ? failingBeneath(box, verdicts) : []) {
      if (!names.has(lower) && names.size < MAX_NODES) names.set(lower, `n${names.size}`);
      if (names.has(lower) && edges.length < MAX_EDGES) edges.push(`  ${name} --> ${names.get(lower)}`);
      else isCut = true;
    }
  }
  const label = (text: string): string => `"${escapeMermaid(shorten(text, MAX_LABEL_LENGTH))}"`;
  const declarations = [...names].map(([box, name]) =>
    typeof box === 'string' ? `  ${name}[${label(box)}]:::item` : `  ${name}([${label(box.name)}]):::test`,
  );
  const styles = [
    '  classDef test fill:#cf222e,stroke:#cf222e,color:#fff',
    '  classDef item fill:#ffebe9,stroke:#cf222e,color:#1f2328',
  ];
  return blocks(
    codeBlock(['flowchart LR', ...declarations, ...edges, ...styles].join('\n'), 'mermaid'),
    isCut && '_The graph shows only some of the failed chains._',
  );
}

/** The way to a failed test. One that is too long to draw is not followed to its end. */
function boxesDownFrom(id: string, verdicts: Verdicts): Box[] {
  const boxes: Box[] = [];
  for (let trail = verdicts.trailOf(id); trail && boxes.length <= MAX_NODES; trail = trail.next) {
    const { item } = trail.vertex;
    if (item.role !== 'test case') boxes.push(item.id);
    if (!trail.next && trail.run) boxes.push(trail.run.test);
  }
  return boxes;
}

/** A test case is drawn as its failed tests. */
function failingBeneath(id: string, verdicts: Verdicts): Box[] {
  const boxes = new Set<Box>();
  const levelsToFlatten = new Set([id]);
  for (const upper of levelsToFlatten) {
    for (const { run } of verdicts.runsOn(upper)) if (statusOf(run) === 'failed') boxes.add(run.test);
    for (const { item } of verdicts.itemsBeneath(upper)) {
      if (verdicts.verdictOf(item.id) !== 'failed') continue;
      if (item.role === 'test case') levelsToFlatten.add(item.id);
      else boxes.add(item.id);
    }
  }
  return [...boxes];
}
