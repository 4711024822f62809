import {
  allSuites,
  type ParsedReport,
  type ReportRow,
  type Suite,
  topSuiteOf,
  topSuites,
} from '../../model/report-row.js';

type Anchors = Map<Suite | ReportRow, string>;

/** The IDs that Robot Framework gives to the suites and tests of a run, such as `s1-s2-t3`. */
export function logAnchors(parsed: ParsedReport): Anchors {
  const roots = parsed.rootIsWrapper ? topSuites(parsed) : [parsed.root];
  return roots.some((root) => root.suites.length > 0) ? fromNesting(parsed, roots) : fromClassNames(parsed);
}

function fromNesting(parsed: ParsedReport, roots: Suite[]): Anchors {
  const anchors: Anchors = new Map(roots.map((root) => [root, 's1']));
  for (const suite of roots.flatMap(allSuites)) {
    suite.suites.forEach((child, index) => anchors.set(child, `${anchors.get(suite)}-s${index + 1}`));
  }
  const next = counters();
  for (const test of parsed.tests) anchors.set(test, next(`${anchors.get(test.suite) ?? 's1'}-t`));
  return anchors;
}

/** Before version 5, Robot Framework wrote one flat suite, and the nesting shows only in the class names. */
function fromClassNames(parsed: ParsedReport): Anchors {
  // In a flat report, mlx.xunit2rst links a suite to a test, and so do we.
  const anchors: Anchors = new Map(topSuites(parsed).map((suite, index) => [suite, `s1-t${index + 1}`]));
  const suiteAnchors = new Map<string, string>();
  const next = counters();
  let current = 's1';
  for (const test of parsed.tests) {
    const rootName = `${topSuiteOf(test.suite).name}.`;
    if (test.className.startsWith(rootName)) {
      current = 's1';
      for (const name of test.className.slice(rootName.length).split('.')) {
        const key = `${current} ${name}`;
        current = suiteAnchors.get(key) ?? next(`${current}-s`);
        suiteAnchors.set(key, current);
      }
    }
    anchors.set(test, next(`${current}-t`));
  }
  return anchors;
}

/** Appends 1 to a text the first time, 2 the second time, and so on. */
function counters(): (stem: string) => string {
  const used = new Map<string, number>();
  return (stem) => {
    const ordinal = (used.get(stem) ?? 0) + 1;
    used.set(stem, ordinal);
    return `${stem}${ordinal}`;
  };
}
