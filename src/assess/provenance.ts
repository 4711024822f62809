import { createHash } from 'node:crypto';
import path from 'node:path';
import { unique } from '../base/collections.js';
import { blankSecrets, compareText } from '../base/text.js';
import { VERSION } from '../base/version.js';
import { LOCK_FILE } from '../config/settings.js';
import type { Host } from '../host/host.js';
import { pathKey, relativePath, statIfAny } from '../host/paths.js';
import { fileBytes } from '../host/read.js';
import type { Assessment, Provenance, HashedFile } from './assessment.js';

/** To be asked before anything is written, since a run may replace its baseline. `outputs` is what it will write. */
export async function provenanceOf(assessment: Assessment, outputs: string[], host: Host): Promise<Provenance> {
  const { inputs, settings, workspace, project, sources } = assessment;
  const resolve = (file: string): string => path.resolve(workspace, file);
  const shown = (file: string): string => relativePath(workspace, file);
  const described = (kind: HashedFile['kind'], files: readonly string[] = []): HashedFile[] =>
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
  const options = [...settings.deciding, ...(project?.rules.stated ?? [])];
  const ownFiles = [settings.projectFile, settings.traceConfig, settings.docs && settings.heedsLock ? LOCK_FILE : ''];
  const testSources = sources?.all.flatMap(({ links }) => links.flatMap(({ place }) => place?.file ?? []));
  return {
    ...facts,
    changedFiles: changedFiles && without([...changedFiles, ...added], outputs).map(shown),
    version: VERSION,
    options: options.map(([name, value]) => [name, blankSecrets(value, host.secrets)]),
    inputs: [
      ...described('report', reports),
      ...described('settings', existing(...ownFiles, new Map(options).get('input-groups') ?? '')),
      ...described('baseline', existing(settings.baseline)),
      ...described('docs', project?.docs.files),
      ...described('test source', testSources),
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
