import { mendBoost } from './boost-test.js';
import { mendCatch2 } from './catch2.js';
import { mendCppUTest } from './cpputest.js';
import { mendCtest } from './ctest.js';
import { mendGoogleTest } from './googletest.js';
import { mendNode } from './node-test.js';
import { mendPytest } from './pytest.js';
import type { Quirk } from './quirk.js';
import { mendRobotXunit } from './robot-xunit.js';

/** What single tools do. The first that knows a suite mends it. */
export const QUIRKS: readonly Quirk[] = [
  mendPytest,
  mendGoogleTest,
  mendCtest,
  mendCatch2,
  mendNode,
  mendCppUTest,
  mendBoost,
  mendRobotXunit,
];
