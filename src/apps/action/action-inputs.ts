import * as core from '@actions/core';
import { escapeRegex } from '../../base/text.js';
import { readSettings, type Settings } from '../../config/settings.js';
import { type OptionName, optionNamed } from '../../config/table.js';
import { type ActionOptions, readActionOptions } from '../../config/typed-options.js';
import { OptionValues } from '../../config/values.js';
import { defaultTitle } from '../../config/variant.js';
import { withProjectFile } from '../../read/project/open-project-file.js';
import type { Environment } from './environment.js';
import { actionFinder } from './find-reports.js';

export interface Publishing extends Omit<ActionOptions, 'allowMako' | 'retentionDays'> {
  title: string;
  retentionDays?: number;
}

export interface ActionInputs {
  values: OptionValues;
  allowMako: boolean;
  settings: Settings;
  publishing: Publishing;
}

/** Under these events the job has secrets, and its workspace may hold a stranger's files. */
const EVENTS_WITH_STRANGERS = ['pull_request_target', 'workflow_run'];

export async function readInputs({ workspace, givenWorkspace, eventName }: Environment): Promise<ActionInputs> {
  // A path such as ${{ github.workspace }}/build must lie in the workspace also where that is a symbolic link.
  const link = new RegExp(`(?<![^\\s!'"])${escapeRegex(givenWorkspace)}(?![^\\s'"/\\\\])`, 'g');
  const inWorkspace = (text: string): string => text.replace(link, () => workspace);
  const given = new OptionValues('action', (name) => inWorkspace(core.getInput(name)));
  const finder = actionFinder(given.text('input'), workspace);
  const values = await withProjectFile(given, workspace, finder, !EVENTS_WITH_STRANGERS.includes(eventName));
  const settings = readSettings(values);
  const { variant } = settings;

  // The runner passes a default as if the user had written it, so only the value shows that it is one.
  const isDefault = (name: OptionName): boolean => values.text(name) === optionNamed(name)?.default;
  const { allowMako, artifactName, ...options } = readActionOptions(values);
  const publishing: Publishing = {
    ...options,
    title: isDefault('title') ? defaultTitle(variant) : settings.title,
    artifactName: variant && isDefault('artifact-name') ? `${artifactName}-${variant.slug}` : artifactName,
    retentionDays: Number(options.retentionDays) || undefined,
    commitBranch: options.commitBranch.replace(/^refs\/heads\//, ''),
  };
  return { values, allowMako, settings, publishing };
}
