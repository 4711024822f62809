// Renders the emphasis, literals and references in a paragraph of RST or MyST. All else stays as it was written.
import { type Html, markup, type Shown } from './html-syntax.js';

/** Gives the link to an item, or only its text if it has no row. Nothing, if there is no such item. */
export type LinkTo = (id: string, text: string) => Shown;

const START = String.raw`(?<![\p{L}\p{N}*\\])`;
const END = String.raw`(?![\p{L}\p{N}*])`;
const COMMON = [
  String.raw`\\(?<escaped>[^\p{L}\p{N}])`,
  '``(?<literal>.+?)``',
  '(?<![\\w:])[:{](?<role>[\\w:-]{1,40})[:}]`(?<target>[^`]+)`',
  String.raw`${START}\*\*(?<strong>[^\s*](?:[^*]*[^\s*])?)\*\*${END}`,
  String.raw`${START}\*(?<emphasis>[^\s*](?:[^*]*[^\s*])?)\*${END}`,
];
const OF_RST = new RegExp([...COMMON, '`[^`]+`'].join('|'), 'gsu');
const OF_MYST = new RegExp(
  [...COMMON, '`(?<code>[^`]+)`', String.raw`(?<![\w\\])_(?<underscored>[^\s_](?:[^_]*[^\s_])?)_(?!\w)`].join('|'),
  'gsu',
);
const REFERRING = /^(item|need|ref|any)$/;

export function inlineText(text: string, isMyst: boolean, linkTo: LinkTo): Html {
  const parts: Shown[] = [];
  let done = 0;
  for (const match of text.matchAll(isMyst ? OF_MYST : OF_RST)) {
    parts.push(text.slice(done, match.index), rendered(match.groups ?? {}, isMyst, linkTo) || match[0]);
    done = match.index + match[0].length;
  }
  return markup`${parts}${text.slice(done)}`;
}

function rendered(found: Partial<Record<string, string>>, isMyst: boolean, linkTo: LinkTo): Shown {
  const { escaped, literal, code = literal, strong, emphasis, underscored = emphasis, role = '', target = '' } = found;
  // RST joins two pieces with an escaped space.
  if (escaped) return markup`${(isMyst || escaped !== ' ') && escaped}`;
  if (code ?? role === 'code') return markup`<code>${code ?? target}</code>`;
  if (strong) return markup`<strong>${strong}</strong>`;
  if (underscored) return markup`<em>${underscored}</em>`;
  if (!REFERRING.test(role)) return false;
  const [, label, id = target] = /^([^<]*)<([^<>]+)>$/.exec(target) ?? [];
  return linkTo(id.trim(), label?.trim() || id);
}
