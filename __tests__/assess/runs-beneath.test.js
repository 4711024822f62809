import { EvidenceGraph } from '../../src/core/judge/evidence-graph.js';
import { listCollector, collectBeneath } from '../../src/core/judge/runs-beneath.js';
import { item } from '../support/sphinx.js';
import { testCase, traced } from '../support/tracing.js';
import { report } from '../support/xml.js';

const DIAMOND = [item('R-1'), item('D-1', { fulfills: 'R-1' }), item('D-2', { fulfills: 'R-1' })];
const RUN = report(
  testCase('motor', 'good', 'passed', 'D-1 D-2'),
  testCase('motor', 'off', 'skipped', 'D-1'),
  testCase('motor', 'bad', 'failed', 'D-2'),
);

async function namesBeneath(limits) {
  const { items, runs } = (await traced(RUN, DIAMOND)).trace.verdicts;
  return collectBeneath(
    new EvidenceGraph(items, runs),
    runs,
    listCollector((run) => run.test.name),
    limits,
  );
}

test('collects a run once for each item above it, the worst first', async () => {
  const collected = await namesBeneath({ most: 3 });
  expect(collected.get('R-1')).toEqual({ values: ['bad', 'off', 'good'], hasMore: false });
});

test('says of each item whether the limit left a run out', async () => {
  const collected = await namesBeneath({ most: 2 });
  expect(collected.get('R-1')).toEqual({ values: ['bad', 'off'], hasMore: true });
  expect(collected.get('D-2')).toEqual({ values: ['bad', 'good'], hasMore: false });
});

test('gives nothing if all items together would get too many', async () => {
  expect(await namesBeneath({ mostInAll: 6 })).toBeUndefined();
});
