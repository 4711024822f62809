import { readCheck } from './check.js';
import { readCppunit } from './cppunit.js';
import { readCunit } from './cunit.js';
import { readJunit } from './junit/junit.js';
import { readNunit } from './nunit.js';
import { pruneRobot } from './robot/robot-pruner.js';
import { condenseRobot, readRobot } from './robot/robot.js';
import { readTrx } from './trx.js';
import { readXunitNet } from './xunit-net.js';

/** The XML formats. Each gives nothing for a document that is not its own, and the first that knows one reads it. */
export const FORMATS = [readCheck, readJunit, readRobot, readCunit, readCppunit, readXunitNet, readNunit, readTrx];

/** For a format whose files are too large to keep: how to shrink a document with this root while it is read. */
export const STREAMING = new Map([['robot', { prune: pruneRobot, condense: condenseRobot }]]);
