/** What the table of options may say about an option. */
export interface Columns {
  short?: string;
  /** Names the value in the help, where `...` lets one flag take several. Without one or choices, it is a boolean. */
  value?: string;
  /** The first is the default. */
  choices?: readonly string[];
  /** Without this, a text must be a single line. */
  accepts?: readonly [pattern: RegExp, inWords: string] | 'any text';
  /** It takes several lines, and in the project file also a list. This says what a repeated flag gives. */
  list?: 'of all flags' | 'of the last flag';
  /** It names files, which a project file must keep in the workspace. Among patterns, a `!` excludes. */
  path?: 'read' | 'patterns' | 'written';
  /** If the project file sets it, the docs and the sources of tests may not lead out of the workspace by a link. */
  confines?: true;
  /** Where it differs between the front ends, this is the action's. Without one, a boolean is false. */
  default?: string;
  commandDefault?: string;
  /** A default that GitHub computes. */
  workflowDefault?: { expression: string; inWords?: string };
  /** It is refused without that option. A gate on a trace that is never made, for one, could never fail. */
  needs?: 'docs' | 'log';
  actionOnly?: true;
  /** A pull request can change the project file, so that cannot choose what the run is or what it is compared with. */
  notInFile?: true;
  /** It wins an abbreviation that a later flag shares, as each flag with a short form does. */
  keepsAbbreviations?: true;
  /** Its shortest abbreviation, where a shorter one already means an earlier flag. */
  shortestName?: string;
  /** A group of `input-groups` may set it. The number is its place where a message lists those keys. */
  inGroup?: number;
  /** It can change the evidence or the conclusion. The number is its place in the provenance and in stored rules. */
  deciding?: number;
  /** It is a gate that is compared with the baseline's even as a flag, and this change of it lets more through. */
  looserWhen?: 'turned off' | 'lowered' | 'added to';
  /** It is deprecated in favour of that option. */
  replacedBy?: 'type';
  help: string;
  commandHelp?: string;
}
