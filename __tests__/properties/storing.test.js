import fc from 'fast-check';
import { runCore } from '../support/core.js';
import { gapsOf, verdictsOf } from '../support/tracing.js';
import { property } from './check.js';
import { projects } from './generator.js';
import { readable } from './project.js';
import { writeProject } from './writers/workspace.js';

const FORMATS = { mlx: 'mlx', needs: 'needs', dox: 'plain' };

/** A run that reads the docs alone admits every result in them, so the run that stores must do the same. */
const admittingAll = (project) => ({
  ...project,
  reviews: project.reviews.filter(({ isAdmitted }) => isAdmitted),
  storedRuns: [],
});

property(
  'storing a run and reading it back changes no verdict and loses no gap',
  60,
  fc.record({
    project: projects.filter(({ reports }) => readable(reports).length > 0).map(admittingAll),
    isPlain: fc.boolean(),
    readsSources: fc.boolean(),
    demand: fc.noBias(fc.constantFrom([], [], ['--max-age', '7'], ['--tested-build', 'firmware=1'])),
  }),
  async ({ project, isPlain, readsSources, demand }) => {
    const { folder, run } = await writeProject(project);
    const format = isPlain ? 'plain' : FORMATS[project.extension];
    const stored = await run(['--output', 'docs/kept/', '--format', format, ...demand]);

    const tests = readsSources && project.sources !== 'unread' ? 'tests' : 'none';
    const options = { ...folder.json('today.yml'), 'input-groups': undefined, 'define-tests': false, tests };
    const read = await runCore(folder.write({ 'later.yml': JSON.stringify(options) }), '--config later.yml');
    expect(verdictsOf(read)).toEqual(verdictsOf(stored));
    expect(new Set(gapsOf(read))).toEqual(new Set(gapsOf(stored)));
  },
);
