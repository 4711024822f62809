// How mlx.xunit2rst chooses the type of a report and the prefix of its IDs.
import { stripEnd, WORD } from '../../base/python/strings.js';
import type { Settings } from '../../config/settings.js';
import { afterLastDot, type Naming } from '../../model/case-id.js';
import { type ParsedReport, topSuites } from '../../model/report-row.js';
import { markOf, testTypeOf, typeMarkedBy } from '../../model/test.js';

const PLAIN_WORD = new RegExp(`^[${WORD}]*$`, 'u');

export function namingOf(parsed: ParsedReport, settings: Settings): Naming {
  const { suffix, variant } = settings;
  const guessedPrefix = settings.prefix ? undefined : prefixOfSuiteName(parsed);
  const chosen = guessedPrefix ?? givenPrefix(settings);
  const typeWithoutPrefix = settings.type ?? (parsed.root.suites.length > 0 ? 'unit' : 'integration');
  const type = settings.type ?? testTypeOf(chosen) ?? typeWithoutPrefix;
  const namesType = guessedPrefix ? typeMarkedBy(chosen) !== undefined : /^[UIQ]TEST/.test(chosen);
  const known = { type, statedType: settings.type ?? (namesType ? type : undefined), typeWithoutPrefix, guessedPrefix };

  const base = chosen || `${markOf(type)}_`;
  const stripped = stripEnd(suffix ? stripEnd(base, '-') + suffix : base, '_');
  const prefix = stripped.endsWith('-') ? stripped : `${stripped}-`;
  if (suffix)
    return { ...known, reportPrefix: prefix, testPrefix: `${stripEnd(prefix.replaceAll(suffix, ''), '_-')}-` };
  return { ...known, reportPrefix: variant ? `${stripEnd(prefix, '_-')}_${variant.id}-` : prefix, testPrefix: prefix };
}

function givenPrefix({ prefix, trimSuffix }: Settings): string {
  return trimSuffix && prefix.endsWith('_-') ? `${stripEnd(prefix, '_-')}-` : prefix;
}

function prefixOfSuiteName(parsed: ParsedReport): string | undefined {
  const [first = '', ...rest] = afterLastDot(topSuites(parsed).at(-1)?.name ?? '').split('-');
  return rest.length > 0 && PLAIN_WORD.test(first) ? `${first}-` : undefined;
}
