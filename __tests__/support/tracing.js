import { statusOf } from '../../src/model/set-aside.js';
import { renderSummary } from '../../src/write/markdown/summary.js';
import { convertXml } from './core.js';
import { mlxProject, page } from './sphinx.js';
import { element, properties } from './xml.js';

export const verdictsOf = ({ trace }) => Object.fromEntries(trace.requirements.map(({ id, verdict }) => [id, verdict]));
export const statusesOf = ({ runs }) => Object.fromEntries(runs.map((run) => [run.test.name, statusOf(run)]));
export const gapsOf = ({ gaps }) => gaps.map(({ kind, isCertain }) => (isCertain ? kind : `${kind}?`));
export const summaryOf = ({ outcome }) => renderSummary(outcome, { title: 'Tests', workspace: '.', links: [] });

/** Traces one report against one page. */
export const traced = (xml, blocks, flags = '', files = {}) =>
  convertXml(xml, `--docs docs ${flags}`, mlxProject({ 'docs/spec.rst': page(blocks), ...files }));

const CHILDREN = { passed: '', failed: '<failure message="broken"/>', errored: '<error/>', skipped: '<skipped/>' };

/** A test case element. `links` is the value of `verifies`, or all properties. */
export const testCase = (classname, name, result = 'passed', links = {}) =>
  element(
    'testcase',
    { classname, name },
    properties(typeof links === 'string' ? { verifies: links } : links),
    CHILDREN[result],
  );
