import { ContentError } from '../../../../base/errors.js';
import { parseYaml } from '../../../../host/yaml.js';
import { type Block, dedented, sliceOf } from '../block.js';
import type { DirectiveParts } from '../markup.js';

const OPTION_LINE = /^\s*:(?!::)/;
const KEY = /^(?:"([^"]*)"|'([^']*)'|([^\s#].*?))\s*:(?:\s|$)/;

/** Splits a fence's argument and lines as myst-parser does. */
export function splitMystDirective(block: Block): DirectiveParts {
  const { lines } = block;
  const isYaml = lines[1]?.startsWith('---');
  const stop = lines.findIndex((line, index) =>
    isYaml ? index > 1 && line.startsWith('---') : index > 0 && !OPTION_LINE.test(line),
  );
  const end = stop < 0 ? lines.length : stop;
  const written = isYaml ? dedented(lines.slice(2, end)) : lines.slice(1, end).map((line) => line.trimStart().slice(1));
  // The parser joins the lines after ":key:" options and splits them again, which loses a last empty one.
  const body = isYaml ? sliceOf(block, end + 1) : sliceOf(block, end, end > 1 && lines.at(-1) === '' ? -1 : undefined);
  const options = readOptions(written);
  return {
    argument: lines[0] ?? '',
    options: options ?? new Map<string, string>(),
    content: body.lines[0]?.trim() ? body : sliceOf(body, 1),
    fault: options ? undefined : 'its options are not "key: value" lines',
  };
}

/** They look like YAML, but every value is a string, even `[A, B]`. */
function readOptions(lines: readonly string[]): Map<string, string> | undefined {
  const written = new Map<string, string[]>();
  let current: string[] | undefined;
  for (const line of lines) {
    const key = KEY.exec(line);
    if (key) written.set(key[1] ?? key[2] ?? key[3] ?? '', (current = [line.slice(key[0].length)]));
    else if (current && /^(\s|$)/.test(line)) current.push(line);
    else if (!/^\s*(#|$)/.test(line)) return undefined;
  }
  try {
    return new Map([...written].map(([name, value]) => [name, scalarOf(value)]));
  } catch (error) {
    if (error instanceof ContentError) return undefined;
    throw error;
  }
}

function scalarOf(lines: string[]): string {
  const text = lines.join('\n');
  if (/^\s*["'|>]/.test(text)) return (parseYaml(`key: ${text}\n`, 'failsafe').value as { key: string }).key;
  return lines
    .map((line) => line.replace(/(^|\s)#.*/, '').trim())
    .filter(Boolean)
    .join(' ');
}
