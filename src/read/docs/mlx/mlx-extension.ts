import type { Extension } from '../dialect.js';

export const MLX_TRACEABILITY: Extension = {
  name: 'mlx.traceability',
  itemDirectives: ['item', 'checklist-item'],
  open: async (project) => (await import('./mlx-dialect.js')).openDialect(project),
};
