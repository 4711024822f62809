import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { xunit2rst } from '../support/processes.js';
import { runAction } from '../support/runner.js';
import { property } from './check.js';
import { projects } from './generator.js';
import { trueVerdicts } from './oracle.js';
import { storedFolder, writeProject } from './writers/workspace.js';

/** What each front end is not told, and so has to find. Groups cannot be found. */
const UNTOLD = [[], ['tests'], ['tests', 'docs', 'input']];

function findingsIn({ requirements, gaps, totals: { passed, failed, skipped } }) {
  return {
    verdicts: Object.fromEntries(requirements.map(({ id, verdict }) => [id, verdict])),
    gaps: gaps.map(({ kind, certain }) => `${kind} ${certain}`).sort(),
    counts: { passed, failed, skipped },
  };
}

property(
  'the action, the plain run and status agree, also on what they have to find',
  18,
  fc.record({ project: projects, untold: fc.noBias(fc.constantFrom(...UNTOLD)) }),
  async ({ project, untold }) => {
    const { folder } = await writeProject(project);
    const options = { ...folder.json('today.yml'), input: project.variants.length > 0 ? undefined : 'today/*.xml' };
    for (const name of project.variants.length > 0 ? untold.slice(0, 1) : untold) delete options[name];
    folder.write({ 'xunit2rst.yml': JSON.stringify(options) });
    for (const index of project.storedRuns.keys()) rmSync(folder.at(storedFolder(index)), { recursive: true });

    xunit2rst(folder, 'status --results-file status.json');
    xunit2rst(folder, '--results-file plain.json');
    await runAction(folder, { 'results-file': 'action.json' });
    const [status, plain, action] = ['status', 'plain', 'action'].map((name) =>
      findingsIn(folder.json(`${name}.json`)),
    );
    expect({ plain, action }).toEqual({ plain: status, action: status });
    expect(status.verdicts).toEqual(trueVerdicts(project));
  },
);
