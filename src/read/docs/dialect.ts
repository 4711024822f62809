import type { Settings } from '../../config/settings.js';
import type { Choices, DeadLink, Flow, IdleLink, Reference, Role, VerdictDirective } from '../../model/item.js';
import type { Notice, Problem } from '../../model/notice.js';
import type { Place } from '../../model/place.js';
import type { Result } from '../../model/report-row.js';
import type { TrialRules } from '../../model/rules.js';
import type { TraceableCollection } from './graph/traceable-collection.js';
import type { TraceableItem } from './graph/traceable-item.js';
import type { ConfigValues } from './sphinx/conf/config-values.js';
import type { Grammar, Syntax } from './sphinx/grammar.js';
import type { SourceReader } from './sphinx/source-folder.js';
import type { Entry, SphinxDocument } from './sphinx/sphinx-document.js';

/** What is known of a Sphinx extension before any docs are read. Every run loads this, so it must stay light. */
export interface Extension {
  /** As `extensions` in conf.py names it. */
  name: string;
  /** The directives that define items, whatever the settings say. */
  itemDirectives: readonly string[];
  /** The rules that only it uses. */
  ownRules: RegExp;
  open(project: Project): Promise<Dialect>;
}

export interface Project {
  values: ConfigValues;
  folder: string;
  confFolder: string;
  read: SourceReader;
  workspace: string;
  /** How the user knows the docs, for messages. */
  shownPath: string;
  /** Whether conf.py loads the extension, or may. If not, another extension may use the names of its directives. */
  isLoaded: boolean;
  /** Whether only one of the extensions that we know can be loaded. */
  isAlone: boolean;
}

/** An extension as one project has set it up. */
export interface Dialect {
  syntax(): Syntax;
  /** Adds the items that it takes from source code, those in the sources of tests included. */
  readCode?(documents: SphinxDocument[], testFiles: readonly string[]): Promise<SphinxDocument[]>;
  /** Some directives have a meaning only once all documents are read. This replaces them with the items that result. */
  settle?(documents: SphinxDocument[], grammar: Grammar): SphinxDocument[];
  /** Nothing, unless the directive defines one of this dialect's items. */
  declarationOf(entry: Entry): Declaration | undefined;
  /** Adds its items and links to the collection. The documents are in the order in which Sphinx reads them. Gives nothing if it has no part in them. */
  build(
    collection: TraceableCollection,
    documents: readonly SphinxDocument[],
    assumed: Assumed,
  ): DialectItems | undefined;
  /** Turns the JSON that a build wrote back into documents, if it is this extension's. May throw a `ContentError`. */
  readExport?(file: string, json: unknown): SphinxDocument[] | undefined;
  /** The format in which it builds results, if conf.py surely loads it and shows its settings. */
  format?: Settings['format'];
  /** Where conf.py sets a callback that may link items during a build. */
  linkingCallback?: Place;
  /** Starts the IDs of the results that we write for it. */
  resultPrefix?: string;
  /** What conf.py lacks, if Sphinx is to build the documents and the reports that this run writes, if any. */
  adviceOn?(documents: readonly SphinxDocument[], written: WrittenReports | undefined): Notice[];
}

/** What counts in place of the user's rules and our defaults. */
export interface Assumed {
  /** Items that are test cases, whatever their type and their links. */
  testCases?: ReadonlySet<string>;
  /** Rules that the user has not stated, and that we try out. */
  rules?: TrialRules;
}

export interface WrittenReports {
  format: Settings['format'];
  /** Those that their items use. */
  relations: ReadonlySet<string>;
}

/** Nothing, unless there are lines that conf.py lacks. */
export function adviceToAdd(lines: readonly string[], shownPath: string, file = 'conf.py'): Notice[] {
  const message = `Sphinx cannot build ${shownPath} yet. Add to the end of ${file}:`;
  return lines.length > 0 ? [{ message, toPaste: lines.join('\n') }] : [];
}

/** The test cases to which a report gives each result. */
export type Reported = Record<Result, readonly string[]>;

/** What a directive says of its item, before anything is linked. */
export interface Declaration {
  /** The RST role and the target with which a page links to the item. */
  reference: Reference;
  /** Whether its ID may be written in any letter case. */
  ignoresCase?: boolean;
  /** Set for a test case: the option in which it names what it verifies. */
  verifiesOption?: string;
  /** Set for a test case that a test may also find by this title. */
  titleOfTest?: string;
  /** The test cases that it says verify it. */
  verifiedBy?: string[];
  /** Set for a report. */
  reported?: Reported;
}

/** What a dialect knows once all is linked. It is asked about every item that no other dialect owns. */
export interface DialectItems {
  problems: Problem[];
  /** The relations along which evidence flows, given those that the user stated, if any. */
  supports(stated: string[] | undefined): string[];
  deadLinks(supports: readonly string[]): DeadLink[];
  idleLinks?(supports: readonly string[]): IdleLink[];
  /** Whether its directives or settings may act on an item whose ID the docs never write. */
  actsOnAnyItem?: boolean;
  /** Whether it alone is to be asked about an item. */
  owns?(item: TraceableItem): boolean;
  /** For the items that it owns, this replaces `supports`. */
  flowsFrom?(item: TraceableItem): Flow[] | undefined;
  /** What it chose, where the user could have said otherwise. */
  choices?: Choices;
  typeOf?(item: TraceableItem): string | undefined;
  /** The directive that can put a verdict on an item, if the docs declare a field for that. */
  verdictDirective?(item: TraceableItem): VerdictDirective | undefined;
  roleOf(item: TraceableItem): Role | undefined;
  /** Whether the condition of a link is known to hold of an item. */
  meets?(item: TraceableItem, condition: string): boolean;
  /** Nothing, unless the item is a report. */
  reportedBy?(item: TraceableItem): Reported | undefined;
  /** Whether a test case's own item links it to a requirement. */
  verifies?(test: TraceableItem, id: string): boolean;
  /** The names and values that a reader should see, if not simply all its attributes. */
  attributesOf?(item: TraceableItem): [string, string][] | undefined;
  /** The safety levels that an item takes from those above it, if it has none of its own. */
  inheritedAsil?(item: TraceableItem): string[];
  /** For each item that lacks any, the information that the extension expects. */
  missingInformation?(): [string, string[]][];
}
