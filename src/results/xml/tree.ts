import { XMLParser } from 'fast-xml-parser';
import { XmlElement } from './element.js';
import { MAX_DEPTH, type Piece } from './sieve.js';

const ATTRIBUTES = ':@';
const TEXT = '#text';

/** With `preserveOrder`, a node's one key beside the attributes is its name, and holds its children. */
interface ParsedNode {
  [ATTRIBUTES]?: Record<string, string>;
  [TEXT]?: string;
  [name: string]: unknown;
}

// The parser throws on these names.
function withoutReservedName(name: string): string {
  return name.startsWith('constructor') || name.startsWith('prototype') || name.startsWith('__proto__')
    ? `_${name}`
    : name;
}

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  processEntities: false,
  parseTagValue: false,
  trimValues: false,
  jPath: false,
  maxNestedTags: MAX_DEPTH + 1,
  transformTagName: withoutReservedName,
  transformAttributeName: withoutReservedName,
});

/** Parses a piece and joins it to what the earlier pieces left under `parent`. */
export function graft(parent: XmlElement, { xml, reopened }: Piece, secrets: readonly string[]): void {
  graftNodes(parent, parser.parse(xml) as ParsedNode[], reopened, secrets);
}

function graftNodes(parent: XmlElement, nodes: ParsedNode[], reopened: number, secrets: readonly string[]): void {
  for (const node of nodes) {
    const name = nameOf(node);
    if (name === TEXT) {
      parent.rawText += node[TEXT];
      continue;
    }
    const continued = reopened > 0 ? parent.children.at(-1) : undefined;
    const element = continued ?? new XmlElement(name, node[ATTRIBUTES], secrets);
    if (!continued) parent.append(element);
    graftNodes(element, node[name] as ParsedNode[], reopened - 1, secrets);
    reopened = 0;
  }
}

function nameOf(node: ParsedNode): string {
  for (const key in node) if (key !== ATTRIBUTES) return key;
  return '';
}
