import { UsageError } from '../base/message.js';

/** What the core needs to know about where it runs. The front ends fill it in from their environment. */
export interface Host {
  /** Relative paths start here, and paths are shown relative to it. */
  workspace: string;
  /** Whether files may come from a stranger, so that what they point to must lie in the workspace. */
  confined: boolean;
  /** The environment of Mako templates; absent where templates are not allowed. */
  makoEnvironment?: NodeJS.ProcessEnv;
  /** The job's own tokens, which are blanked wherever a report holds them. */
  secrets: readonly string[];
  /** Other secrets, each in all its forms. One may look like a name or an ID, so they are blanked only in messages. */
  secretValues: readonly (readonly string[])[];
  /** Asked only by a run that states its provenance. */
  gatherFacts(): RunFacts | Promise<RunFacts>;
  /** Set outside CI, where a report may be left from before the last edit. */
  repositoryAtDesk?: () => Promise<Repository>;
  /** Told what the core is busy with. */
  onProgress?: (activity: string) => void;
}

/** The files of the workspace. All paths start at the workspace, and have `/`. */
export interface Repository {
  workspace: string;
  files: string[];
  /** Without those that git ignores, and without vendored ones. */
  ownFiles: string[];
  /** Absent outside a git repository, and in a folder that is itself ignored. */
  tracked?: Set<string>;
  onProgress: (activity: string) => void;
}

/** What only a front end knows of a run. */
export interface RunFacts {
  title: string;
  time: Date;
  repository?: string;
  commit?: string;
  commitUrl?: string;
  /** The merge of the commit with its base branch, if that is what was tested. */
  merge?: string;
  /** The commit that the docs were read from, if that is another. */
  docsCommit?: string;
  ref?: string;
  /** The git tags of the commit, if it has any. */
  tags?: string[];
  /** The files that differ from the commit, if anyone looked. */
  changedFiles?: string[];
  untrackedFiles?: string[];
  run?: { name: string; url: string };
}

/** Now, unless the variable of reproducible builds says otherwise. */
export function timeOfRun({ SOURCE_DATE_EPOCH: seconds }: NodeJS.ProcessEnv): Date {
  if (!seconds) return new Date();
  if (/^\d{1,11}$/.test(seconds)) return new Date(Number(seconds) * 1000);
  throw new UsageError(
    `Wrong value ${JSON.stringify(seconds)} for SOURCE_DATE_EPOCH: give whole seconds since 1970, or unset it.`,
  );
}
