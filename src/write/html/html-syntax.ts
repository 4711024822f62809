import { capitalized, withoutControls } from '../../base/text.js';
import type { Verdict } from '../../model/item.js';
import type { Status } from '../../model/set-aside.js';
import { toneOf } from '../tone.js';

const MAX_OPEN_ROWS = 100;
const MAY_NEED_ESCAPING = /[&<>"]|[^ -~]/;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Markup that is known to be ours. All else is text. */
export class Html {
  constructor(readonly source: string) {}
}

/** `false` and `undefined` show nothing. */
export type Shown = Html | string | number | false | undefined | readonly Shown[];

/** A template whose values are escaped. An attribute that takes one needs double quotes. */
export function markup(parts: TemplateStringsArray, ...values: Shown[]): Html {
  return new Html(parts.reduce((source, part, index) => source + sourceOf(values[index - 1]) + part));
}

export function sourceOf(value: Shown): string {
  if (value instanceof Html) return value.source;
  if (typeof value === 'object') return value.map(sourceOf).join('');
  if (value === false || value === undefined) return '';
  const text = String(value);
  if (!MAY_NEED_ESCAPING.test(text)) return text;
  return withoutControls(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '');
}

export function separated(values: readonly Shown[], separator: string): Shown[] {
  return values.filter(Boolean).map((value, index) => [index > 0 && separator, value]);
}

/** A link out of the page, if there is a web address. */
export function linkOut(text: Shown, url = ''): Shown {
  return /^https?:\/\//.test(url) ? markup`<a href="${url}" rel="noreferrer">${text}</a>` : text;
}

/** The address of an item's row. */
export function anchorOf(id: string): string {
  return `item-${id.replace(/[^\w.-]/gu, (character) => `~${character.codePointAt(0)?.toString(16)}~`)}`;
}

/** A link within the page. */
export function linkIn(text: Shown, anchor: string): Html {
  return markup`<a href="#${anchor}">${text}</a>`;
}

/** A remark beneath other text. */
export function small(text: Shown): Html {
  return markup`<small>${text}</small>`;
}

/** A verdict or a result. The style sheet adds a sign, so that colour is never alone. */
export function badge(word: Verdict | Status): Html {
  return markup`<b class="is ${toneOf(word)}">${capitalized(word)}</b>`;
}

/** A part of the page, which the navigation links to. */
export interface Section {
  id: string;
  heading: string;
  amount?: number;
  /** What it says when its amount is 0. Without this, it is left out then. */
  ifEmpty?: string;
  body: Iterable<Shown>;
}

/** Closing tags are optional, and in a large report they are megabytes. */
export function htmlTable(kind: string, columns: readonly string[], rows: readonly Shown[][]): Html {
  const head = columns.map((column) => markup`<th scope="col">${column}`);
  // A phone shows the name of its column above each cell. For the long lists of tests, the style sheet has those names.
  const starts = columns.map((column) =>
    kind === 'list' && columns.length > 1 ? markup`<td data-column="${column}">` : markup`<td>`,
  );
  const body = rows.map((cells) => markup`<tr>${cells.map((cell, index) => markup`${starts[index]}${cell}`)}`);
  return markup`<table class="${kind}"><thead><tr>${head}<tbody>${body}</table>`;
}

/** A browser that runs scripts takes `noscript` for plain text, which is quick. folds.js parses it when it is opened. */
export function lazyFold(summary: Shown, content: Html): Html {
  return markup`<details class="entry"><summary>${summary}</summary><noscript>${content}</noscript></details>\n`;
}

/** What search.js needs above the entries of a section. */
export function searchForm(label: string, filters?: Shown): Html {
  return markup`<div class="controls" role="search" aria-label="${label}"><label class="grow">${label}<input type="search" autocomplete="off"></label>${filters}<output></output></div>`;
}

export function listSection(id: string, heading: string, columns: string[], rows: Shown[][]): Section {
  return { id, heading, amount: rows.length, body: [listOf(columns, rows)] };
}

export function listOf(columns: string[], rows: Shown[][]): Html {
  const table = htmlTable('list', columns, rows);
  return rows.length > MAX_OPEN_ROWS ? lazyFold(`Show all ${rows.length}`, table) : table;
}
