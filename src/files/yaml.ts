import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import { isRecord } from '../collections.js';
import { ContentError, messageOf } from '../errors.js';

export interface YamlEntry {
  key: string;
  value: unknown;
  line?: number;
}

/** The entries of a YAML file that is one mapping. An empty file has none. */
export function parseYamlMapping(text: string): YamlEntry[] {
  const lineCounter = new LineCounter();
  const document = parseDocument(withoutControls(text), {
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

function withoutControls(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(/\x1b\[[0-?]*[ -/]*[@-~]|[\x00-\x08\x0b\x0c\x0e-\x1f\x7f]|^\ufeff+/gm, '');
}
