import { NONE } from '../../../base/collections.js';
import { blankSecrets, withoutControls } from '../../../base/text.js';
import type { Property } from '../../../model/report-row.js';

const REFERENCE = /&(?:#(\d+)|#[xX]([\da-fA-F]+)|(lt|gt|amp|quot|apos));/g;
const PREDEFINED: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const NEEDS_CLEANING = /[&\x00-\x1f\x7f-\x9f\ufffe\uffff]/;

export type Attributes = Record<string, string | undefined>;

/** What the elements of one file share. */
interface XmlFile {
  secrets: readonly string[];
  /** The outcome words in it that have no known meaning. */
  unknownWords: Set<string>;
  /** May replace a complete element with a smaller one, or add it to the one before it and give that. */
  condense(complete: XmlElement, before?: XmlElement): XmlElement;
}

/** An element of a report. Values are decoded and cleaned when they are asked for, since most never are. */
export class XmlElement {
  rawText = '';
  private ownChildren?: XmlElement[];

  constructor(
    readonly name: string,
    readonly file: XmlFile,
    private readonly rawAttributes?: Attributes,
  ) {}

  get children(): readonly XmlElement[] {
    return this.ownChildren ?? NONE;
  }

  get text(): string {
    return this.clean(this.rawText);
  }

  /** A new child means that the one before it is complete, and may be condensed. */
  append(name: string, attributes?: Attributes): XmlElement {
    const child = new XmlElement(name, this.file, attributes);
    const children = (this.ownChildren ??= []);
    const complete = children.pop();
    const before = children.at(-1);
    const condensed = complete && this.file.condense(complete, before);
    if (condensed && condensed !== before) children.push(condensed);
    children.push(child);
    return child;
  }

  attribute(name: string): string | undefined {
    const raw = this.rawAttributes?.[name];
    if (!raw) return raw;
    if (!NEEDS_CLEANING.test(raw)) return this.file.secrets.length > 0 ? blankSecrets(raw, this.file.secrets) : raw;
    // XML reads a literal line break or tab in an attribute as a space.
    return this.clean(raw.replace(/\r\n?|[\n\t]/g, ' '));
  }

  attributeOrEmpty(name: string): string {
    return this.attribute(name) ?? '';
  }

  has(attribute: string): boolean {
    return this.attribute(attribute) !== undefined;
  }

  /** The sum of the counts that some attributes declare. */
  count(...names: string[]): number {
    return names.reduce((sum, name) => sum + (parseFloat(this.attributeOrEmpty(name)) || 0), 0);
  }

  attributeNames(): string[] {
    return Object.keys(this.rawAttributes ?? {});
  }

  attributesBeside(known: ReadonlySet<string>): readonly Property[] {
    let others: Property[] | undefined;
    for (const name in this.rawAttributes) {
      if (!known.has(name)) (others ??= []).push({ name, value: this.attributeOrEmpty(name) });
    }
    return others ?? NONE;
  }

  child(name: string): XmlElement | undefined {
    return this.children.find((child) => child.name === name);
  }

  childrenNamed(...names: string[]): XmlElement[] {
    return this.children.filter((child) => names.includes(child.name));
  }

  /** What all children of these names hold. */
  listedIn(...names: string[]): XmlElement[] {
    return this.childrenNamed(...names).flatMap((list) => list.children);
  }

  /** The trimmed text of a child, for the formats that use elements where others use attributes. */
  textIn(name: string): string {
    return this.child(name)?.text.trim() ?? '';
  }

  private clean(raw: string): string {
    const text = withoutControls(raw.replace(REFERENCE, resolveReference));
    return blankSecrets(text, this.file.secrets);
  }
}

function resolveReference(reference: string, decimal?: string, hexadecimal?: string, name?: string): string {
  if (name) return PREDEFINED[name] ?? reference;
  const code = decimal ? Number(decimal) : Number(`0x${hexadecimal}`);
  return code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
}
