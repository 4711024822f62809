import { ContentError } from '../../../base/message.js';

const MAX_EXPANSION = 1_000_000;
const CURE = 'Write the report without entities.';
const DECLARATION = /<!ENTITY\s+(?:%\s+)?([^\s"']+)\s+(?:"([^"]*)"|'([^']*)')?/g;

/** The entities that a DOCTYPE declares. Only plain text is expanded, and only so much of it. */
export class Entities {
  private readonly values = new Map<string, string>();
  private expanded = 0;

  declare(doctype: string): void {
    for (const [, name = '', doubleQuoted, singleQuoted] of doctype.matchAll(DECLARATION)) {
      const value = doubleQuoted ?? singleQuoted;
      // Leaving either kind unexpanded could hide a failure.
      if (value === undefined || /<|&#0*60;|&#x0*3c;/i.test(value)) {
        const cause = 'its DOCTYPE declares an external entity or one with markup, and these are never loaded.';
        throw new ContentError(cause, CURE);
      }
      this.values.set(name, this.expand(value).replaceAll('"', '&quot;').replaceAll("'", '&apos;'));
    }
  }

  expand(xml: string): string {
    if (this.values.size === 0) return xml;
    return xml.replace(/&([^\s&;]+);/g, (reference, name: string) => {
      const value = this.values.get(name) ?? reference;
      if (value !== reference) this.expanded += value.length;
      if (this.expanded > MAX_EXPANSION) {
        throw new ContentError('its entities expand to more than the limit of 1 million characters.', CURE);
      }
      return value;
    });
  }
}
