import { causeOf, ContentError, type Message, say } from '../../../base/message.js';
import { GENERATE_THE_PAGE, option } from '../../../config/mention.js';
import { checkCount, MAX_DEPTH, MAX_MEGABYTES, MEGABYTE, tooDeep } from '../../../host/limits.js';
import { relativePath } from '../../../host/paths.js';
import { unreadSource } from '../../../model/notice.js';
import type { Place } from '../../../model/place.js';
import { countLines } from '../../line-count.js';
import { isMarkedOutdated, labelOfReport, unreadInputsOf } from '../../stored/marks.js';
import { parseGap } from '../../stored/parse-page-notes.js';
import { parseRecord } from '../../stored/parse-record.js';
import type { Block } from './block.js';
import type { SourceSettings } from './conf/source-settings.js';
import { checkEntry, namesOf } from './entries.js';
import type { Grammar, Signature } from './grammar.js';
import { includedBlock, includedFile, quotedText } from './include.js';
import type { DirectiveParts, Markup } from './markup.js';
import { isNeverBuilt } from './only.js';
import { Passage } from './passage.js';
import { RST } from './rst/rst-markup.js';
import { emptyDocument, type Entry, type SphinxDocument } from './sphinx-document.js';
import { parseDefinition } from './substitutions.js';
import { toctreeEntriesOf } from './toctree.js';
import { itemMissedIn } from './unknown-directives.js';

/** Far above real use. */
const MAX_INCLUDES = 10_000;
/** Directives whose content is not markup. */
const VERBATIM =
  /^(code|code-block|code-cell|sourcecode|parsed-literal|literalinclude|raw|math|csv-table|productionlist|index|meta|role|autosummary|graphviz|digraph|graph|uml|plantuml|mermaid|plot|wavedrom|doctest|test(code|setup|cleanup|output)|code-tab|line-block|enclosed)$/;
const READS_CODE = /^(auto(?!number|section)|doxygen)/;
export const GIVE_AN_EXPORT = say`Give ${option('docs')} the JSON export of a build.`;

export interface FolderSetting {
  folder: string;
  workspace: string;
  config: SourceSettings;
  grammar: Grammar;
}

export interface ReadingContext extends FolderSetting {
  /** Gives the MyST of a page. Absent if the project has none. */
  myst?: (page: string) => Markup;
  /** The text of a source file. Throws a `ContentError` or a system error if it cannot be had. */
  textOf(file: string, document: SphinxDocument): string;
}

/** Where in a document the reader is. */
interface Scope {
  document: SphinxDocument;
  context: ReadingContext;
  markup: Markup;
  /** The first line of the file, or of the part of it that is included. */
  start: Place;
  /** The files and clips that are being read around it. */
  chain: readonly string[];
  parent?: Entry;
  /** The text of that entry, as far as it lies in this file. */
  passage?: Passage;
  /** Shared by the whole document. */
  used: { depth: number; includes: number; characters: number; lines: number };
}

/** Adds what a document's file holds, and what it includes, to the document. */
export function readPage(document: SphinxDocument, context: ReadingContext): void {
  const { file } = document;
  readFromTop(document, context, (scope) => {
    const text = textOf(file, scope);
    document.label = labelOfReport(text);
    const isMarkdown = context.config.markdownSuffixes.some((suffix) => file.endsWith(suffix));
    const markup = (isMarkdown && context.myst?.(text)) || RST;
    for (const [name, value] of markup.substitutionsOf?.(text) ?? []) document.substitutions.set(name, value);
    scan(markup.blockOf(text), { ...scope, markup, chain: [JSON.stringify([file])] });
  });
}

/** The same for a source file, of which only some blocks are RST. */
export function readComments(document: SphinxDocument, context: ReadingContext, blocks: () => Block[]): void {
  readFromTop(document, context, (scope) => blocks().forEach((block) => scan(block, scope)));
}

/** The same for RST that stands in a content file or in conf.py. */
export function readSnippet(document: SphinxDocument, context: ReadingContext, text: string, firstLine: number): void {
  readComments(document, context, () => [RST.blockOf(text, firstLine)]);
}

function readFromTop(document: SphinxDocument, context: ReadingContext, read: (scope: Scope) => void): void {
  const used = { depth: 0, includes: 0, characters: 0, lines: 0 };
  const scope = { document, context, markup: RST, start: { file: document.file, line: 1 }, chain: [], used };
  noteIfUnread(scope, document.file, scope.start, () => read(scope));
}

function textOf(file: string, { document, context, used }: Scope): string {
  const text = context.textOf(file, document);
  // The lines of our own reports are long enough for the limit of size to bound them.
  if (!labelOfReport(text)) checkCount((used.lines += countLines(text)), 'lines');
  document.unreadInputs ??= unreadInputsOf(text);
  if (isMarkedOutdated(text)) document.outdatedFiles.push(file);
  return text;
}

function noteIfUnread({ document, context }: Scope, file: string, place: Place, read: () => void): void {
  try {
    read();
  } catch (error) {
    const message = `${relativePath(context.workspace, file)} cannot be read: ${causeOf(error)}. Its items are missing from the trace.`;
    const line = error instanceof ContentError ? error.line : undefined;
    const missingFile = (error as NodeJS.ErrnoException).code === 'ENOENT' ? file : undefined;
    const cure = missingFile ? GENERATE_THE_PAGE : 'Mend or exclude it.';
    document.problems.push({
      ...unreadSource(line === undefined ? place : { file, line }, message, cure),
      missingFile,
    });
  }
}

/** Adds what a block holds to the document. */
function scan(whole: Block, scope: Scope): void {
  const { document, context, markup, start, chain, parent, passage, used } = scope;
  const { config, grammar } = context;
  const listener = { directive, comment, substitution, paragraph, strayDirective, droppedRst, descend };
  markup.scan(whole, listener);

  function directive(writtenAs: string, block: Block): void {
    const name = writtenAs.toLowerCase();
    const place = placeOf(block.firstLine);
    if (READS_CODE.test(name)) document.readsCode = true;
    if (name === 'csv-table' && grammar.mayHoldItems(block.lines.join('\n')))
      unread(place, 'Items in a csv-table are only seen in the JSON export of a build.', 'Use a list-table.');
    if (name === 'literalinclude' || name === 'csv-table') return quote(name, block);
    if (VERBATIM.test(name)) return;
    if (name === 'eval-rst' && markup !== RST)
      return scan(RST.blockOf(block.lines.slice(1).join('\n'), place.line + 1), { ...scope, markup: RST });

    const parts = markup.split(block);
    if (name === 'include') return include(block, parts, place);
    if (name === 'toctree')
      return toctreeEntriesOf(parts, document.name, place.file).forEach((entry) => document.toctreeEntries.push(entry));
    if (name === 'only' && config.tags && isNeverBuilt(parts.argument, config.tags)) return;
    if (grammar.customDirectives.includes(name))
      unread(place, say`conf.py gives "${name}" code of its own, which may change this item.`, GIVE_AN_EXPORT);
    const signature = grammar.recognize(name, parts.options) ?? grammar.signatures.get(name);
    if (signature) {
      passage?.replace(block);
      return addEntry(writtenAs, parts, signature, place);
    }
    const missed = itemMissedIn(name, parts, grammar, place);
    if (missed) document.problems.push(missed);
    markup.scan(markup.bodyOf(name, block, parts), listener);
  }

  function comment(block: Block): void {
    const place = placeOf(block.firstLine);
    passage?.replace(block);
    const record = parseRecord(block.lines);
    if (record) document.records.push(Object.assign(record, { place }));
    const gap = parseGap(block.lines);
    if (gap) document.gaps.push(gap);
    const message = grammar.faultOfComment(block.lines[0] ?? '');
    if (message) document.problems.push({ kind: 'invalid-directive', item: '', message, place });
  }

  function substitution(block: Block): void {
    const definition = parseDefinition(block.lines);
    if (definition) document.substitutions.set(...definition);
    passage?.replace(block);
  }

  function paragraph({ lines, firstLine }: Block): void {
    for (const { role, text } of markup.rolesIn(lines.join('\n')))
      if (grammar.roles.includes(role)) document.mentions.push({ role, text, parent, place: placeOf(firstLine) });
  }

  function strayDirective(name: string, line: number, cause: string, cure: string): void {
    if (name === 'eval-rst' || grammar.itemDirectives.includes(name))
      unread(placeOf(line), `This ${name} is not read. ${cause}`, cure);
  }

  function droppedRst({ lines, firstLine }: Block): void {
    document.problems.push({
      kind: 'invalid-directive',
      item: '',
      message: 'Sphinx drops an eval-rst in a colon fence, with all that it holds.',
      cure: 'Put it in a fence of backticks.',
      place: placeOf(firstLine),
      losesItem: grammar.mayHoldItems(lines.join('\n')),
    });
  }

  function descend({ firstLine }: Block, scanInner: () => void): void {
    if (used.depth > MAX_DEPTH) throw tooDeep(firstLine);
    used.depth++;
    try {
      scanInner();
    } finally {
      used.depth--;
    }
  }

  function addEntry(writtenAs: string, parts: DirectiveParts, signature: Signature, place: Place): void {
    const { id, caption } = namesOf(parts, signature);
    const entry: Entry = {
      writtenAs,
      parent,
      place,
      document: document.name,
      // Sphinx counts the lines of a clipped include from the start of the clip.
      documentLine: place.line - start.line + 1,
      directive: signature.standsFor ?? writtenAs.toLowerCase(),
      id,
      caption,
      options: parts.options,
      content: parts.content.lines.join('\n'),
    };
    const problem = checkEntry(entry, signature, markup, parts.fault);
    if (problem) document.problems.push(problem);
    // An item's content is parsed before the item is registered.
    const ownPassage = new Passage(parts.content);
    if (!entry.isRejected) scan(parts.content, { ...scope, parent: entry, passage: ownPassage });
    entry.ownText = ownPassage.editedText;
    document.entries.push(entry);
  }

  /** A file that an item shows as code or as a table holds no items, but is a part of that item's text. */
  function quote(name: string, block: Block): void {
    if (!passage) return;
    const { argument, options } = markup.split(block);
    const named = name === 'csv-table' ? options.get('file') : argument;
    if (!named) return;
    try {
      const text = context.textOf(includedFile(named, document.file, context.folder), emptyDocument('', ''));
      passage.replace(block, quotedText(text, options, markup));
    } catch (error) {
      // No evidence is lost with it, so this is no gap.
      passage.replace(block, `${named} cannot be read: ${causeOf(error)}.`);
    }
  }

  function include(block: Block, { argument, options }: DirectiveParts, place: Place): void {
    if (/^<.*>$/.test(argument.trim())) return;
    if (options.has('literal') || options.has('code')) return quote('include', block);
    const file = includedFile(argument, document.file, context.folder);
    const isOverLimit = (): boolean => used.includes > MAX_INCLUDES || used.characters > MAX_MEGABYTES.docs * MEGABYTE;
    if (isOverLimit()) return;
    noteIfUnread(scope, file, place, () => {
      const key = JSON.stringify([file, ...options]);
      used.includes++;
      const text = chain.includes(key) ? '' : textOf(file, scope);
      used.characters += text.length;
      if (isOverLimit())
        throw new ContentError(`${document.name} includes more than ${MAX_INCLUDES} files or ${MAX_MEGABYTES.docs} MB`);
      if (chain.includes(key)) throw new ContentError('it includes itself');
      const isMarkdown = /myst|markdown/.test(options.get('parser') ?? '');
      const itsMarkup = (isMarkdown && context.myst?.(text)) || markup;
      const included = includedBlock(text, options, itsMarkup);
      const itsStart = { file, line: included.firstLine };
      const itsPassage = passage && new Passage(included);
      scan(included, { ...scope, markup: itsMarkup, start: itsStart, passage: itsPassage, chain: [...chain, key] });
      passage?.replace(block, itsPassage?.editedText ?? included.lines.join('\n'));
    });
  }

  function unread(place: Place, message: Message, cure: Message): void {
    document.problems.push(unreadSource(place, message, cure));
  }

  function placeOf(line: number): Place {
    return { file: start.file, line };
  }
}
