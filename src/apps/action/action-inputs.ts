import { homedir } from 'node:os';
import * as core from '@actions/core';
import { escapeRegex } from '../../base/text.js';
import { readSettings, type Settings } from '../../config/settings.js';
import { type OptionName, optionNamed } from '../../config/table.js';
import { type ActionOptions, OptionValues, pathLines, readActionOptions } from '../../config/values.js';
import { defaultTitle } from '../../config/variant.js';
import { literalPattern } from '../../host/patterns.js';
import { completeOptions, searchIn } from '../../read/project/complete-options.js';
import { withProjectFile } from '../../read/project/open-project-file.js';
import type { Finder } from '../../read/reports/inputs/input-files.js';
import { lookupsOfPatterns } from '../../read/reports/inputs/pattern-lookups.js';
import type { Environment } from './environment.js';
import { info } from './log.js';

export interface ActionInputs {
  values: OptionValues;
  settings: Settings;
  publishing: ActionOptions & { title: string };
}

/** Under these events the job has secrets, and its workspace may hold a stranger's files. */
const EVENTS_WITH_STRANGERS = ['pull_request_target', 'workflow_run'];

export async function readInputs({ workspace, givenWorkspace, eventName }: Environment): Promise<ActionInputs> {
  // A path such as ${{ github.workspace }}/build must lie in the workspace also where that is a symbolic link.
  const link = new RegExp(`(?<![^\\s!'"])${escapeRegex(givenWorkspace)}(?![^\\s'"/\\\\])`, 'g');
  const inWorkspace = (text: string): string => text.replace(link, () => workspace);
  const given = new OptionValues('action', (name) => inWorkspace(core.getInput(name)));
  const finder = actionFinder(given.text('input'), workspace);
  const stated = await withProjectFile(given, workspace, finder, !EVENTS_WITH_STRANGERS.includes(eventName));
  const values = await completeOptions(
    stated,
    searchIn(workspace, info, () => undefined),
  );
  const settings = readSettings(values);
  const { variant } = settings;

  // The runner passes a default as if the user had written it, so only the value shows that it is one.
  const isDefault = (name: OptionName): boolean => values.text(name) === optionNamed(name)?.default;
  const { artifactName, ...options } = readActionOptions(values);
  const publishing = {
    ...options,
    title: isDefault('title') ? defaultTitle(variant) : settings.title,
    artifactName: variant && isDefault('artifact-name') ? `${artifactName}-${variant.slug}` : artifactName,
    commitBranch: options.commitBranch.replace(/^refs\/heads\//, ''),
  };
  return { values, settings, publishing };
}

export function actionFinder(input: string, workspace: string): Finder {
  const ofPatterns: Finder['ofPatterns'] = (lines) => lookupsOfPatterns(lines.map(plainLine), workspace, true);
  return { ofInput: () => ofPatterns(pathLines(input)), ofPatterns, needsReport: false };
}

/** As in other actions, `~` is the home folder, a space may follow a `!`, and a second `!` takes the first back. */
function plainLine(line: string): string {
  return line
    .replace(/^(!\s*!\s*)+/, '')
    .replace(/^!\s+/, '!')
    .replace(/(?<=^!?)~(?=$|[/\\])/, () => literalPattern(homedir()));
}
