// What a report says of the build that it tested, and of when.
import { firstAnswer, unique } from '../../base/collections.js';
import type { Settings } from '../../config/settings.js';
import { ancestry, type Property, type ReportRow } from '../../model/report-row.js';
import { MILLISECONDS_A_DAY } from '../../model/rules.js';
import type { Stamp } from '../../model/run.js';

/** A board without a clock starts in 1970, 1980 or 2000. */
const EARLIEST_TIME = Date.UTC(2001, 0, 2);
/** ISO 8601 with or without its separators, and the like. The name of a zone may follow. */
const YEAR_FIRST =
  /^(\d{4})[-/]?(\d\d)[-/]?(\d\d)(?:[T ](\d\d):?(\d\d)(?::?(\d\d))?(?:[.,]\d+)? ?(?:([+-]\d\d):?(\d\d)?|[A-Z]{1,5})?(?:\[.*\])?)?$/;
const SECONDS_SINCE_1970 = /^\d{10}(\.\d+)?$/;
const MILLISECONDS_SINCE_1970 = /^\d{13}$/;

/** Only what the settings ask for, since a stored time would change the RST in every run. */
export function stampOf(row: ReportRow, { testedBuild, maxAge }: Settings): Stamp {
  let build: Stamp['build'];
  for (const [name, wanted] of testedBuild) {
    const value = propertyOf(row, name, wanted);
    if (value) build = { ...build, [name]: value };
  }
  return { build, time: maxAge ? timeOf(row) : undefined };
}

/**
 * The nearest suite that has it counts. If that has several values, so has the test. The test's own property counts only
 * if no suite has one, as under pytest-xdist, which loses the properties of a suite.
 */
function propertyOf(row: ReportRow, name: string, wanted: string): string | undefined {
  // Another value than the user's own is published, so it must not hold a secret.
  const valueOf = ({ value, shown = value }: Property): string => (value.trim() === wanted ? wanted : shown.trim());
  return firstAnswer([...ancestry(row.suite).reverse(), row], ({ properties }) => {
    const named = properties.filter((property) => property.name.trim().toLowerCase() === name);
    return unique(named.map(valueOf)).join(', ') || undefined;
  });
}

/** When a test ran, in ISO 8601, if its report gives a time that can be believed. */
export function timeOf(row: ReportRow): string | undefined {
  return firstAnswer([row, ...ancestry(row.suite).reverse()], ({ time }) => (time ? believableTime(time) : undefined));
}

/** A time without an offset is taken for UTC, and so may lie up to a day ahead. */
function believableTime(written: string): string | undefined {
  const time = parseTime(written.trim());
  const isBelievable = time >= EARLIEST_TIME && time <= Date.now() + MILLISECONDS_A_DAY;
  return isBelievable ? `${new Date(time).toISOString().slice(0, 19)}Z` : undefined;
}

function parseTime(written: string): number {
  if (SECONDS_SINCE_1970.test(written)) return Number(written) * 1000;
  if (MILLISECONDS_SINCE_1970.test(written)) return Number(written);
  const [, year, month, day, hour = '00', minute = '00', second = '00', zoneHours = '+00', zoneMinutes = '00'] =
    YEAR_FIRST.exec(written) ?? [];
  if (year) return Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}${zoneHours}:${zoneMinutes}`);
  const hasMonthAndYear = /\b[A-Z][a-z]{2}\b/.test(written) && /\b\d{4}\b/.test(written);
  if (!hasMonthAndYear) return NaN;
  // JavaScript knows only a few zones by their names, and not CET.
  return Date.parse(written) || Date.parse(written.replace(/\b[A-Z]{3,5}\b/, 'UTC'));
}
