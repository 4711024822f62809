// Inputs for the core as plain values, so that a test of it needs no file.
import { judge } from '../../src/core/judge/judge.js';
import { Ledger } from '../../src/core/ledger.js';
import { codeOfTests } from '../../src/core/link/code-of-tests.js';
import { findTestCases, withOwnTestCases } from '../../src/core/link/find-test-cases.js';
import { KnownItems } from '../../src/core/link/known-items.js';
import { linkReported } from '../../src/core/link/link-reported.js';
import { linkToDocs } from '../../src/core/link/link-to-docs.js';
import { caseIdOf } from '../../src/model/case-id.js';
import { linksTo } from '../../src/model/link.js';
import { addSuite, newRow } from '../../src/model/report-row.js';
import { TestSet } from '../../src/model/test.js';

const GROUP = { ids: 'short', testedBuild: new Map() };
const NAMING = { type: 'unit', typeWithoutPrefix: 'unit', testPrefix: 'UTEST-', reportPrefix: 'UTEST-' };
const SUITE = addSuite(undefined, 'pytest');
const ORIGIN = { file: 'r.xml', line: 1, name: 'r.xml', naming: NAMING, group: GROUP };
const tests = new TestSet();

/** Each item is given by its ID, with the IDs above it and any other facts. */
export function spec(items) {
  const entries = Object.entries(items).map(([id, { above = [], role = 'requirement', ...facts }]) => [
    id,
    {
      id,
      role,
      definition: { caption: '', content: '', place: { file: 'spec', line: 1 } },
      isHandwritten: true,
      isLinkedAsTestCase: role === 'test case',
      flows: above.map((to) => ({ to })),
      ...facts,
    },
  ]);
  const words = { caption: '', text: '', asil: '', criteria: '', files: '' };
  return { items: new Map(entries), wordingOf: () => ({ ...words, words: () => words }) };
}

/** A result of the class `brake`. `verifies` is the value of its link property. */
export function executed(name, result, { verifies, row, ...facts } = {}) {
  const test = tests.testFor('brake', name);
  const properties = verifies === undefined ? [] : [{ name: 'verifies', value: verifies }];
  return Object.freeze({
    kind: 'executed',
    test,
    result,
    links: Object.freeze([]),
    caseId: caseIdOf(test, NAMING.testPrefix, 'short'),
    recordedAt: ORIGIN,
    row: newRow({ name, className: 'brake', suite: SUITE, result, properties, ...row }),
    ...facts,
  });
}

export function stored(name, result, links, { isAdmitted = true, ...facts } = {}) {
  const caseId = caseIdOf({ owner: 'brake', name }, NAMING.testPrefix, 'short');
  return { reportId: `REPORT_${caseId}`, caseId, result, links, isAdmitted, test: { owner: 'brake', name, ...facts } };
}

export function recorded(name, result, links = [], { owner = 'brake', ...facts } = {}) {
  return { kind: 'recorded', test: { owner, name }, result, links: linksTo(links, 'baseline'), caseId: '', ...facts };
}

/** Links and judges, as an assessment does. */
export function judged(docs, runs, { stored = [], earlier, lock, demands, now = 0 } = {}) {
  const { ledger, known } = findTestCases(new Ledger(runs), withOwnTestCases(KnownItems.of(docs), runs), () => false);
  const reported = linkReported(ledger, { known, linkProperties: ['verifies'], earlier });
  const linked = linkToDocs(reported, {
    spec: docs,
    known,
    tests,
    stored,
    alsoOn: new Map(),
    reportIdOf: () => undefined,
    passRules: { ofRun: { ...GROUP, ...demands }, now },
  });
  return judge(linked, {
    spec: docs,
    rules: { requiredTests: [] },
    tests,
    lock,
    code: codeOfTests(undefined),
    lostLinks: [],
    absent: [],
  });
}
