import fc from 'fast-check';
import { summaryOf, verdictsOf } from '../support/tracing.js';
import { property } from './check.js';
import { EXAMPLES } from './examples.js';
import { projects } from './generator.js';
import { trueVerdicts } from './oracle.js';
import { outputFlags } from './outputs.js';
import {
  hasOnlyPasses,
  hasStoredPass,
  projectsWithLinkedPass,
  requirementsKnownToMiss,
  withBrokenReport,
  withResult,
} from './spoiling.js';
import { shuffledLayout } from './writers/layout.js';
import { writeProject } from './writers/workspace.js';

const outcomeOf = async (project, layout) => (await writeProject(project, layout)).run();

property('the verdicts are the true ones', 80, projects, async (project) => {
  expect(verdictsOf(await outcomeOf(project))).toEqual(trueVerdicts(project));
});

property('a linked pass that fails instead fails its requirements', 15, projectsWithLinkedPass, async (drawn) => {
  const { project, pass, requirements, failure } = drawn;
  const verdicts = verdictsOf(await outcomeOf(withResult(project, pass, failure)));
  expect(requirements.filter((id) => verdicts[id] !== 'failed')).toEqual([]);
});

property(
  'a linked pass that is skipped instead leaves no requirement verified, unless a stored pass stands in',
  15,
  projectsWithLinkedPass.filter(({ project, pass }) => !hasStoredPass(project, pass)),
  async ({ project, pass, requirements }) => {
    const verdicts = verdictsOf(await outcomeOf(withResult(project, pass, 'skipped')));
    expect(requirements.filter((id) => verdicts[id] === 'verified')).toEqual([]);
  },
);

property(
  'a broken report is a certain gap, and the summary is not green',
  10,
  projectsWithLinkedPass,
  async (drawn) => {
    const { run } = await writeProject(withBrokenReport(drawn.project, drawn.pass));
    // The gate is off, so that it is not what takes the green mark away.
    const outcome = await run(['--no-fail-on-unreadable']);
    expect(outcome.gaps).toContainEqual(expect.objectContaining({ kind: 'unreadable-report', isCertain: true }));
    expect(summaryOf(outcome).split('\n')[0]).toMatch(/⚠️|❌/);
  },
);

property(
  'a broken report leaves no requirement verified whose test is known to be missing',
  10,
  projectsWithLinkedPass
    .map(({ project, pass }) => ({ project: withBrokenReport(project, pass), pass }))
    .filter(({ project, pass }) => requirementsKnownToMiss(project, pass).some((id) => hasOnlyPasses(project, id))),
  async ({ project, pass }) => {
    const verdicts = verdictsOf(await outcomeOf(project));
    expect(requirementsKnownToMiss(project, pass).filter((id) => verdicts[id] === 'verified')).toEqual([]);
  },
);

property(
  'the names and the order of files change no verdict',
  25,
  fc.record({ project: projects, seed: fc.noShrink(fc.nat()) }),
  async ({ project, seed }) => {
    expect(verdictsOf(await outcomeOf(project, shuffledLayout(seed)))).toEqual(verdictsOf(await outcomeOf(project)));
  },
);

property(
  'no option about an output changes a verdict',
  25,
  fc.record({ project: projects, flags: outputFlags }),
  async ({ project, flags }) => {
    const { run } = await writeProject(project);
    expect(verdictsOf(await run(flags))).toEqual(verdictsOf(await run()));
  },
);

test.each(Object.keys(EXAMPLES))('the verdicts are true in every layout and format with %s', async (name) => {
  const project = EXAMPLES[name];
  const truth = trueVerdicts(project);
  const { run } = await writeProject(project);
  const asMlx = verdictsOf(await run());
  const asPlain = verdictsOf(await run(['--output', 'out/', '--format', 'plain']));
  const shuffled = verdictsOf(await outcomeOf(project, shuffledLayout(1)));
  expect({ asMlx, asPlain, shuffled }).toEqual({ asMlx: truth, asPlain: truth, shuffled: truth });
});
