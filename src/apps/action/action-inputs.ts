import * as core from '@actions/core';
import { escapeRegex } from '../../base/text.js';
import { readSettings, type Settings } from '../../config/settings.js';
import { type OptionName, OPTIONS } from '../../config/table.js';
import { OptionValues } from '../../config/values.js';
import { defaultTitle } from '../../config/variant.js';
import { withProjectFile } from '../../read/project/open-project-file.js';
import type { Environment } from './environment.js';
import { actionFinder } from './find-reports.js';

export interface Publishing {
  title: string;
  summary: boolean;
  annotations: boolean;
  upload: boolean;
  artifactName: string;
  retentionDays?: number;
  commit: boolean;
  commitBranch: string;
  commitMessage: string;
  compare: boolean;
  comment: boolean;
  commentOn: 'always' | 'attention';
  checkRun: boolean;
  token: string;
}

export interface ActionInputs {
  values: OptionValues;
  allowMako: boolean;
  settings: Settings;
  publishing: Publishing;
}

/** What `git check-ref-format --branch` accepts. */
const BRANCH_NAME = /^(?![-./]|.*(?:\.\.|\/\/|\/\.|@\{|\.lock(?:\/|$)|[./]$))[^\x00-\x20\x7f~^:?*[\\]+$/;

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
  const isDefault = (name: OptionName): boolean =>
    values.text(name) === OPTIONS.find((option) => option.name === name)?.default;
  const artifactName = values.matching('artifact-name', /^[^":<>|*?\\/\r\n]+$/, 'a name without " : < > | * ? \\ /');
  const publishing: Publishing = {
    title: isDefault('title') ? defaultTitle(variant) : values.line('title'),
    summary: values.boolean('summary'),
    annotations: values.boolean('annotations'),
    upload: values.boolean('upload'),
    artifactName: variant && isDefault('artifact-name') ? `${artifactName}-${variant.slug}` : artifactName,
    retentionDays: Number(values.matching('retention-days', /^\d{1,3}$/, 'a whole number of days')) || undefined,
    commit: values.boolean('commit'),
    commitBranch: values.matching('commit-branch', BRANCH_NAME, 'a valid branch name').replace(/^refs\/heads\//, ''),
    commitMessage: values.text('commit-message'),
    compare: values.boolean('compare'),
    comment: values.boolean('comment'),
    commentOn: values.choice('comment-on', ['always', 'attention']),
    checkRun: values.boolean('check-run'),
    token: values.text('token'),
  };
  return { values, allowMako: values.boolean('allow-mako'), settings, publishing };
}
