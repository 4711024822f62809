import { createHash } from 'node:crypto';
import path from 'node:path';
import { unique } from '../base/collections.js';
import { blankSecrets, compareText } from '../base/text.js';
import { VERSION } from '../base/version.js';
import { LOCK_FILE, type Settings } from '../config/settings.js';
import type { Host, RunFacts } from '../host/host.js';
import { pathKey, relativePath, statIfAny } from '../host/paths.js';
import { fileBytes } from '../host/read.js';
import type { Inputs } from '../read/reports/inputs/input-files.js';

/** Where the evidence of a run comes from. Its paths start at the workspace. */
export interface Provenance extends RunFacts {
  version: string;
  options: [name: string, value: string][];
  inputs: Input[];
}

interface Input {
  file: string;
  kind: 'report' | 'settings' | 'baseline' | 'docs' | 'test source';
  /** Null for what cannot be read again, such as a pipe. */
  sha256: string | null;
}

/** To be asked before anything is written, since a run may replace its baseline. `outputs` is what it will write. */
export async function provenanceOf(
  inputs: Inputs,
  read: { files: readonly string[]; testSources: readonly string[]; rules: readonly [key: string, value: string][] },
  outputs: readonly string[],
  settings: Settings,
  host: Host,
): Promise<Provenance> {
  const { workspace, secrets } = host;
  const resolve = (file: string): string => path.resolve(workspace, file);
  const shown = (file: string): string => relativePath(workspace, file);
  const described = (kind: Input['kind'], files: readonly string[]): Input[] =>
    unique(files.map(resolve))
      .map((file) => ({ file: shown(file), kind, sha256: sha256Of(file) }))
      .sort((left, right) => compareText(left.file, right.file));
  const existing = (...files: string[]): string[] => files.filter((file) => statIfAny(resolve(file))?.isFile());

  const { changedFiles, untrackedFiles = [], ...facts } = await host.gatherFacts();
  const reports = inputs.files.flatMap(({ path: file, refusal }) => (refusal ? [] : file));
  const without = (files: string[], expected: readonly string[]): string[] => {
    const keys = new Set(expected.map((file) => pathKey(resolve(file))));
    return files.filter((file) => !keys.has(pathKey(file)));
  };
  // A new report is expected, and is no change to the working tree. An edit to a report that git tracks is one.
  const added = without(untrackedFiles, [...reports, settings.baseline]);
  const options = [...settings.deciding, ...read.rules];
  return {
    ...facts,
    changedFiles: changedFiles && without([...changedFiles, ...added], outputs).map(shown),
    version: VERSION,
    options: options.map(([name, value]) => [name, blankSecrets(value, secrets)]),
    inputs: [
      ...described('report', reports),
      ...described(
        'settings',
        existing(
          settings.projectFile,
          settings.traceConfig,
          settings.docs && settings.heedsLock ? LOCK_FILE : '',
          new Map(options).get('input-groups') ?? '',
        ),
      ),
      ...described('baseline', existing(settings.baseline)),
      ...described('docs', read.files),
      ...described('test source', read.testSources),
    ],
  };
}

function sha256Of(file: string): string | null {
  if (!statIfAny(file)?.isFile()) return null;
  try {
    const hash = createHash('sha256');
    for (const chunk of fileBytes(file)()) hash.update(chunk);
    return hash.digest('hex');
  } catch {
    // The run says why, as a gap.
    return null;
  }
}
