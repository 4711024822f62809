import { NONE } from '../../../../base/collections.js';
import {
  addSuite,
  markNotRun,
  newRow,
  type ParsedReport,
  type Property,
  type ReportRow,
  type Result,
  type Suite,
} from '../../../../model/report-row.js';
import { parseSeconds } from '../../duration.js';
import { judge } from '../../outcome-words.js';
import { XmlElement } from '../../xml/element.js';
import { readPlace, reasonsFor, UNPLACED } from '../shared-elements.js';
import { DRY_RUN } from './robot-pruner.js';

const NOT_PARSED = /^Parsing .* failed|Unrecognized section header/;
/** What `rebot --merge` and the listener RetryFailed put into the message of a test that passed on a rerun. */
const FAILED_BEFORE = /Old status:(<\/span>)? (<span class="fail">)?FAIL|^\[RETRY\] PASS/;
const OLD_TIME = /^(\d{4})(\d\d)(\d\d) /;

/** Takes the place of a `<test>` that has been read. */
class RobotTest extends XmlElement {
  readonly test: ReportRow;
  readonly isDryRun: boolean;

  constructor(element: XmlElement) {
    super('test', element.file);
    const status = element.child('status') ?? new XmlElement('status', element.file);
    const result = judge(element, [status.attribute('status') || 'NotRun']);
    const tags = [element, ...element.childrenNamed('tags')].flatMap((list) => list.childrenNamed('tag'));
    this.isDryRun = status.has(DRY_RUN);
    this.test = newRow({
      name: element.attributeOrEmpty('name'),
      suite: UNPLACED,
      result,
      flaky: result === 'passed' && FAILED_BEFORE.test(status.text),
      seconds: secondsOf(status),
      time: status.attribute('start') ?? status.attribute('starttime')?.replace(OLD_TIME, '$1-$2-$3T'),
      reasons: robotReasons(result, status.text),
      tags: tags.length > 0 ? tags.map(({ text }) => text) : NONE,
      documentation: element.child('doc')?.text,
      line: readPlace(element).line,
    });
  }
}

export function condenseRobot(element: XmlElement): XmlElement {
  return element.name === 'test' ? new RobotTest(element) : element;
}

/** Reads Robot Framework's output.xml into what the xunit file of the same run gives. */
export function readRobot(root: XmlElement): ParsedReport | undefined {
  const topElement = root.child('suite');
  if (root.name !== 'robot' || !topElement) return undefined;
  const [, program, version] = /^(\w+) (\d+)/.exec(root.attributeOrEmpty('generator')) ?? [];
  // Before version 5, the xunit file had one flat suite, and its shape decides the type and the IDs.
  const isFlat = Number(version) < 5;
  const tests: ReportRow[] = [];
  let isDryRun = false;

  function readSuite(element: XmlElement, above?: { suite: Suite; className: string; properties: Property[] }): Suite {
    const name = element.attributeOrEmpty('name');
    const metadata = metadataOf(element);
    const isFolded = isFlat && above !== undefined;
    const suite = isFolded ? above.suite : addSuite(above?.suite, name, metadata);
    const shared = {
      suite,
      className: above ? `${above.className}.${name}` : name,
      properties: isFolded ? [...metadata, ...above.properties] : [],
    };
    const file = element.attribute('source');
    const first = tests.length;
    for (const child of element.children) {
      if (child.name === 'suite') readSuite(child, shared);
      if (child.name !== 'test') continue;
      const read = child instanceof RobotTest ? child : new RobotTest(child);
      isDryRun ||= read.isDryRun;
      tests.push(Object.assign(read.test, shared, { file }));
    }
    const teardown = element.child('kw')?.child('status');
    // Robot writes a test before it runs the suite's tear-down. Rebot has already applied that.
    if (teardown && program !== 'Rebot') for (const test of tests.slice(first)) applyTeardown(test, teardown);
    return suite;
  }

  const top = readSuite(topElement);
  top.language = 'robot';
  for (const test of tests)
    if (isDryRun && test.result === 'passed') markNotRun(test, 'This was a dry run: no keyword ran.');
  const errors = root.child('errors')?.children.map(({ text }) => text) ?? [];
  const lostFiles = errors.filter((text) => NOT_PARSED.test(text));
  return { root: top, rootIsWrapper: false, tests, isNative: true, lostFiles };
}

function metadataOf(suite: XmlElement): Property[] {
  const entries = [...suite.childrenNamed('meta'), ...(suite.child('metadata')?.children ?? [])];
  return entries.map((entry) => ({ name: entry.attributeOrEmpty('name'), value: entry.text }));
}

/** With Robot's own words, so that the reports have the same bytes as from its xunit file. */
function applyTeardown(test: ReportRow, teardown: XmlElement): void {
  const earlier = test.reasons[0]?.message;
  const status = teardown.attribute('status');
  if (status === 'SKIP') {
    test.result = 'skipped';
    const also = earlier ? `\n\nEarlier message:\n${earlier}` : '';
    test.reasons = robotReasons(test.result, `Skipped in parent suite teardown:\n${teardown.text}${also}`);
  } else if (status === 'FAIL') {
    if (test.result === 'passed') test.result = 'failed';
    const start = earlier ? `${earlier}\n\nAlso parent` : 'Parent';
    test.reasons = robotReasons(test.result, `${start} suite teardown failed:\n${teardown.text}`);
  }
}

function robotReasons(result: Result, message: string): ReportRow['reasons'] {
  return reasonsFor(result, { type: result === 'failed' ? 'AssertionError' : 'SkipExecution', message });
}

function secondsOf(status: XmlElement): number {
  const timeOf = (name: string): number => Date.parse(`${status.attribute(name)?.replace(OLD_TIME, '$1-$2-$3T')}Z`);
  return parseSeconds(status.attribute('elapsed') ?? String((timeOf('endtime') - timeOf('starttime')) / 1000));
}
