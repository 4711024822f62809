import { isMap, isNode, isScalar, LineCounter, parseDocument, type YAMLMap } from 'yaml';
import { isRecord } from '../base/collections.js';
import { ContentError, messageOf } from '../base/message.js';
import { lineFinder, withoutControls } from '../base/text.js';
import { attempt } from './attempt.js';
import { checkSize, MAX_MEGABYTES } from './limits.js';
import { relativePath } from './paths.js';
import { namingFile, readText } from './read.js';

type Schema = 'core' | 'failsafe';

const TOO_LARGE = 'Make it shorter.';
const NO_BREAK_SPACE = /[\u00a0\u2007\u202f]/g;
/** In JSON. Such a space was meant to indent the line, or to stand before its colon. */
const AT_EDGE_OF_KEY = /(?<=[{,]")[\u00a0\u2007\u202f](?=[^"]{0,200}":)|[\u00a0\u2007\u202f](?=":)/g;

export type YamlPath = (string | number)[];

export interface Yaml {
  value: unknown;
  /** The line of a part of the value, by its keys and indexes. */
  lineAt(...keys: YamlPath): number | undefined;
}

export interface YamlPair extends Yaml {
  key: string;
  line?: number;
}

/** With the schema `failsafe` every scalar is text, so that `3.10` stays as it is. */
export function parseYaml(text: string, schema: Schema = 'core'): Yaml {
  checkSize(text.length, MAX_MEGABYTES.yaml, TOO_LARGE);
  refuseMisleadingSpaces(text, schema);
  return parseAsItIs(text, schema);
}

/** Text that was copied from a web page often has them. Inside a value they do no harm, and may be meant. */
function refuseMisleadingSpaces(text: string, schema: Schema): void {
  const positions = [...text.matchAll(NO_BREAK_SPACE)].map(({ index }) => index);
  if (positions.length === 0) return;
  const withPlainSpaces = (part: string): string => part.replace(NO_BREAK_SPACE, ' ');
  const meant = shapeOf(withPlainSpaces(text), schema);
  if (meant === undefined || meant === shapeOf(text, schema)) return;

  // The fault is the first of these spaces that changes the meaning when it is kept.
  let [low, high] = [0, positions.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    const end = (positions[middle] ?? 0) + 1;
    if (shapeOf(text.slice(0, end) + withPlainSpaces(text.slice(end)), schema) === meant) low = middle + 1;
    else high = middle;
  }
  throw new ContentError(
    'this YAML has a no-break space where it needs a plain space.',
    'Type the spaces in this line again.',
    lineFinder(text)(positions[low] ?? 0),
  );
}

/** What a text means, apart from the spaces in its values. Nothing, if it is not valid. */
function shapeOf(text: string, schema: Schema): string | undefined {
  const json = attempt(() => JSON.stringify(parseAsItIs(text, schema).value));
  return json?.replace(AT_EDGE_OF_KEY, '?').replace(/\s|\\n/g, '');
}

function parseAsItIs(text: string, schema: Schema): Yaml {
  const lineCounter = new LineCounter();
  const source = withoutControls(text)
    .replace(/\r\n?/g, '\n')
    .replace(/^\ufeff+/gm, '');
  const tooDeep = /(?:[[{]\s*(?:[\w"']{0,20}: *)?){101}|(?:[-?] ){101}|^ {500}\S/m.exec(source);
  if (tooDeep) {
    const line = lineFinder(source)(tooDeep.index);
    throw new ContentError('this YAML nests deeper than 100 levels.', 'Simplify it.', line);
  }
  const document = parseDocument(source, {
    lineCounter,
    schema,
    merge: true,
    stringKeys: true,
    prettyErrors: false,
    logLevel: 'silent',
  });
  const [error] = document.errors;
  if (error) {
    const cause = error.code === 'MULTIPLE_DOCS' ? 'it holds more than one document' : error.message;
    throw notValid(cause, lineCounter.linePos(error.pos[0]).line);
  }

  const pairs = isMap(document.contents) ? document.contents.items : [];
  // The library ends a block with a line break even where the file has none, unlike the specification and Python.
  const last = pairs.at(-1)?.value;
  const endsInBlock = isScalar(last) && last.type?.startsWith('BLOCK') && last.range[1] >= source.length;
  if (endsInBlock && /\S *$/.test(source.slice(-99))) last.value = String(last.value).replace(/\n$/, '');

  const keyNodes = new Map(pairs.map(({ key }) => [String(key), key]));
  function lineAt(...keys: YamlPath): number | undefined {
    const [parent, last] = [document.getIn(keys.slice(0, -1), true), keys.at(-1)];
    const keyIn = (map: YAMLMap): unknown =>
      keys.length === 1 ? keyNodes.get(String(last)) : map.items.find(({ key }) => String(key) === last)?.key;
    const node = isMap(parent) ? keyIn(parent) : document.getIn(keys, true);
    if (isNode(node) && node.range) return lineCounter.linePos(node.range[0]).line;
    return keys.length > 1 ? lineAt(...keys.slice(0, -1)) : undefined;
  }
  try {
    return { value: document.toJS({ maxAliasCount: 10_000 }), lineAt };
  } catch (cause) {
    throw notValid(messageOf(cause));
  }
}

function notValid(cause: string, line?: number): ContentError {
  return new ContentError(`this is not valid YAML (${cause}).`, 'Correct the file.', line);
}

/** The entries of a YAML file that is one mapping. An empty file has none. */
export function parseYamlMapping(text: string): YamlPair[] {
  const yaml = parseYaml(text);
  const mapping = yaml.value ?? {};
  if (!isRecord(mapping)) throw new ContentError('this YAML is not a mapping.', 'Write it as "key: value" lines.', 1);
  return Object.entries(mapping).map(([key, value]) => ({
    key,
    value,
    line: yaml.lineAt(key),
    lineAt: (...keys) => yaml.lineAt(key, ...keys),
  }));
}

export function readYamlText(file: string): string {
  return readText(file, MAX_MEGABYTES.yaml, TOO_LARGE);
}

/** Reads a YAML file that the user named, with errors that name it. */
export function readYamlFile(file: string, workspace: string): YamlPair[] {
  return namingFile(relativePath(workspace, file), 'Check the path.', () => parseYamlMapping(readYamlText(file)));
}
