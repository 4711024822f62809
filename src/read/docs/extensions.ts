import type { Extension } from './dialect.js';
import { DOX_TRACE } from './dox/dox-extension.js';
import { MLX_TRACEABILITY } from './mlx/mlx-extension.js';
import { SPHINX_NEEDS } from './needs/needs-extension.js';

/** In the order in which their items are added. */
export const EXTENSIONS: readonly Extension[] = [MLX_TRACEABILITY, DOX_TRACE, SPHINX_NEEDS];
