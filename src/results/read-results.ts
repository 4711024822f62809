import { ContentError } from '../base/errors.js';
import { decode, type ByteSource } from '../files/decode.js';
import { isKnownForeign } from './formats/foreign-formats.js';
import { FORMATS } from './formats/format-list.js';
import { condenseJunit } from './formats/junit.js';
import type { TestRun } from './test-run.js';
import { XmlElement } from './xml/element.js';
import { graft } from './xml/graft.js';
import { MAX_XML_LENGTH, Sieve, type Piece } from './xml/sieve.js';

interface ReadOptions {
  secrets: readonly string[];
  /** The file's size in bytes. */
  size: number;
  /** Whether a file that is not XML at all is an error, and not just some other file. */
  mustBeXml: boolean;
}

export interface Reading {
  runs: TestRun[];
  /** Set if the file, or a document in it, is not a test report: its root element, or empty if it is not XML. */
  otherRoot?: string;
  unknownWords: Set<string>;
}

/** Reads one file of any supported format, or throws a `ContentError`. */
export function readResults(source: ByteSource, options: ReadOptions): Reading {
  const file = new XmlElement('', undefined, options.secrets);
  // Sifting is much quicker than parsing, so a file that may be over the limit is refused before any of it is parsed.
  if (options.size > MAX_XML_LENGTH) sift(source, options);
  const unknownWords = new Set<string>();
  const condense = (element: XmlElement): XmlElement => condenseJunit(element, unknownWords);
  const rootName = sift(source, options, (piece) => graft(file, piece, { secrets: options.secrets, condense }));
  const runs = file.children.map((root) => FORMATS.find((format) => format.recognises(root))?.read(root, unknownWords));
  const otherRoot = runs.length === 0 ? (rootName ?? '') : file.children[runs.indexOf(undefined)]?.name;
  return { runs: runs.filter((run) => run !== undefined), otherRoot, unknownWords };
}

function sift(source: ByteSource, { mustBeXml }: ReadOptions, take?: (piece: Piece) => void): string | undefined {
  const sieve = new Sieve();
  const isOtherFile = (): boolean => sieve.rootName !== undefined && isKnownForeign(sieve.rootName);
  try {
    for (const piece of sieve.sift(decode(source))) {
      if (isOtherFile()) break;
      take?.(piece);
    }
  } catch (error) {
    const isIrrelevant = isOtherFile() || (!mustBeXml && sieve.rootName === undefined);
    if (!(error instanceof ContentError && isIrrelevant)) throw error;
  }
  return sieve.rootName;
}
