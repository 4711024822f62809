import path from 'node:path';
import { NONE } from '../../base/collections.js';
import { ContentError } from '../../base/errors.js';
import { type ByteSource, decode, isCodePageGuessed } from '../../host/encoding.js';
import { MAX_MEGABYTES, MEGABYTE } from '../../host/limits.js';
import type { ParsedReport } from '../../model/report-row.js';
import { reasonLine } from '../../model/wording.js';
import { adviceFor, isKnownForeign } from './formats/foreign-formats.js';
import { FORMATS } from './formats/format-list.js';
import { condenseJunit } from './formats/junit/junit-shape.js';
import { readUnity, UNITY_EXTENSION } from './formats/unity.js';
import { refuseMergedVerdicts } from './own-verdicts.js';
import { linesOf } from './text-lines.js';
import { type Condenser, XmlElement } from './xml/element.js';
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
const STREAMING = new Map(FORMATS.map(({ streaming }) => [streaming?.rootName, streaming]));

export function hasReportExtension(file: string): boolean {
  return XML_EXTENSION.test(file) || UNITY_EXTENSION.test(file);
}

/** Reads one file of any supported format, or throws a `ContentError`. */
export function readResults(source: ByteSource, options: ReadOptions): Reading {
  if (UNITY_EXTENSION.test(options.name)) return readLog(source, options) ?? { reports: [], unknownWords: new Set() };
  try {
    return readXml(source, options);
  } catch (error) {
    const reading = error instanceof ContentError && options.isNamed && readLog(source, options);
    if (reading) return reading;
    throw error;
  }
}

function readLog(source: ByteSource, { name, secrets }: ReadOptions): Reading | undefined {
  const parsed = readUnity(linesOf(decode(source), secrets), path.parse(name).name, UNITY_EXTENSION.test(name));
  // A serial log often starts with noise, which harms nothing.
  const mayBeGarbled = parsed?.tests.some((test) => /[^\x00-\x7f]/.test(test.name + reasonLine(test)));
  if (parsed && mayBeGarbled && isCodePageGuessed(source))
    parsed.warning ??= 'this is not UTF-8, and was read as Windows-1252. Have the tests print UTF-8.';
  return parsed && { reports: [parsed], unknownWords: new Set() };
}

function readXml(source: ByteSource, options: ReadOptions): Reading {
  const file = new XmlElement('', undefined, options.secrets);
  // Sifting is much quicker than parsing, so a file that may be over the limit is refused before any of it is parsed.
  if (options.size > MAX_MEGABYTES.report * MEGABYTE) sift(source, options);
  const unknownWords = new Set<string>();
  const condense: Condenser = (element, before) =>
    (STREAMING.get(file.children.at(-1)?.name)?.condense ?? condenseJunit)(element, unknownWords, before);
  const rootName = sift(source, options, (piece) => graft(file, piece, { secrets: options.secrets, condense }));

  const reading: Reading = { reports: [], unknownWords };
  const isWhole = rootName !== undefined && !isKnownForeign(rootName);
  for (const root of isWhole ? file.children : [new XmlElement(rootName ?? '', undefined, NONE)]) {
    const format = isWhole && FORMATS.find((candidate) => candidate.recognises(root, unknownWords));
    if (format) reading.reports.push(format.read(root, unknownWords));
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
      if (isOtherFile() || (!take && STREAMING.get(sieve.rootName))) break;
      take?.(piece);
    }
  } catch (error) {
    const mustBeXml = isNamed || XML_EXTENSION.test(name);
    const isIrrelevant = isOtherFile() || (!mustBeXml && sieve.rootName === undefined);
    if (!(error instanceof ContentError && isIrrelevant)) throw error;
  }
  return sieve.rootName;
}
