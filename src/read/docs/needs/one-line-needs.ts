// The one-line needs of sphinx-codelinks, such as `// @Title, IMPL_1, impl, [REQ_1]`.
import { asList, asMapping } from '../../../base/collections.js';
import { tooDeep } from '../../../host/limits.js';
import { anyLanguageOf, type FileLanguage } from '../../../model/language.js';
import { lex } from '../../sources/lexing/lexer.js';
import {
  C,
  GO,
  HASH_COMMENTS,
  JAVASCRIPT,
  type LexicalRules,
  PYTHON,
  RUST,
} from '../../sources/lexing/lexical-rules.js';
import { textAt } from './needs-fields.js';

export interface OneLineStyle {
  start: string;
  end: string;
  separator: string;
  /** Each has a `name`, and may have a `type` and a `default`. */
  fields: Record<string, unknown>[];
}

const LIST = 'list[str]';
const USUAL_FIELDS = [
  { name: 'title' },
  { name: 'id' },
  { name: 'type', default: 'impl' },
  { name: 'links', type: LIST, default: [] },
];
const RULES: Partial<Record<FileLanguage, LexicalRules>> = {
  python: PYTHON,
  rust: RUST,
  go: GO,
  javascript: JAVASCRIPT,
  json: JAVASCRIPT,
  yaml: HASH_COMMENTS,
  shell: HASH_COMMENTS,
};

/** From a table such as `oneline_comment_style` in the TOML file. */
export function styleOf(table?: unknown): OneLineStyle {
  const stated = asMapping(table).needs_fields;
  return {
    start: textAt(table, 'start_sequence') || '@',
    end: textAt(table, 'end_sequence') || '\n',
    separator: textAt(table, 'field_split_char') || ',',
    fields: (stated ? asList(stated) : USUAL_FIELDS).map(asMapping),
  };
}

/** The fields of each need in a file, with its line. Throws a `ContentError` if the file nests too deep. */
export function oneLineNeedsIn(
  file: string,
  source: string,
  style: OneLineStyle,
): { fields: Map<string, string>; line: number }[] {
  if (!source.includes(style.start)) return [];
  const rules = RULES[anyLanguageOf(file) ?? 'c'] ?? C;
  const { comments, tokens, fault } = lex(source.replace(/\r\n?/g, '\n'), rules);
  if (fault?.cause === 'too deep') throw tooDeep(fault.line);
  const docstrings = tokens.filter(
    ({ kind, indent }, index) =>
      rules === PYTHON && kind === 'string' && indent >= 0 && (index === 0 || tokens[index - 1]?.text === ':'),
  );
  const texts = [...comments, ...docstrings.map(({ text, line }) => ({ lines: text.split('\n'), line }))];
  return texts.flatMap(({ lines, line }) =>
    lines.flatMap((text, row) => {
      const fields = fieldsIn(`${text}\n`, style);
      return fields ? { fields, line: line + row } : [];
    }),
  );
}

/** Gives nothing for a line from which the extension makes no need. */
function fieldsIn(line: string, style: OneLineStyle): Map<string, string> | undefined {
  const start = line.indexOf(style.start);
  const end = line.lastIndexOf(style.end);
  if (start < 0 || end < start || (style.end === '\n' && /[\p{L}\p{N}]/u.test(line.slice(0, start)))) return undefined;
  const values = splitFields(line.slice(start + style.start.length, end).trim(), style);
  const required = style.fields.filter((field) => field.default === undefined);
  if (!values[0] || values.length < required.length || values.length > style.fields.length) return undefined;

  const fields = new Map<string, string>();
  for (const [index, { name, type, default: usual }] of style.fields.entries()) {
    let value = values[index];
    if (value !== undefined && type === LIST) {
      if (!/^\[.*\]$/.test(value)) return undefined;
      value = value.slice(1, -1);
    }
    fields.set(String(name), value ?? [usual ?? []].flat().map(String).join(', '));
  }
  return fields;
}

/** A backslash protects a separator, and so do the brackets of a list. */
function splitFields(text: string, { separator, fields }: OneLineStyle): string[] {
  const values = [''];
  let isInList = false;
  for (const [piece] of text.matchAll(/\\?[^]/g)) {
    const isList = fields[values.length - 1]?.type === LIST;
    if (isList && (piece === '[' || piece === ']')) isInList = piece === '[';
    const isEscaped = !isList && piece.length === 2 && `${separator}[]\\`.includes(piece.charAt(1));
    if (piece === separator && !isInList) values.push('');
    else values.push(values.pop() + (isEscaped ? piece.charAt(1) : piece));
  }
  return values.map((value) => value.trim());
}
