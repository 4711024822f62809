import type { TestRun } from '../test-run.js';
import type { XmlElement } from '../xml/element.js';
import { holdsJunit, readJunit } from './junit.js';
import { isNunit, readNunit } from './nunit.js';
import { isTrx, readTrx } from './trx.js';
import { isXunitNet, readXunitNet } from './xunit-net.js';

interface Format {
  recognises(root: XmlElement): boolean;
  read(root: XmlElement, unknownWords: Set<string>): TestRun;
}

/** The first that recognises a document reads it. */
export const FORMATS: readonly Format[] = [
  { recognises: holdsJunit, read: readJunit },
  { recognises: isXunitNet, read: readXunitNet },
  { recognises: isNunit, read: readNunit },
  { recognises: isTrx, read: readTrx },
];
