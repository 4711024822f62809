import { withResult, type WrittenSuite } from './quirk.js';

/** Bats writes a failed hook of a file as a test. Version 1.8 gives it no name, or that of the last test. */
export function mendBats({ suite, own }: WrittenSuite): boolean {
  if (!suite.name.endsWith('.bats')) return false;
  for (const test of withResult('failed', own)) {
    const hook = /from function `(setup|teardown)_(?:file|suite)'/.exec(test.reasons[0]?.details ?? '')?.[1];
    if (hook) test.standsFor = hook === 'setup' ? 'broken run' : 'suite';
  }
  return true;
}
