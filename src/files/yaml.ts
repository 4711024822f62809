import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import { isRecord } from '../base/collections.js';
import { ContentError, messageOf, systemCause, UserError } from '../base/errors.js';
import { withoutControls } from '../base/text.js';
import { readText } from './decode.js';
import { relativePath } from './paths.js';

export interface YamlEntry {
  key: string;
  value: unknown;
  line?: number;
}

/** The entries of a YAML file that is one mapping. An empty file has none. */
export function parseYamlMapping(text: string): YamlEntry[] {
  const lineCounter = new LineCounter();
  const source = withoutControls(text)
    .replace(/\r\n?/g, '\n')
    .replace(/^\ufeff+/gm, '');
  const document = parseDocument(source, {
    lineCounter,
    merge: true,
    stringKeys: true,
    prettyErrors: false,
    logLevel: 'silent',
  });
  const [error] = document.errors;
  if (error) {
    const cause = error.code === 'MULTIPLE_DOCS' ? 'it holds more than one document' : error.message;
    throw new ContentError(
      `this is not valid YAML (${cause}). Correct the file.`,
      lineCounter.linePos(error.pos[0]).line,
    );
  }

  // The library ends a block with a line break even where the file has none, unlike the specification and Python.
  const last = isMap(document.contents) ? document.contents.items.at(-1)?.value : undefined;
  if (
    isScalar(last) &&
    last.type?.startsWith('BLOCK') &&
    last.range[1] >= source.length &&
    /\S *$/.test(source.slice(-99))
  ) {
    last.value = String(last.value).replace(/\n$/, '');
  }

  let mapping: unknown;
  try {
    mapping = document.toJS({ maxAliasCount: 10_000 }) ?? {};
  } catch (cause) {
    throw new ContentError(`this is not valid YAML (${messageOf(cause)}). Correct the file.`);
  }
  if (!isRecord(mapping) || !(isMap(document.contents) || Object.keys(mapping).length === 0)) {
    throw new ContentError('this YAML is not a mapping. Write it as "key: value" lines.', 1);
  }

  const lines = new Map<unknown, number>();
  for (const { key } of isMap(document.contents) ? document.contents.items : []) {
    if (isScalar(key)) lines.set(key.value, lineCounter.linePos(key.range[0]).line);
  }
  return Object.entries(mapping).map(([key, value]) => ({ key, value, line: lines.get(key) }));
}

/** Reads a YAML file that the user named, with errors that name it. */
export function readYamlFile(file: string, workspace: string): YamlEntry[] {
  try {
    return parseYamlMapping(readText(file));
  } catch (error) {
    const shown = relativePath(workspace, file);
    if (error instanceof ContentError) throw new UserError(error.located(shown));
    throw new UserError(`${shown} cannot be read: ${systemCause(error)}. Check the path.`);
  }
}
