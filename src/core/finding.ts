// What the core finds. A finding holds its subject and its data, and gets its words in write/words/.
import type { NoBaseline } from '../model/baseline.js';
import type { DeadLink, IdleLink } from '../model/item.js';
import type { Link } from '../model/link.js';
import type { Labels } from '../model/linked-test.js';
import type { Gap, GapKind, Problem } from '../model/notice.js';
import type { Place } from '../model/place.js';
import type { Result } from '../model/report-row.js';
import type { AppliedDeviation, DeviationSubject, Selection, TrialRules } from '../model/rules.js';
import type { Executed, Origin, Run, Stored } from '../model/run.js';
import { type OtherBuild, REASONS } from '../model/set-aside.js';
import type { Test, TestType } from '../model/test.js';
import type { Trace } from './judge/trace.js';

type WithCodes<Data> = { [Code in keyof Data]: { code: Code } & Data[Code] }[keyof Data];

/** A gap that follows from setting something aside. `REASONS` gives its kind. */
type GapOfReason = WithCodes<{
  'lost its link': { subject: Executed | Stored };
  'not told apart': { subject: Run; places: Place[] };
  'other build': { subject: File; builds: OtherBuild[] };
  'unknown ID': { subject: Run; id: string; nearest?: string };
  'mistyped relation': { subject: DeadLink; meant: string };
  'ignored relation': { subject: string; links: [from: string, to: string][]; supports: string[] };
  'left-out relation': { subject: string; links: IdleLink[] };
  'computed relation': { subject: string; links: IdleLink[] };
  'above no test': { subject: Labels };
  'on no test': { subject: Labels; block: string };
  'unread language': { subject: Labels };
  'unknown label': { subject: Labels; result: Result };
  'vanished report': { subject: File; runs: Run[] };
}>;

/** Here nothing is set aside, but what counts may not mean what it seems to. */
type GapOfContext = WithCodes<{
  'shared test case': { subject: ItemId; tests: string[] };
  'several test cases': { subject: Executed; ids: ItemId[] };
  'unstated build': { subject: File; properties: string[] };
  undated: { subject: File[] };
  'possible link': { subject: Advice };
  callback: { subject: Place };
  'untraced page': { subject: File; runs: Run[] };
  'idle rule': { subject: Selection; key: 'required-tests' | 'required-parents' };
  'no baseline': { subject: NoBaseline; unverified: number };
}>;

export type GapFinding = (GapOfReason | GapOfContext) & { isCertain: boolean };

const KINDS_OF_CONTEXT: Record<GapOfContext['code'], GapKind> = {
  'shared test case': 'shared-test-case',
  'several test cases': 'ambiguous-test',
  'unstated build': 'other-build',
  undated: 'undated',
  'untraced page': 'lost-link',
  'possible link': 'lost-link',
  callback: 'ignored-relation',
  'idle rule': 'idle-rule',
  'no baseline': 'no-baseline',
};

export function kindOfGap({ code }: GapFinding): GapKind {
  return code in REASONS ? REASONS[code as GapOfReason['code']].gap : KINDS_OF_CONTEXT[code as GapOfContext['code']];
}

export type ProblemFinding = WithCodes<{
  'undefined item': { subject: Run; link: Link };
  'outdated link': { subject: Run; link: Link };
  'no parent': { subject: ItemId; rule: Selection; place: Place };
}>;

export type Advice = WithCodes<{
  'fits several': { subject: Test; ids: ItemId[] };
  'guessed prefix': { subject: string; runs: Run[] };
  'guessed type': { subject: Origin; type: TestType; ids: ItemId[] };
  'unread property': { subject: string; ids: ItemId[] };
  'unread label': { subject: Labels };
  'computed links': { subject: Place[] };
  'too old': { subject: File; runs: (Executed | Stored)[]; maxAge: number };
  'no requirement selected': { subject: Selection; informative: ItemId[] };
  'no item selected': { subject: Selection };
  'misspelt variant': { subject: string; meant: string };
  'no types': object;
  'not in the lock': { subject: ItemId[] };
  'code not checked': { subject: ItemId[] };
  'better rules': { subject: TrialRules; gain: number; hasVerdicts: boolean };
  'untested code': { subject: ItemId[]; heldBack: number };
  'idle deviation': { subject: AppliedDeviation };
  'placeholder reason': { subject: AppliedDeviation };
}>;

/** Why a gate fails the run. */
export type GateFinding = WithCodes<{
  'failed tests': { subject: Run[]; hasExcused: boolean };
  'failures in docs': { subject: Run[] };
  'trace problems': { subject: Problem[] };
  'too few verified': { subject: Trace; least: number };
  'unknown share': { subject: Gap[] };
  unverified: Unverified;
  'unknown verdicts': { subject: Gap[] };
  gaps: { subject: Gap[] };
  regressions: { subject: Regressions; hasBaseline: boolean };
}>;

/** The requirements that are open without a deviation, and what holds them back. */
export interface Unverified {
  subject: ItemId[];
  runs: Run[];
  waiting: ItemId[];
  /** The items that lack a test. */
  lacking: ItemId[];
}

/** What got worse, and no deviation covers. */
export interface Regressions {
  /** The IDs of requirements, and then the names of tests. */
  names: string[];
  /** What the deviations would name that accept them all. */
  subjects: DeviationSubject[];
  /** The items among their causes that lack nothing but a confirmation. */
  waiting: string[];
  /** Whether a confirmation would settle them all. */
  onlyWaits: boolean;
  /** The failed tests that were deleted or unlinked. */
  dropped: Run[];
}

type File = string;
type ItemId = string;
