import { say } from '../../base/message.js';
import { someOf } from '../../base/text.js';
import { option } from '../../config/mention.js';
import type { Settings } from '../../config/settings.js';
import type { Notice } from '../../model/notice.js';
import { topSuites } from '../../model/report-row.js';
import { typeMarkedBy } from '../../model/test.js';
import type { Report } from '../../read/reports/report.js';
import { reportsIn, type RstPlan } from './plan.js';

const BUILD_WORD =
  /^(linux|darwin|macos|win(dows|32|64)?|ubuntu|debian|freebsd|cygwin\w*|m(sys|ingw)\w*|(esp|stm|nrf|rp|teensy)\d+\w*|nucleo\w*|native|qemu\w*|x86\w*|aarch64|gcc|clang|msvc)$/i;
/** PlatformIO names a suite after its environment and its folder. */
const PLATFORMIO_SUITE = /^[\w-]+:(\*|[\w/]*test_[\w/]+)$/;

/** What the user should know of the IDs in the RST. */
export function warningsOnIds(plan: RstPlan, { format, ids }: Settings): Notice[] {
  const { sharedIds } = plan;
  const ofPrefixes = reportsIn(plan).flatMap(warningOnPrefix);
  if (format !== 'mlx' || sharedIds.length === 0) return ofPrefixes;
  const message = `Several results would have had the same ID in the RST (${someOf(sharedIds, 3)}). Sphinx allows an ID only once, so a class, a file or a number was added to tell them apart.`;
  const cure =
    ids === 'short'
      ? say`Set ${option('ids', 'qualified')} to put the class of each test into its ID.`
      : say`These are repeats of one test. Set ${option('retries', 'last')} to count only its last run in each file.`;
  return [...ofPrefixes, { message, cure }];
}

function warningOnPrefix({ naming: { guessedPrefix }, parsed }: Report): Notice[] {
  if (!guessedPrefix || typeMarkedBy(guessedPrefix)) return [];
  const suite = topSuites(parsed).at(-1)?.name ?? '';
  if (!BUILD_WORD.test(guessedPrefix.slice(0, -1)) && !PLATFORMIO_SUITE.test(suite)) return [];
  const message = `The prefix ${guessedPrefix} comes from the name of a build, so the IDs change with the build.`;
  return [{ message, cure: say`Set ${option('prefix')}, such as to UTEST-.` }];
}
