import path from 'node:path';
import { ContentError, systemCause } from '../../base/errors.js';
import { relativePath } from '../../files/paths.js';
import type { Place } from '../../graph/problem.js';
import { parseRecord } from '../../items/records.js';
import type { SourceSettings } from '../conf/source-settings.js';
import { toEntry } from '../entries.js';
import type { Grammar } from '../grammar.js';
import { evaluateOnly } from '../only.js';
import type { SphinxDocument } from '../sphinx-document.js';
import { blockOf, type Block } from './block.js';
import { parseDirective } from './directive.js';
import { includedBlock } from './include.js';
import { scanRst, type RstListener } from './rst-scanner.js';

/** Directives whose content is not RST. */
const VERBATIM =
  /^(code|code-block|sourcecode|parsed-literal|literalinclude|raw|math|toctree|csv-table|productionlist|index|meta|role|autosummary|graphviz|digraph|graph|uml|plantuml|mermaid|plot|wavedrom|doctest|test(code|setup|cleanup|output)|code-tab|line-block|enclosed)$/;
/** Directives whose first line is already content. */
const ADMONITION =
  /^(attention|caution|danger|error|hint|important|note|tip|warning|seealso|todo|compound|epigraph|highlights|pull-quote|version\w+|deprecated)$/;
const ROLE_TARGET = /`(?:[^`<]*<([^`>]+)>|([^`]+))`/;
const REPORT_LABEL = /^ *\.\. _((?:unit|integration|qualification)_test_report_.*):\r?$/m;
const UNREAD_INPUTS = /^ *\.\. warning:: This report is incomplete\. These results could not be read: (.*)/m;

export interface ReadingContext {
  folder: string;
  workspace: string;
  config: SourceSettings;
  grammar: Grammar;
  /** The text of a source file. Throws a `ContentError` or a system error if it cannot be had. */
  textOf(file: string, document: SphinxDocument): string;
}

/** How a file comes to be included. */
interface Inclusion {
  place: Place;
  options: ReadonlyMap<string, string>;
  /** The files and clips that are being read around it. */
  chain: readonly string[];
}

/** Adds what a file holds, and what it includes, to a document. */
export function readInto(document: SphinxDocument, file: string, context: ReadingContext, inclusion?: Inclusion): void {
  const { place = { file, line: 1 }, options = new Map<string, string>(), chain = [] } = inclusion ?? {};
  const key = JSON.stringify([file, ...options]);
  let block: Block;
  try {
    if (chain.includes(key)) throw new ContentError('it includes itself');
    const text = context.textOf(file, document);
    if (text.includes(':class: xunit2rst pass')) {
      if (!inclusion) document.label = REPORT_LABEL.exec(text)?.[1];
      document.unreadInputs ??= UNREAD_INPUTS.exec(text)?.[1]?.replace(/\\ ?/g, '');
    }
    block = inclusion ? includedBlock(text, options) : blockOf(text);
  } catch (error) {
    const cause = error instanceof ContentError ? error.message : systemCause(error);
    const message = `${relativePath(context.workspace, file)} cannot be read: ${cause}. Its items are missing from the trace; mend or exclude it.`;
    document.problems.push({ kind: 'unread-source', item: '', message, place });
    return;
  }
  scanRst(block, new FileListener(document, context, { file, line: block.firstLine }, [...chain, key]));
}

class FileListener implements RstListener {
  constructor(
    private readonly document: SphinxDocument,
    private readonly context: ReadingContext,
    private readonly start: Place,
    private readonly chain: readonly string[],
  ) {}

  directive(name: string, block: Block): void {
    const { config, grammar } = this.context;
    const holdsItem = (line: string): boolean =>
      [...line.matchAll(/\.\. +([\w-]+)::/g)].some(([, inner = '']) => grammar.itemDirectives.includes(inner));
    if (name === 'csv-table' && block.lines.some(holdsItem)) {
      const message = 'Items in a csv-table are only seen in the JSON export of a build. Use a list-table.';
      this.document.problems.push({ kind: 'unread-source', item: '', message, place: this.placeOf(block) });
    }
    if (VERBATIM.test(name)) return;
    const place = this.placeOf(block);
    const parts = parseDirective(block);
    const signature = grammar.signatures.get(name);
    if (name === 'include') return this.include(parts.argument, parts.options, place);
    if (name === 'only' && config.tags && evaluateOnly(parts.argument, config.tags) === false) return;
    if (!signature) {
      const hasArgument = name === 'only' || (block.lines[0] !== '' && !ADMONITION.test(name));
      return scanRst(hasArgument ? parts.content : block, this);
    }

    // Sphinx counts the lines of a clipped include from the start of the clip.
    const origin = {
      directive: name,
      place,
      document: this.document.name,
      documentLine: place.line - this.start.line + 1,
    };
    const { entry, problem } = toEntry(origin, parts, signature);
    // An item's content is parsed before the item is registered.
    if (problem) this.document.problems.push(problem);
    else scanRst(parts.content, this);
    this.document.entries.push(entry);
  }

  comment(block: Block): void {
    const [first = ''] = block.lines;
    const place = this.placeOf(block);
    const record = parseRecord(block.lines);
    if (record) this.document.records.push({ ...record, place });
    const message = this.context.grammar.faultOfComment(first);
    if (message) this.document.problems.push({ kind: 'invalid-directive', item: '', message, place });
  }

  paragraph(block: Block): void {
    const { roles } = this.context.grammar;
    if (!block.lines.some((line) => roles.some((role) => line.includes(`:${role}:\``)))) return;
    const use = new RegExp(`\`\`.*?\`\`|(?<![\\w\`]):(?:${roles.join('|')}):${ROLE_TARGET.source}`, 'gs');
    for (const [, target, id = target] of block.lines.join('\n').matchAll(use)) {
      if (id && !id.startsWith('!')) this.document.mentions.push({ id, place: this.placeOf(block) });
    }
  }

  private include(argument: string, options: ReadonlyMap<string, string>, place: Place): void {
    const named = argument.replace(/\s*\n\s*/g, '').replaceAll('\\', '/');
    if (/^<.*>$/.test(named) || options.has('literal') || options.has('code')) return;
    // Sphinx starts the path at the document, even in a file that is itself included.
    const file = named.startsWith('/')
      ? path.join(this.context.folder, named)
      : path.resolve(path.dirname(this.document.file), named);
    readInto(this.document, file, this.context, { place, options, chain: this.chain });
  }

  private placeOf({ firstLine }: Block): Place {
    return { file: this.start.file, line: firstLine };
  }
}
