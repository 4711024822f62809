import { blankSecrets, withoutControls } from '../../base/text.js';

const REFERENCE = /&(?:#(\d+)|#[xX]([\da-fA-F]+)|(lt|gt|amp|quot|apos));/g;
const PREDEFINED: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const NEEDS_CLEANING = /[&\x00-\x1f\x7f-\x9f\ufffe\uffff]/;
const NO_CHILDREN: XmlElement[] = [];

/** An element of a report. Values are decoded and cleaned when they are asked for, since most never are. */
export class XmlElement {
  rawText = '';
  private ownChildren?: XmlElement[];

  constructor(
    readonly name: string,
    private readonly rawAttributes: Partial<Record<string, string>> | undefined,
    private readonly secrets: readonly string[],
  ) {}

  get children(): readonly XmlElement[] {
    return this.ownChildren ?? NO_CHILDREN;
  }

  get text(): string {
    return this.clean(this.rawText);
  }

  /** A new child means that the one before it is complete, and may be condensed. */
  append(child: XmlElement, condense: (complete: XmlElement) => XmlElement): void {
    const children = (this.ownChildren ??= []);
    const previous = children.at(-1);
    if (previous) children[children.length - 1] = condense(previous);
    children.push(child);
  }

  attribute(name: string): string | undefined {
    const raw = this.rawAttributes?.[name];
    if (!raw || !NEEDS_CLEANING.test(raw)) return raw && blankSecrets(raw, this.secrets);
    // XML reads a literal line break or tab in an attribute as a space.
    return this.clean(raw.replace(/[\n\t]/g, ' '));
  }

  attributeNames(): string[] {
    return Object.keys(this.rawAttributes ?? {});
  }

  attributeNamesBeside(known: ReadonlySet<string>): string[] {
    const names: string[] = [];
    for (const name in this.rawAttributes) if (!known.has(name)) names.push(name);
    return names;
  }

  child(name: string): XmlElement | undefined {
    return this.children.find((child) => child.name === name);
  }

  childrenNamed(...names: string[]): XmlElement[] {
    return this.children.filter((child) => names.includes(child.name));
  }

  private clean(raw: string): string {
    const text = withoutControls(raw.replace(REFERENCE, resolveReference));
    return blankSecrets(text, this.secrets);
  }
}

function resolveReference(reference: string, decimal?: string, hexadecimal?: string, name?: string): string {
  if (name) return PREDEFINED[name] ?? reference;
  const code = decimal ? Number(decimal) : Number(`0x${hexadecimal}`);
  return code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
}
