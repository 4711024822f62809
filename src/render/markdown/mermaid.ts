import { shorten } from '../../base/text.js';
import type { Requirement, Trace } from '../../trace/trace.js';
import { blocks, codeBlock } from './markdown-syntax.js';

const MAX_NODES = 24;
const MAX_EDGES = 48;
const MAX_LABEL_LENGTH = 50;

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
export function failureGraph(failed: Requirement[], trace: Trace): string | false {
  const { verdicts } = trace;
  const nodes = new Map<string, string>();
  // Whole chains come first, so that what is drawn ends at a test.
  for (const { id } of failed) {
    const chain: string[] = [];
    for (
      let trail = verdicts.trailOf(id);
      trail && !nodes.has(trail.id) && chain.length <= MAX_NODES;
      trail = trail.next
    )
      chain.push(trail.id);
    if (nodes.size + chain.length <= MAX_NODES) for (const link of chain) nodes.set(link, `n${nodes.size}`);
  }
  if (nodes.size === 0) return false;

  const edges: string[] = [];
  let isCut = failed.some(({ id }) => !nodes.has(id));
  for (const [id, name] of nodes) {
    for (const lower of verdicts.failingBeneath(id)) {
      if (!nodes.has(lower) && nodes.size < MAX_NODES) nodes.set(lower, `n${nodes.size}`);
      if (nodes.has(lower) && edges.length < MAX_EDGES) edges.push(`  ${name} --> ${nodes.get(lower)}`);
      else isCut = true;
    }
  }
  const declarations = [...nodes].map(([id, name]) => {
    const test = verdicts.tests.get(id);
    const label = `"${escapeMermaid(shorten(test?.evidence[0]?.test?.name ?? test?.testId ?? id, MAX_LABEL_LENGTH))}"`;
    return test?.status === 'failed' ? `  ${name}([${label}]):::test` : `  ${name}[${label}]:::item`;
  });
  const styles = [
    '  classDef test fill:#cf222e,stroke:#cf222e,color:#fff',
    '  classDef item fill:#ffebe9,stroke:#cf222e,color:#1f2328',
  ];
  return blocks(
    codeBlock(['flowchart LR', ...declarations, ...edges, ...styles].join('\n'), 'mermaid'),
    isCut && '_The graph shows only some of the failed chains._',
  );
}
