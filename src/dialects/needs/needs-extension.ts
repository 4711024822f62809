import type { Extension } from '../dialect.js';

export const SPHINX_NEEDS: Extension = {
  name: 'sphinx_needs',
  settingPrefix: 'needs_',
  itemDirectives: ['req', 'impl', 'test', 'need'],
  load: () => import('./needs-dialect.js'),
};
