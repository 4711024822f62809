import { firstAnswer } from '../../base/collections.js';
import { ContentError } from '../../base/message.js';
import { type ByteSource, decode } from '../../host/encoding.js';
import { MAX_MEGABYTES, MEGABYTE } from '../../host/limits.js';
import type { ParsedReport } from '../../model/report-row.js';
import { adviceFor, isKnownForeign } from './formats/foreign-formats.js';
import { FORMATS, STREAMING } from './formats/format-list.js';
import { condenseJunit } from './formats/junit/junit-test.js';
import { readUnity, UNITY_EXTENSION } from './formats/unity.js';
import { refuseMergedVerdicts } from './own-verdicts.js';
import { XmlElement } from './xml/element.js';
import { graft } from './xml/graft.js';
import { type Piece, Sieve } from './xml/sieve.js';

interface ReadOptions {
  secrets: readonly string[];
  /** The file's name, and its size in bytes. */
  name: string;
  size: number;
  /** Whether the user gave this very file. */
  isNamed: boolean;
}

export interface Reading {
  reports: ParsedReport[];
  /** Set if the file, or a document in it, is not read. It has advice if it holds test results. */
  passedOver?: { advice?: string };
  unknownWords: Set<string>;
}

/** Any other file that a wildcard catches may well not be XML. */
const XML_EXTENSION = /\.(xml|trx|junit|xunit)$/i;

export function hasReportExtension(file: string): boolean {
  return XML_EXTENSION.test(file) || UNITY_EXTENSION.test(file);
}

/** Reads one file of any supported format, or throws a `ContentError`. */
export function readResults(source: ByteSource, options: ReadOptions): Reading {
  const readLog = (): ParsedReport[] => readUnity(source, options.name, options.secrets);
  if (UNITY_EXTENSION.test(options.name)) return { reports: readLog(), unknownWords: new Set() };
  try {
    return readXml(source, options);
  } catch (error) {
    const reports = error instanceof ContentError && options.isNamed ? readLog() : [];
    if (reports.length === 0) throw error;
    return { reports, unknownWords: new Set() };
  }
}

function readXml(source: ByteSource, options: ReadOptions): Reading {
  // Sifting is much quicker than parsing, so a file that may be over the limit is refused before any of it is parsed.
  if (options.size > MAX_MEGABYTES.report * MEGABYTE) sift(source, options);
  const unknownWords = new Set<string>();
  function condense(element: XmlElement, before?: XmlElement): XmlElement {
    const format = STREAMING.get(top.children.at(-1)?.name ?? '');
    return format ? format.condense(element) : condenseJunit(element, before);
  }
  const top = new XmlElement('', { secrets: options.secrets, unknownWords, condense });
  const rootName = sift(source, options, (piece) => graft(top, piece));

  const reading: Reading = { reports: [], unknownWords };
  const isWhole = rootName !== undefined && !isKnownForeign(rootName);
  for (const root of isWhole ? top.children : [new XmlElement(rootName ?? '', top.file)]) {
    const parsed = isWhole && firstAnswer(FORMATS, (read) => read(root));
    if (parsed) reading.reports.push(parsed);
    else reading.passedOver = { advice: reading.passedOver?.advice ?? adviceFor(root) };
  }
  reading.reports.forEach(refuseMergedVerdicts);
  if (reading.reports.length === 0) unknownWords.clear();
  return reading;
}

function sift(source: ByteSource, { name, isNamed }: ReadOptions, take?: (piece: Piece) => void): string | undefined {
  const sieve = new Sieve((rootName) => STREAMING.get(rootName)?.prune());
  const isOtherFile = (): boolean => sieve.rootName !== undefined && isKnownForeign(sieve.rootName);
  try {
    for (const piece of sieve.sift(decode(source))) {
      // What a pruner drops counts toward no limit, so the size of its file says nothing.
      if (isOtherFile() || (!take && STREAMING.has(sieve.rootName ?? ''))) break;
      take?.(piece);
    }
  } catch (error) {
    const mustBeXml = isNamed || XML_EXTENSION.test(name);
    const isIrrelevant = isOtherFile() || (!mustBeXml && sieve.rootName === undefined);
    if (!(error instanceof ContentError && isIrrelevant)) throw error;
  }
  return sieve.rootName;
}
