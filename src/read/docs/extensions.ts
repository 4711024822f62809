import { say } from '../../base/message.js';
import { option } from '../../config/mention.js';
import type { Dialect, Extension } from './dialect.js';

/** Stands in for an extension that a project does not load, and spares the run loading its code. */
const ABSENT: Dialect = {
  syntax: () => ({ signatures: [], roles: [] }),
  declarationOf: () => undefined,
  build: () => undefined,
};

/** In the order in which their items are added. */
export const EXTENSIONS: readonly Extension[] = [
  {
    name: 'mlx.traceability',
    itemDirectives: ['item', 'checklist-item'],
    ownRules: /^traceability_/,
    open: async (project) => (await import('./mlx/mlx-dialect.js')).openDialect(project),
  },
  {
    name: 'dox_trace',
    itemDirectives: ['srs', 'spec', 'mod', 'interface', 'unit', 'requirement', 'information'],
    ownRules: /^dox_trace_/,
    open: async (project) => (project.isLoaded ? (await import('./dox/dox-dialect.js')).openDialect(project) : ABSENT),
  },
  {
    name: 'sphinx_needs',
    itemDirectives: ['req', 'impl', 'test', 'need'],
    ownRules: /^(needs_|src_trace_|(requirement|test)-types$)/,
    async open(project) {
      if (project.isLoaded) return (await import('./needs/needs-dialect.js')).openDialect(project);
      const message = say`The conf.py of ${project.shownPath} does not load sphinx_needs, so Sphinx cannot build these reports. Add it, or choose another ${option('format')}.`;
      return { ...ABSENT, adviceOn: (_, written) => (written?.format === 'needs' ? [{ message }] : []) };
    },
  },
];
