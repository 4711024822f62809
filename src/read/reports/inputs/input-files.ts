import path from 'node:path';
import { unique } from '../../../base/collections.js';
import { say } from '../../../base/message.js';
import { option } from '../../../config/mention.js';
import { LOCK_FILE, type Settings } from '../../../config/settings.js';
import type { OptionValues } from '../../../config/values.js';
import { faultOfPath, pathKey, realPath, relativePath, sharedFolder } from '../../../host/paths.js';
import type { Notice } from '../../../model/notice.js';
import { isFileOfVerdicts } from '../own-verdicts.js';

/** A file that a front end found. */
export interface FoundFile {
  path: string;
  /** Whether the user gave this very file, and not a wildcard or a folder. */
  isNamed: boolean;
  /** Why it must not be read, if so. */
  refusal?: Refusal;
}

export interface Refusal extends Notice {
  /** Whether it fails the run even with `fail-on-unreadable` off. */
  isFatal?: boolean;
}

/** A pattern, folder or file that the user gave, and what was found there. */
export interface Lookup {
  name: string;
  /** The folder from which the paths of its documents start. */
  base: string;
  files: FoundFile[];
  /** What to say if there are none. */
  ifEmpty: Notice;
}

export interface InputFile extends FoundFile {
  /** Its path below the base of the patterns, with `/`. It does not depend on where the checkout is. */
  name: string;
  /** Those of its group. */
  settings: Settings;
}

export interface Inputs {
  files: InputFile[];
  /** `input` is the last, and a file belongs to the first that gives it. */
  groups: { lookups: Lookup[]; settings: Settings }[];
  /** What the run reads and must not write over. A baseline is not among them: the run's results may replace it. */
  paths: string[];
  /** The files of our own verdicts that the lookups gave. They are no test results, and so are not among the files. */
  ownVerdicts: string[];
  /** Whether finding no report at all is an error, whatever the gates say. */
  needsReport: boolean;
}

/** How a front end finds reports. */
export interface Finder {
  ofInput(): Lookup[] | Promise<Lookup[]>;
  ofPatterns(patterns: string[]): Lookup[] | Promise<Lookup[]>;
  needsReport: boolean;
}

function confine(input: InputFile, workspace: string): void {
  const fault = faultOfPath(input.path, workspace, 'read');
  const message = `${relativePath(workspace, input.path)} ${fault}, where a project file may not read.`;
  if (fault) input.refusal ??= { message, cure: 'Exclude it with "!", or give it as a flag or an input.' };
}

/** Leaves a lookup with some of its files, and with what to say if that takes the last. */
function narrow(lookup: Lookup, files: FoundFile[], message: string, cure: string): void {
  if (files.length < lookup.files.length) lookup.ifEmpty = { message, cure };
  lookup.files = files;
}

function withoutVerdicts(lookups: Lookup[], ownVerdicts: readonly string[]): Lookup[] {
  const needed: Lookup[] = [];
  for (const lookup of lookups) {
    const isNamed = lookup.files[0]?.isNamed;
    const files = lookup.files.filter((file) => file.refusal ?? !ownVerdicts.includes(file.path));
    const message = `${lookup.name} gives only the verdicts that xunit2rst wrote, and those are no test results.`;
    narrow(lookup, files, message, 'Give the reports of your tests.');
    // A shell expands a pattern into single files. If our own file is among them, dropping it must not raise a gap.
    if (files.length > 0 || !isNamed) needed.push(lookup);
  }
  return needed.length > 0 ? needed : lookups;
}

function lookupsOfInput(
  values: OptionValues,
  settings: Settings,
  workspace: string,
  finder: Finder,
): Lookup[] | Promise<Lookup[]> {
  if (values.isOfFile('input')) return finder.ofPatterns(settings.input);
  if (!settings.hasSearchedReports) return finder.ofInput();
  const ifEmpty = {
    message: 'The search found no test report.',
    cure: say`Run the tests first, so that they write JUnit XML into the workspace, or name the reports with ${option('input')}.`,
  };
  if (settings.input.length === 0) return settings.hasInput ? [{ name: '.', base: workspace, files: [], ifEmpty }] : [];
  return settings.input.map((name) => {
    const file = path.resolve(workspace, name);
    return { name, base: path.dirname(file), files: [{ path: file, isNamed: true }], ifEmpty };
  });
}

/** The files of `input-groups` and `input`, each once. */
export async function gatherInputs(
  values: OptionValues,
  settings: Settings,
  workspace: string,
  finder: Finder,
): Promise<Inputs> {
  const groups: Inputs['groups'] = [];
  if (values.isGiven('input-groups')) {
    // Other runs are spared loading the YAML parser.
    const { readInputGroups } = await import('../../../config/input-groups.js');
    for (const group of readInputGroups(values, workspace))
      groups.push({ lookups: await finder.ofPatterns(group.patterns), settings: group.settings });
  }
  groups.push({ lookups: await lookupsOfInput(values, settings, workspace, finder), settings });

  const found = groups.flatMap(({ lookups }) => lookups.flatMap((lookup) => lookup.files));
  const ownVerdicts = unique(found.flatMap((file) => (file.refusal ? [] : file.path))).filter(isFileOfVerdicts);
  for (const group of groups) group.lookups = withoutVerdicts(group.lookups, ownVerdicts);

  const files = new Map<string, InputFile>();
  for (const group of groups) {
    // Groups whose documents share a folder keep the parts of their paths that tell them apart.
    const neighbours = groups.filter((other) => other.settings.groupFolder === group.settings.groupFolder);
    const bases = neighbours.flatMap(({ lookups }) => lookups.map(({ base }) => base));
    const base = bases.length > 0 ? sharedFolder(bases) : workspace;
    for (const lookup of group.lookups) {
      const own = lookup.files.flatMap((file) => {
        const key = pathKey(realPath(file.path));
        const input = files.get(key) ?? { ...file, name: relativePath(base, file.path), settings: group.settings };
        files.set(key, input);
        if (values.isOfFile(group.settings === settings ? 'input' : 'input-groups')) confine(input, workspace);
        input.isNamed ||= file.isNamed;
        return input.settings === group.settings ? input : [];
      });
      narrow(lookup, own, `An earlier group has all the files of ${lookup.name}.`, 'Make its patterns narrower.');
    }
  }
  const reports = [...files.values()];
  const { docs, conf, traceConfig, projectFile } = settings;
  const confPy = docs && path.join(conf || docs, 'conf.py');
  const others = [docs, conf, confPy, traceConfig, projectFile, LOCK_FILE, values.text('input-groups')].filter(Boolean);
  const paths = [...reports.map((file) => file.path), ...others];
  return { files: reports, groups, paths, ownVerdicts, needsReport: finder.needsReport || settings.hasSearchedReports };
}
