import { asMapping } from '../../../base/collections.js';

/** The value of each name. RST writes a use as `|name|`, and MyST as `{{ name }}`. */
export type Substitutions = ReadonlyMap<string, string>;

const USE =
  /``.*?``|(?<![\p{L}\p{N}\\])\|(?![\s|])((?:[^|\n]|\n(?!\s*\|)){1,200})(?<!\s)\|(?![\p{L}\p{N}])|\{\{([^{}]{1,200})\}\}/gsu;
/** Sphinx gives these a value that changes from build to build. */
const BUILT_IN = /^(today|translation progress)$/;
const CHARACTER_CODE = /^(?:(\d+)|(?:0x|\\?x|U\+?|\\u|&#x)([\da-f]+);?)$/i;
const MAX_CODE_POINT = 0x10ffff;
const MAX_DEPTH = 10;
/** Definitions that use each other several times can grow beyond any memory. */
const MAX_USES = 10_000;

/** Puts the value in the place of each use. `unknown` are the names that no scope has. The first scope wins. */
export function substitute(text: string, scopes: readonly Substitutions[]): { text: string; unknown: string[] } {
  const unknown = new Set<string>();
  let uses = 0;

  function valueOf(name: string, depth: number): string | undefined {
    const value = lookUp(name, scopes);
    if (value === undefined && !BUILT_IN.test(name)) unknown.add(name);
    return value !== undefined && depth < MAX_DEPTH && ++uses < MAX_USES ? resolved(value, depth + 1) : value;
  }

  function resolved(source: string, depth: number): string {
    return source.replace(USE, (use: string, ofRst?: string, ofMyst?: string) => {
      if (ofRst !== undefined) return valueOf(ofRst.replace(/\s+/g, ' '), depth) ?? use;
      const [, name, rest] = /^\s*(\w+)\s*(.*)$/s.exec(ofMyst ?? '') ?? [];
      const value = name && valueOf(name, depth);
      if (value === undefined) return use;
      return rest ? `{{ ${value} ${rest}}}` : value;
    });
  }

  return { text: resolved(text, 0), unknown: [...unknown] };
}

/** Docutils tries the name as it is written, and then in any letter case. */
function lookUp(name: string, scopes: readonly Substitutions[]): string | undefined {
  const exact = scopes.find((scope) => scope.has(name));
  if (exact) return exact.get(name);
  return scopes.flatMap((scope) => [...scope]).find(([other]) => other.toLowerCase() === name.toLowerCase())?.[1];
}

/** The name and the value that follow the `..` of a definition. A picture's value is its directive. */
export function parseDefinition(lines: readonly string[]): [name: string, value: string] | undefined {
  const [, name, directive, value = ''] = /^\|([^|]+)\|\s+([\w-]+)::([^]*)/.exec(lines.join('\n')) ?? [];
  if (!name) return undefined;
  const key = name.replace(/\s+/g, ' ');
  if (directive === 'unicode') return [key, charactersOf(value)];
  return [key, directive === 'replace' ? value.trim() : `${directive}::${value.trimEnd()}`];
}

/** The `unicode` directive takes codes and plain words, and then perhaps a comment and options. */
function charactersOf(value: string): string {
  const words = value
    .replace(/\s(?:\.\. |:[lr]?trim:)[^]*/, '')
    .trim()
    .split(/\s+/);
  const characters = words.map((word) => {
    const [, decimal, hexadecimal = ''] = CHARACTER_CODE.exec(word) ?? [];
    const code = decimal ? Number(decimal) : parseInt(hexadecimal, 16);
    return code <= MAX_CODE_POINT ? String.fromCodePoint(code) : word;
  });
  return characters.join('');
}

/** MyST takes its substitutions from a mapping, in conf.py or in the front matter of a page. */
export function substitutionsIn(mapping: unknown): [name: string, value: string][] {
  return Object.entries(asMapping(mapping))
    .filter(([, value]) => typeof value !== 'symbol')
    .map(([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)]);
}
