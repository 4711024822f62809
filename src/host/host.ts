import type { RunFacts } from './run-facts.js';

/** What the core needs to know about where it runs. The front ends fill it in from their environment. */
export interface Host {
  /** Relative paths start here, and paths are shown relative to it. */
  workspace: string;
  /** Whether files may come from a stranger, so that what they point to must lie in the workspace. */
  confined: boolean;
  /** The environment of Mako templates; absent where templates are not allowed. */
  makoEnvironment?: NodeJS.ProcessEnv;
  /** Values that are blanked wherever a report holds them. */
  secrets: readonly string[];
  /** Asked only by a run that states its provenance. */
  gatherFacts(): RunFacts | Promise<RunFacts>;
  /** Told what the core is busy with. */
  onProgress?: (activity: string) => void;
}
