import { unique } from '../../../base/collections.js';
import type { Entry } from '../sphinx/sphinx-document.js';

export interface Need {
  id: string;
  type: string;
  title: string;
  content: string;
  /** The directive that defines or imports it. */
  entry: Entry;
  origin: 'page' | 'import' | 'external';
  /** Each link is a list of texts, as they are written. */
  values: Map<string, unknown>;
  /** The text of each part, by its name. */
  parts: Map<string, string>;
}

export interface NeedLink {
  /** An ID, or `ID.part`. */
  target: string;
  condition?: string;
}

/** Gives `undefined` for a link whose brackets do not match. */
export function parseLink(text: string): NeedLink | undefined {
  const [, target, brackets = '', rest = ''] = /^([^[]+)(\[+)(.*)$/s.exec(text) ?? [];
  if (!target) return { target: text };
  const end = rest.indexOf(']'.repeat(brackets.length));
  return end >= 0 && end + brackets.length === rest.length
    ? { target, condition: rest.slice(0, end) || undefined }
    : undefined;
}

/** A dynamic function or a variant at the start of an element may hold separators. */
export function splitList(text: string): string[] {
  const elements = text.match(/\s*(?:\[\[.*?\]\]|<<.*?>>)[^,;|]*|[^,;|]+/gs) ?? [];
  return unique(elements.map((element) => element.trim())).filter(Boolean);
}

export function listAt({ values }: Need, name: string): string[] {
  const value = values.get(name);
  return Array.isArray(value) ? value.map(String) : [];
}

export function linksAt(need: Need, name: string): NeedLink[] {
  return listAt(need, name).map((text) => parseLink(text) ?? { target: text });
}

/** Python's idea of a boolean option, in which none at all is true. */
export function booleanOf(text: string): boolean | undefined {
  return /^(|true|yes|y|on|1)$/i.test(text) ? true : /^(false|no|n|off|0)$/i.test(text) ? false : undefined;
}
