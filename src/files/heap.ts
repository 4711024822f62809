import { statIfAny } from './paths.js';

const LARGE_INPUT_BYTES = 4 * 1024 * 1024;

/**
 * While a large report is read, V8 keeps enlarging its space for new objects, which on Node 24 nearly doubles the
 * memory and saves no time. Small runs are spared the flag, because changing one makes Node compile its own modules again.
 */
export async function limitHeapGrowthFor(files: readonly string[]): Promise<void> {
  if (!files.some((file) => (statIfAny(file)?.size ?? 0) > LARGE_INPUT_BYTES)) return;
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--semi-space-growth-factor=1');
  // Left alone, it lets garbage grow to three times what is in use.
  setFlagsFromString('--heap-growing-percent=100');
}
