// What `xunit2rst why` prints of a requirement or a test.
import type { Outcome } from '../../assess/assessment.js';
import { groupBy, reach, unique } from '../../base/collections.js';
import { UserError } from '../../base/message.js';
import { capitalized, nearestName, withoutMiddle } from '../../base/text.js';
import type { Trace } from '../../core/judge/trace.js';
import type { Verdicts } from '../../core/judge/verdicts.js';
import { describePlace, relativePath } from '../../host/paths.js';
import { type Item, VERDICTS } from '../../model/item.js';
import type { Link } from '../../model/link.js';
import { describeRun, isMissingFrom, recordedAtOf, type Run } from '../../model/run.js';
import { statusOf, worstFirst } from '../../model/set-aside.js';
import { shortClass, shownName, type Test, withoutParameters } from '../../model/test.js';
import { deviationLines } from '../deviation-words.js';
import { firstLines } from '../long-lists.js';
import { placeOfRun } from '../shown-runs.js';
import { describeMissingTests, describeWait } from '../words/item-words.js';
import { describeSkipBesidePass, LEAVE_THE_SKIP_OUT, TRUST_PLAIN_LINKS, whatSettles } from '../words/open-words.js';
import { endingOf, reasonBesideEnding } from '../words/run-words.js';
import { headingOf, linesOfRewording, textLines } from './confirm-lines.js';
import { setAsideBeneath, setAsideLines } from './set-aside-lines.js';

const MAX_TREE_LINES = 200;
const MAX_DEPTH_SHOWN = 30;
const MAX_STEPS = 10;
const MAX_TESTS = 20;
const MAX_MESSAGE_LENGTH = 300;

/** Throws a `UserError` if nothing has that name. */
export function whyLines(asked: string, outcome: Outcome, workspace: string): string[] {
  const { trace } = outcome;
  const item = trace?.verdicts.itemOf(asked);
  // pytest prints tests/test_a.py::test_b for what its report calls tests.test_a.test_b.
  const name = asked.replace(/^(.*)\.py::([\w:]*)/, (_, file: string, rest: string) =>
    `${file}.${rest}`.replace(/[/\\]|::/g, '.'),
  );
  if (trace && item?.definition) return linesOfItem(item, trace, outcome, workspace);

  const byTest = groupBy(trace?.verdicts.runs ?? outcome.runs, ({ test }) => test);
  const tests = [...byTest].flatMap(([test, runs]) => (namesOf(test).includes(name) ? [runs] : []));
  if (tests.length > 0) {
    const sayMore = (more: number): string => `${more} more tests have that name. Put the class before it.`;
    const inLedger = outcome.ledger().runs.filter(({ test }) => namesOf(test).includes(name));
    return [
      ...firstLines(tests, MAX_TESTS, sayMore, (runs) => linesOfTest(runs, trace, workspace)),
      ...setAsideLines(inLedger, outcome),
      ...deviationLines(tests.flat().map((run) => outcome.deviations.ofRun(run))),
    ];
  }

  const items = trace?.verdicts.items ?? [];
  const ids = items.flatMap(({ id, definition, isGenerated }) => (definition && !isGenerated ? id : []));
  const names = unique([...ids, ...[...byTest.keys()].map((test) => withoutParameters(test.name))]);
  const nearest = nearestName(name, names) ?? names.find((other) => other.toLowerCase().includes(name.toLowerCase()));
  throw new UserError(
    `No item and no test is named ${asked}.`,
    nearest
      ? `Did you mean ${nearest}?`
      : `Run "xunit2rst status" to see ${trace ? 'the requirements' : 'what was found'}.`,
  );
}

function namesOf({ owner, name }: Test): string[] {
  const owners = [owner, owner.slice(owner.lastIndexOf('.') + 1), shortClass(owner)];
  return unique([name, withoutParameters(name)]).flatMap((own) => [
    own,
    shownName({ owner, name: own }),
    ...owners.flatMap((one) => [`${one}.${own}`, `${one}::${own}`]),
  ]);
}

function linesOfItem({ id, role }: Item, trace: Trace, outcome: Outcome, workspace: string): string[] {
  const { verdicts } = trace;
  const lines = [
    `${stateOf(id, verdicts).toUpperCase()} ${headingOf(id, trace, workspace)}`,
    ...textLines(id, trace),
    ...verdicts.idsAbove(id).map((above) => `Above it: ${describeItem(above, verdicts)}`),
  ];
  const ids = reach([id], (upper) => verdicts.idsBeneath(upper));
  if (role === 'withdrawn') lines.push('It is withdrawn, and takes no part.');
  else lines.push(...treeBeneath(id, trace, workspace), ...whatWouldVerify(id, [...ids], trace, workspace));

  const deviations = [...ids].flatMap((one) => [
    outcome.deviations.ofRequirement(one),
    ...verdicts.runsOn(one).map(({ run }) => outcome.deviations.ofRun(run)),
  ]);
  return [...lines, ...setAsideBeneath(ids, trace, outcome), ...deviationLines(deviations)];
}

function runsOn(ids: readonly string[], verdicts: Verdicts): Run[] {
  return unique(ids.flatMap((id) => verdicts.runsOn(id).map(({ run }) => run)));
}

function stateOf(id: string, verdicts: Verdicts): string {
  return verdicts.itemOf(id)?.role === 'withdrawn' ? 'withdrawn' : verdicts.verdictOf(id);
}

function describeItem(id: string, verdicts: Verdicts): string {
  return `${[id, verdicts.itemOf(id)?.definition?.caption].filter(Boolean).join(' ')}: ${stateOf(id, verdicts)}`;
}

/** The worst first. An item that is reached twice shows its tree once. */
function treeBeneath(start: string, { verdicts, details }: Trace, workspace: string): string[] {
  const lines: string[] = [];
  const seen = new Set([start]);
  function add(id: string, depth: number): void {
    const margin = '  '.repeat(depth);
    for (const run of worstFirst(runsOn([id], verdicts)).slice(0, MAX_TREE_LINES + 1))
      if (!isMissingFrom(run, 'test case')) lines.push(...linesOfRun(run, workspace, id).map((line) => margin + line));
    const rankOf = ({ item }: { item: Item }): number => VERDICTS.indexOf(verdicts.verdictOf(item.id));
    for (const { item, weakness } of verdicts.itemsBeneath(id).sort((left, right) => rankOf(left) - rankOf(right))) {
      const place = details.placeOfLink(item.id, id);
      const notes = [weakness, place && `linked at ${describePlace(place, workspace)}`].filter(Boolean).join(', ');
      if (!item.isGenerated) lines.push(margin + describeItem(item.id, verdicts) + (notes && ` (${notes})`));
      if (seen.has(item.id) || lines.length > MAX_TREE_LINES) continue;
      seen.add(item.id);
      if (depth < MAX_DEPTH_SHOWN) add(item.id, depth + Number(!item.isGenerated));
      else lines.push(`${margin}  Ask why ${item.id} for what lies deeper.`);
    }
  }
  add(start, 1);
  const shown = firstLines(lines, MAX_TREE_LINES, () => '  The rest is left out. The HTML report has it all.');
  return shown.length > 0 ? ['Beneath it:', ...shown] : [];
}

function linesOfRun(run: Run, workspace: string, linkedTo?: string): string[] {
  const place = isMissingFrom(run, 'source') ? '' : (placeOfRun(run, workspace)?.text ?? '');
  const link = run.links.find(({ to }) => to === linkedTo);
  const reason = withoutMiddle(reasonBesideEnding(run), MAX_MESSAGE_LENGTH);
  const lines = [`${describeRun(run)} ${endingOf(run)}${place && ` (${place})`}`];
  if (reason) lines.push(`  ${reason}`);
  if (link) lines.push(`  ${capitalized(describeLink(link, run, workspace))}.`);
  return lines;
}

function describeLink({ via, place, weakness }: Link, run: Run, workspace: string): string {
  const recordedAt = recordedAtOf(run);
  const report = recordedAt ? relativePath(workspace, recordedAt.file) : 'its report';
  const ways: Record<Link['via'], string> = {
    source: `at ${place && describePlace(place, workspace)}`,
    property: `by a property in ${report}`,
    tag: `by a tag in ${report}`,
    'bare tag': `by a tag in ${report}`,
    name: 'by its name',
    file: 'by the path of its file, which the test case holds',
    baseline: 'as it was in the baseline',
    record: `in ${report}`,
    'test case': 'by the name of its test case',
    suite: 'by its suite',
    'other test': 'as another test of its class or test case is',
    'other run': 'as another run of it is',
    lock: 'as it was when it was confirmed',
  };
  return `linked ${ways[via]}${weakness ? ` (${weakness})` : ''}`;
}

/** `beneath` holds the item too. */
function whatWouldVerify(id: string, beneath: string[], trace: Trace, workspace: string): string[] {
  const { verdicts } = trace;
  if (verdicts.verdictOf(id) === 'verified') return ['It is verified: every test beneath it has passed.'];
  const open = worstFirst(runsOn(beneath, verdicts)).filter((run) => statusOf(run) !== 'passed');
  const steps = [
    ...open.map((run) => {
      if (isMissingFrom(run, 'test case'))
        return `No result belongs to the test case ${run.caseId}. Run its test, or link a test to it.`;
      const ofPass = describeSkipBesidePass(run, trace, workspace);
      return `${describeRun(run)} ${ofPass ? `${ofPass}. ${LEAVE_THE_SKIP_OUT}` : `${whatSettles(run)}.`}`;
    }),
    ...beneath.flatMap((one) => {
      const isUntested = one === id && verdicts.verdictOf(id) === 'untested';
      const missing = verdicts.missingTestsOf(one) ?? (isUntested && { kind: 'any' as const });
      if (missing && missing.kind === 'behind plain links')
        return `${one} ${describeMissingTests(missing)}. ${TRUST_PLAIN_LINKS} Otherwise add a test that names ${one} itself.`;
      return missing ? `${one} ${describeMissingTests(missing)}, so add a test for it that passes.` : [];
    }),
    ...beneath
      .flatMap((one) => verdicts.waitOf(one) ?? [])
      .map((one) => [
        `${one.id} ${describeWait(one)}.`,
        ...linesOfRewording(one.rewording).map((line) => line.slice(2)),
      ]),
  ];
  const shown = firstLines(
    steps,
    MAX_STEPS,
    (more) => `${more} more such steps are needed.`,
    (step) => step,
  );
  return ['To be verified:', ...shown.map((step) => `  ${step}`)];
}

function linesOfTest(runs: readonly Run[], trace: Trace | undefined, workspace: string): string[] {
  const results = worstFirst(runs)
    .slice(0, MAX_TESTS)
    .flatMap((run) => linesOfRun(run, workspace));
  const linked = new Map(runs.flatMap((run) => run.links.map((link) => [link.to, describeLink(link, run, workspace)])));
  if (linked.size === 0) return [...results, '  It verifies nothing.'];
  if (!trace) return [...results, ...[...linked].map(([id, how]) => `  It verifies ${id} (${how}).`)];

  const { verdicts } = trace;
  const reached = reach(linked.keys(), (id) => verdicts.idsAbove(id));
  function describe(id: string): string {
    const item = verdicts.itemOf(id)?.definition ? describeItem(id, verdicts) : `${id}: not defined`;
    return `    ${item} (${linked.get(id) ?? 'through the items beneath it'})`;
  }
  const shown = [...reached].filter((id) => !verdicts.itemOf(id)?.isGenerated).slice(0, MAX_TREE_LINES);
  return [...results, '  It verifies:', ...shown.map(describe)];
}
