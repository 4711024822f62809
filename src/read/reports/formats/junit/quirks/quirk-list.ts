import { mendBats } from './bats.js';
import { mendBoost } from './boost-test.js';
import { mendCatch2 } from './catch2.js';
import { mendCppUTest } from './cpputest.js';
import { mendCtest } from './ctest.js';
import { mendFlank } from './flank.js';
import { mendGo } from './go.js';
import { mendGoogleTest } from './googletest.js';
import { mendJest } from './jest.js';
import { mendNode } from './node-test.js';
import { mendPlaywright } from './playwright.js';
import { mendProve } from './prove.js';
import { mendPytestEmbedded } from './pytest-embedded.js';
import { mendPytest } from './pytest.js';
import { mendQt } from './qt.js';
import { mendRobotXunit } from './robot-xunit.js';
import { mendVitest } from './vitest.js';
import { mendWrappers } from './wrappers.js';

/** What single tools do. Each says whether the suite shows that its tool wrote it, and the first that does mends it. */
export const QUIRKS = [
  mendProve,
  mendPytestEmbedded,
  mendPytest,
  mendQt,
  mendGoogleTest,
  mendCtest,
  mendCatch2,
  mendNode,
  mendCppUTest,
  mendBoost,
  mendWrappers,
  mendGo,
  mendJest,
  mendVitest,
  mendPlaywright,
  mendBats,
  mendFlank,
  mendRobotXunit,
];
