import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import type { Outcome, Provenance } from '../../assess/assessment.js';
import { shorten } from '../../base/text.js';
import { readText } from '../../host/read.js';
import { describeTime } from '../provenance-facts.js';
import { caveatSections, changesSection, docsSections, provenanceOfPage } from './appendix.js';
import { Html, htmlTable, linkIn, markup, type Section, type Shown, sourceOf } from './html-syntax.js';
import { matrixSection } from './matrix.js';
import { overview } from './overview.js';
import { pageContext } from './page-context.js';
import { reportSection } from './report-list.js';
import { testSectionsOf } from './test-lists.js';

// The bundler copies the files that are named in this way, and puts a path in the place of each URL.
const STYLE = new URL('./page/page.css', import.meta.url);
const START = new URL('./page/start.js', import.meta.url);
const TEST_NAMES = new URL('./page/test-names.js', import.meta.url);
const SCRIPTS = [
  new URL('./page/tree.js', import.meta.url),
  new URL('./page/search.js', import.meta.url),
  new URL('./page/folds.js', import.meta.url),
  new URL('./page/addresses.js', import.meta.url),
];

const SIGNATURES = markup`<section class="on-paper" id="signatures"><h2>Signatures</h2>${htmlTable(
  'list',
  ['Role', 'Name', 'Date', 'Signature'],
  ['Prepared by', 'Reviewed by', 'Approved by'].map((role) => [role, '', '', '']),
)}</section>`;

/** The evidence as one page that loads nothing. */
export function* renderHtmlReport(outcome: Outcome): Iterable<string> {
  const { provenance, trace } = outcome;
  if (!provenance) return;
  const context = pageContext(outcome);
  const sections = [
    ...(trace ? [matrixSection(trace, context)] : []),
    ...changesSection(context),
    reportSection(context),
    ...testSectionsOf(context),
    ...(trace ? docsSections(trace, context) : []),
    ...caveatSections(context),
    provenanceOfPage(provenance),
  ].filter(({ amount, ifEmpty }) => amount !== 0 || ifEmpty !== undefined);
  const style = textOfAsset(STYLE) + pageFooter(provenance);
  // A script in a page cannot import another, so the text of that one takes the place of the import.
  const withImport = (script: string): string =>
    script.replace(/^import .* from '\.\/test-names\.js';$/m, () => textOfAsset(TEST_NAMES).replace(/^export /gm, ''));
  const [start = '', ...scripts] = [START, ...SCRIPTS].map(textOfAsset).map(withImport);
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${allowed(style)}; script-src ${[start, ...scripts].map(allowed).join(' ')}`;
  const titleOf = ({ heading, amount }: Section): Shown =>
    amount ? markup`${heading} <span class="amount">${amount}</span>` : heading;
  // On paper, a bare number would look like that of a page.
  const entries = sections.map(
    ({ heading, amount }) =>
      markup`<li>${heading}${!!amount && markup` <span class="amount">(${amount} ${amount === 1 ? 'entry' : 'entries'})</span>`}`,
  );
  const contents = markup`<div class="on-paper" id="contents"><h2>Contents</h2><ol>${entries}<li>Signatures</ol></div>`;
  const links = sections.map((section) => [linkIn(titleOf(section), section.id), ' ']);

  yield markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>${provenance.title}</title>
<style>${new Html(style)}</style><script>${new Html(start)}</script></head>
<body>${overview(context, provenance, contents)}
<nav aria-label="Sections">${links}</nav><main>`.source;
  for (const section of sections) {
    yield markup`\n<section id="${section.id}"><h2>${titleOf(section)}</h2>`.source;
    const body = section.amount === 0 ? [markup`<p>${section.ifEmpty}</p>`] : section.body;
    for (const piece of body) yield sourceOf(piece);
    yield '</section>';
  }
  yield SIGNATURES.source;
  yield `</main>${scripts.map((script) => `<script type="module">${script}</script>`).join('')}</body></html>\n`;
}

/** A printed page may be filed alone. */
function pageFooter({ title, commit, time }: Provenance): string {
  const text = [shorten(title, 60), commit?.slice(0, 12), describeTime(time)].filter(Boolean).join(' · ');
  const escaped = text.replace(/[^\w ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `);
  return `@page { @bottom-left { content: '${escaped}'; font: 8pt sans-serif; } }`;
}

/** A browser hashes the text with LF, whatever the checkout made of it. */
function textOfAsset(asset: URL | string): string {
  return readText(asset instanceof URL ? fileURLToPath(asset) : asset).replaceAll('\r\n', '\n');
}

function allowed(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}
