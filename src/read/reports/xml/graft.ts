import { XMLParser } from 'fast-xml-parser';
import { MAX_DEPTH } from '../../../host/limits.js';
import { attributesInRow } from './bare-tests.js';
import type { Attributes, XmlElement } from './element.js';
import type { Piece } from './sieve.js';

const ATTRIBUTES = ':@';
const TEXT = '#text';
const BARE_TESTS = '#cdata';

/** With `preserveOrder`, a node's one key beside the attributes is its name, and holds its children. */
interface ParsedNode {
  [ATTRIBUTES]?: Attributes;
  [TEXT]?: string;
  [name: string]: unknown;
}

const OPTIONS = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  processEntities: false,
  parseTagValue: false,
  trimValues: false,
  cdataPropName: BARE_TESTS,
  jPath: false,
  maxNestedTags: MAX_DEPTH + 1,
};
const parser = new XMLParser(OPTIONS);

// The parser throws on these names. Renaming slows it down, so that is done only where one may occur.
const RESERVED = /constructor|prototype|__proto__/;
const rename = (name: string): string => name.replace(RESERVED, '_$&');
const renamingParser = new XMLParser({ ...OPTIONS, transformTagName: rename, transformAttributeName: rename });

/** Parses a piece and joins it to what the earlier pieces left under `parent`. */
export function graft(parent: XmlElement, { xml, reopened, rows }: Piece): void {
  const nodes = (RESERVED.test(xml) ? renamingParser : parser).parse(xml) as ParsedNode[];
  graftNodes(parent, nodes, reopened, rows.toReversed());
}

function graftNodes(parent: XmlElement, nodes: ParsedNode[], reopened: number, rowStack: string[]): void {
  for (const node of nodes) {
    const name = nameOf(node);
    if (name === TEXT) {
      parent.rawText += node[TEXT];
    } else if (name === BARE_TESTS) {
      for (const attributes of attributesInRow(rowStack.pop() ?? '')) parent.append('testcase', attributes);
    } else {
      const children = node[name] as ParsedNode[];
      const continued = reopened > 0 ? parent.children.at(-1) : undefined;
      graftNodes(continued ?? parent.append(name, node[ATTRIBUTES]), children, reopened - 1, rowStack);
      reopened = 0;
    }
  }
}

function nameOf(node: ParsedNode): string {
  for (const key in node) if (key !== ATTRIBUTES) return key;
  return '';
}
