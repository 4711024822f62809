import type { Extension } from '../dialect.js';

export const MLX_TRACEABILITY: Extension = {
  name: 'mlx.traceability',
  settingPrefix: 'traceability_',
  itemDirectives: ['item', 'checklist-item'],
  load: () => import('./mlx-dialect.js'),
};
