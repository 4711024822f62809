import path from 'node:path';
import { segmentsOf } from '../../../host/paths.js';
import type { ReportRow } from '../../../model/report-row.js';

/** The class and the name of a result. */
export type Names = Pick<ReportRow, 'className' | 'name'>;

/** How the names of a framework's tests appear in reports. */
export interface Naming {
  /** Whether the class of a result has the test's file or package, only the blocks around it, or may be anything. */
  classShows: 'home' | 'scope' | 'anything';
  /** Whether a result that has no class may be of this framework. Any may, if this is absent. */
  mayHaveNoClass?: (row: ReportRow) => boolean;
  /** Set where tests have free titles, so that one test's may be what another's section or parameter gives. */
  hasTitles?: boolean;
  /** Whether a report may leave out the blocks around a test. */
  mayOmitScope?: boolean;
  /** What its runners put after the name of a test, even if the source shows no parameters. */
  decoration?: RegExp;
  /** What follows the name of a test that has parameters. Without it, anything may that starts with a mark or a digit. */
  parameters?: RegExp;
  /** Whether a build tool such as CTest may put its own words around the whole name. */
  mayBeWrapped?: boolean;
  /** Gives what a result means, where a runner has rearranged its names. */
  rearranged?: (row: ReportRow) => Names[] | undefined;
}

/** Parameters in any brackets, or something after `@`, `:`, `/`, `$` or ` #`. */
export const USUAL_DECORATION = /^(?:\s*[[({<]|[@/$]|:(?!:)|\s+#)/;

/** A report may name a file with or without its extension. */
export function homesOfFile(file: string): string[][] {
  const { dir, name, base } = path.parse(file);
  const folders = segmentsOf(dir);
  return [
    [...folders, name],
    [...folders, base],
  ];
}
