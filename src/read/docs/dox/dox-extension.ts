import { ABSENT, type Extension } from '../dialect.js';

export const DOX_TRACE: Extension = {
  name: 'dox_trace',
  itemDirectives: ['srs', 'spec', 'mod', 'interface', 'unit', 'requirement', 'information'],
  open: async (project) => (project.isLoaded ? (await import('./dox-dialect.js')).openDialect(project) : ABSENT),
};
