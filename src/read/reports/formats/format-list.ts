import type { ParsedReport } from '../../../model/report-row.js';
import type { XmlElement } from '../xml/element.js';
import type { Pruner } from '../xml/sieve.js';
import { isCheck, readCheck } from './check.js';
import { isCppunit, readCppunit } from './cppunit.js';
import { isCunit, readCunit } from './cunit.js';
import { isJunit } from './junit/junit-shape.js';
import { readJunit } from './junit/junit.js';
import { isNunit, readNunit } from './nunit.js';
import { pruneRobot } from './robot/robot-pruner.js';
import { condenseRobot, isRobot, readRobot } from './robot/robot.js';
import { isTrx, readTrx } from './trx.js';
import { isXunitNet, readXunitNet } from './xunit-net.js';

interface Format {
  recognises(root: XmlElement, unknownWords: Set<string>): boolean;
  read(root: XmlElement, unknownWords: Set<string>): ParsedReport;
  /** For a format whose files are too large to keep: how to shrink a document with this root while it is read. */
  streaming?: {
    rootName: string;
    prune(): Pruner;
    condense(complete: XmlElement, unknownWords: Set<string>, before?: XmlElement): XmlElement;
  };
}

/** The XML formats. The first that recognises a document reads it. */
export const FORMATS: readonly Format[] = [
  { recognises: isCheck, read: readCheck },
  { recognises: isJunit, read: readJunit },
  {
    recognises: isRobot,
    read: readRobot,
    streaming: { rootName: 'robot', prune: pruneRobot, condense: condenseRobot },
  },
  { recognises: isCunit, read: readCunit },
  { recognises: isCppunit, read: readCppunit },
  { recognises: isXunitNet, read: readXunitNet },
  { recognises: isNunit, read: readNunit },
  { recognises: isTrx, read: readTrx },
];
