import { shortHash } from '../base/text.js';
import type { Settings } from '../options/settings.js';
import { testTypeOf, type TestType } from '../options/test-type.js';
import { collapseSpaces, stripEnd, WORD } from '../python/strings.js';
import { topSuites, type TestRun } from '../results/test-run.js';

export const TEST_PREFIX = /^[UIQ]TEST/;

/** The kind of tests in one run, and how the IDs of its items start. */
export interface Naming {
  type: TestType;
  /** The type, if the user or a test prefix says so and it is no guess. */
  statedType?: TestType;
  testPrefix: string;
  /** Follows `REPORT_`. */
  reportPrefix: string;
  warning?: string;
}

const BUILD_WORD =
  /^(linux|darwin|macos|win(dows|32|64)?|ubuntu|debian|freebsd|cygwin\w*|m(sys|ingw)\w*|(esp|stm|nrf|rp|teensy)\d+\w*|nucleo\w*|native|qemu\w*|x86\w*|aarch64|gcc|clang|msvc)-$/i;
/** PlatformIO names a suite after its environment and its folder. */
const PLATFORMIO_SUITE = /^[\w-]+:(\*|[\w/]*test_[\w/]+)$/;
const PLAIN_WORD = new RegExp(`^[${WORD}]*$`, 'u');
const PUNCTUATION = new RegExp(`[^${WORD} -]`, 'gu');
const SEPARATORS = new RegExp(`[^${WORD}]+`, 'gu');

/** Follows mlx.xunit2rst to the letter, because users' test specifications hold the IDs that it makes. */
export function namingOf(run: TestRun, settings: Settings): Naming {
  const { suffix, variant } = settings;
  const chosen = givenPrefix(settings) || detectedPrefix(run);
  const type = settings.type ?? testTypeOf(chosen) ?? (run.root.suites.length > 0 ? 'unit' : 'integration');
  const statedType = settings.type ?? (TEST_PREFIX.test(chosen) ? type : undefined);
  const base = chosen || `${type.charAt(0).toUpperCase()}TEST_`;
  const stripped = stripEnd(suffix ? stripEnd(base, '-') + suffix : base, '_');
  const prefix = stripped.endsWith('-') ? stripped : `${stripped}-`;
  const warning = settings.prefix ? undefined : warningOnPrefix(chosen, run);
  if (suffix)
    return {
      type,
      statedType,
      warning,
      reportPrefix: prefix,
      testPrefix: `${stripEnd(prefix.replaceAll(suffix, ''), '_-')}-`,
    };
  return {
    type,
    statedType,
    warning,
    reportPrefix: variant ? `${stripEnd(prefix, '_-')}_${variant.id}-` : prefix,
    testPrefix: prefix,
  };
}

function givenPrefix({ prefix, trimSuffix }: Settings): string {
  return trimSuffix && prefix.endsWith('_-') ? `${stripEnd(prefix, '_-')}-` : prefix;
}

function detectedPrefix(run: TestRun): string {
  const [first = '', ...rest] = afterLastDot(topSuites(run).at(-1)?.name ?? '').split('-');
  return rest.length > 0 && PLAIN_WORD.test(first) ? `${first}-` : '';
}

function warningOnPrefix(prefix: string, run: TestRun): string | undefined {
  const isOfBuild = BUILD_WORD.test(prefix) || PLATFORMIO_SUITE.test(topSuites(run).at(-1)?.name ?? '');
  if (!prefix || !isOfBuild || TEST_PREFIX.test(prefix)) return undefined;
  return `The prefix ${prefix} comes from the name of a build, so the IDs change with the build. Set "prefix", such as to UTEST-.`;
}

/** The part of a short ID that follows the prefix. It is never empty. */
export function shortName(name: string): string {
  return convert(afterLastDot(name)) || convert(name) || shortHash(name);
}

/** All the words of a name, for qualified IDs and qualifiers. It may be empty. */
export function wholeName(name: string): string {
  return name.toUpperCase().replaceAll('&', ' AND ').replace(SEPARATORS, ' ').trim().replaceAll(' ', '_');
}

function convert(name: string): string {
  const upper = name.toUpperCase();
  if (/^[\w-]*$/.test(upper)) return upper;
  return collapseSpaces(upper)
    .replace(/ ?: ?/g, '-')
    .replaceAll('&', 'AND')
    .replace(PUNCTUATION, '')
    .replace(/ +/g, '_');
}

function afterLastDot(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}
