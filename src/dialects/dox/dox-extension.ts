import type { Extension } from '../dialect.js';

export const DOX_TRACE: Extension = {
  name: 'dox_trace',
  settingPrefix: 'dox_trace_',
  itemDirectives: ['srs', 'spec', 'mod', 'interface', 'unit', 'requirement', 'information'],
  load: () => import('./dox-dialect.js'),
};
