import path from 'node:path';
import { ContentError, systemCause, UserError } from '../../../base/message.js';
import { blankSecrets } from '../../../base/text.js';
import { isCodePageGuessed } from '../../../host/encoding.js';
import type { Host } from '../../../host/host.js';
import { isInside, realPath, relativePath, statIfAny } from '../../../host/paths.js';
import { fileBytes } from '../../../host/read.js';
import { parseYamlMapping, readYamlText, type YamlPair } from '../../../host/yaml.js';
import type { Notice } from '../../../model/notice.js';
import { renderMako } from './mako.js';

const CONTENT_EXTENSION = /\.ya?ml(\.mako)?$/i;
const TEMPLATE_EXTENSION = /\.ya?ml\.mako$/i;

export interface ContentFile {
  file: string;
  shownPath: string;
  entries: YamlPair[];
  warnings: Notice[];
}

/** Loads the content file that a report names, relative to that report. */
export function loadContentFile(named: string, report: string, host: Host): ContentFile {
  const file = path.resolve(path.dirname(report), named.replaceAll('\\', '/'));
  const shownPath = relativePath(host.workspace, file);
  const refusal = (fault: string, cure: string): UserError =>
    new UserError(`its content file ${shownPath} ${fault}.`, cure);
  // The report may come from a fork, and must not pull a file of the runner into what we publish.
  if (host.confined && !isInside(realPath(host.workspace), realPath(file)))
    throw refusal('lies outside the workspace', 'Move it into the workspace.');
  if (host.confined && !CONTENT_EXTENSION.test(realPath(file)))
    throw refusal('is refused', 'Name a .yml, .yaml, .yml.mako or .yaml.mako file.');
  if (statIfAny(file)?.isFile() === false) throw refusal('is not a regular file', 'Name a YAML file.');
  try {
    const text = TEMPLATE_EXTENSION.test(file) ? render(file, report, host) : readYamlText(file);
    const guess = { message: `${shownPath} is not UTF-8, and was read as Windows-1252.`, cure: 'Save it as UTF-8.' };
    const entries = parseYamlMapping(blankSecrets(text, host.secrets));
    return { file, shownPath, entries, warnings: isCodePageGuessed(fileBytes(file)) ? [guess] : [] };
  } catch (error) {
    if (error instanceof ContentError)
      throw new UserError(`in its content file ${error.findingIn(shownPath)}`, error.cure);
    const cure = 'Correct the "xunit2rst content file" property, whose path starts at the report\'s folder.';
    throw refusal(`cannot be read: ${systemCause(error)}`, cure);
  }
}

function render(template: string, report: string, { workspace, makoEnvironment }: Host): string {
  if (!makoEnvironment) {
    throw new ContentError('a Mako template runs Python code.', 'If you trust it, set "allow-mako: true".');
  }
  const job = {
    text: readYamlText(template),
    template: path.relative(workspace, template),
    input: path.relative(workspace, report),
  };
  return renderMako(job, workspace, makoEnvironment);
}
