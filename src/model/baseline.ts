import type { Message } from '../base/message.js';
import type { Verdict, Wording } from './item.js';
import type { Result } from './report-row.js';
import type { Recorded, Run } from './run.js';

/** What an earlier results file says. */
export interface Baseline {
  /** How the user knows it: a commit or a file. */
  label: string;
  url?: string;
  /** With those that were missing from that run because of a gap. */
  runs: Recorded[];
  absent: Set<Run>;
  /** The test cases and reviews that only the docs knew. */
  runsInDocs: Recorded[];
  /** The linked tests that had a source and no result. */
  unreported: { run: Recorded; sourceKey: string }[];
  /** From release 1.0, which knew only these of its tests. */
  items?: OldItem[];
  requirements: Map<string, { verdict: Verdict; hash?: string }>;
  /** For each item, those to which it passed its evidence on. */
  supports: Map<string, string[]>;
  /** Releases before 1.2 stored none of the following. */
  wordings: Map<string, StoredWording>;
  rules?: Rule[];
  /** A hash of each block of the lock, by its item. */
  confirmed: Map<string, string>;
}

/** What a requirement or a handwritten test case said. */
export interface StoredWording extends Pick<Wording, 'caption' | 'text' | 'criteria'> {
  id: string;
  isTestCase?: true;
  /** Absent if it shows none, and in the files of release 1.2. */
  files?: string;
  attributes: Record<string, string>;
}

/** A gate, an option or a rule that was in force. A list is stored as one rule for each entry. */
export interface Rule {
  key: string;
  value: string;
  /** Set if it came from a flag or an input, and not from a file. */
  isFlag?: true;
}

export interface OldItem {
  id: string;
  name: string;
  result: Result;
  testCase: string;
}

export interface NoBaseline {
  why: Message;
  /** Set if that is the user's mistake. */
  isError?: boolean;
  /** Set if an earlier run should have left one. */
  isDue?: boolean;
}
