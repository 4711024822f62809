import { parseRecord } from '../../src/read/stored/parse-record.js';
import { project } from '../support/project.js';
import { item } from '../support/sphinx.js';
import { verdictsOf } from '../support/tracing.js';

const small = (files) => project([item('R')], ['m | a | passed | R'], '', files);

test('a damaged baseline is refused with the place of the damage', async () => {
  const folder = await small().merge();
  const results = folder.json('main.json');
  results.tests[0].links = ['two words'];
  const { causes } = await folder.write({ 'main.json': JSON.stringify(results) }).compare();
  expect(causes.join()).toMatch(/main.json cannot be used: .* damaged \(tests.0.links.0\)/);
});

test('a need may be named like a property of every object', async () => {
  const needs = { constructor: { type: 'req', docname: null }, prototype: { type: 'req', lineno: null } };
  const folder = small({ 'needs.json': JSON.stringify({ versions: { 1: { needs } } }) });
  expect(Object.keys(verdictsOf(await folder.run('--docs needs.json')))).toEqual(['constructor', 'prototype']);
});

test.each([
  ['{"owner":"m","name":"a","later":1}', { owner: 'm', name: 'a', later: 1 }],
  ['{"owner":"m","name":"a","partly":[1]}', undefined],
  ['{"owner":"m"', undefined],
])('a record keeps its result, whatever its test is: %s', (json, test) => {
  expect(parseRecord(['xunit2rst-result: REPORT_A fails A R', json])).toEqual({
    reportId: 'REPORT_A',
    caseId: 'A',
    result: 'failed',
    links: ['R'],
    test,
  });
});
