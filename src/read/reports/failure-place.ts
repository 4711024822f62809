import { firstAnswer } from '../../base/collections.js';
import type { ReportRow, SourcePlace } from '../../model/report-row.js';

export interface Frame {
  path: string;
  line: number;
  /** Set where the path is made from a package, and not stated. */
  fit?: 'whole' | 'suffix';
}

const MAX_LINE_LENGTH = 1000;
const LIBRARY =
  /^node:|(^|\/)(node_modules|site-packages|dist-packages|rustc|\.cargo|lib\/python[\d.]*|go\/(src|pkg|[\d.]+))\/|^\/usr\/(lib|include)\//;
/** A host with its port, such as `rig.local:8080`, is spelt like a file with its line. */
const HOST = /^[^/]+\.(com|org|net|io|dev|local|localdomain|lan|internal|example|invalid)$/i;
const JVM = /\bat (?:\S*\/)?((?:[\w$]+\.)*)[\w$]+\.[^.(]+\(([\w$-]+\.\w+):(\d+)\)/;
const JAVASCRIPT = /^\s*at (?:[^(/\\]* \()?(.+):(\d+):\d+\)?$/;
const SCRIPT_FILE = /\.[cm]?[jt]sx?:\d/;
const VITEST = /^\s*❯ /;
const OTHER_FORMS = [
  /\bFile "([^"]+)", line (\d+)/, // Python
  JAVASCRIPT,
  / in (.+):line (\d+)/, // .NET
  /\bFile: (\S+) +Line: (\d+)/, // Unity
  /\[File\]=(.+), \[Line\]=(\d+)/, // Unity's Python script
  /(?<![^\s(["'])((?:[A-Za-z]:|file:|node:)?[^\s()["':]+\.[A-Za-z][\w+]*):(\d+)/, // C, C++, Go, Rust, pytest
  // MSVC and Boost.Test. Only the extension tells this form from a call such as `brake.stop(3000)`.
  /(?<!\S)([^\s()]+\.(?:[ch](?:c|h|pp|xx|\+\+)?|inl|[it]pp|cu|cs|vb|fs|tsx?))\((\d+)(?:,\d+)?\)/i,
];

/** The place of the failure itself, as the report writes it, and then that of its test. The best comes first. */
export function statedPlaces(row: ReportRow): SourcePlace[] {
  const ofFrames = framesOf(row)
    .filter((frame) => !frame.fit)
    .map(({ path: file, line }) => ({ file, line }));
  // pytest counts lines from 0.
  const offset = row.suite.language === 'python' ? 1 : 0;
  const own = { file: row.file, line: row.line === undefined ? undefined : row.line + offset };
  return [...row.reasons, ...ofFrames, own].filter(({ file }) => file);
}

export function framesOf({ reasons }: ReportRow): Frame[] {
  return reasons.flatMap(({ details, message = '', clearMessage = message }) => [
    ...framesIn(details),
    ...framesIn(clearMessage),
  ]);
}

/** The places that a failure's text names, the innermost first, without those in libraries. */
function framesIn(text: string): Frame[] {
  const lines = text
    .replace(/\n *(?=Line: )/g, ' ')
    .split('\n')
    .map((line) => line.slice(0, MAX_LINE_LENGTH));
  // What stands above a stack is the message, which may quote other places, as in a diff.
  const stackStart = Math.max(lines.findIndex(isLineOfStack), 0);
  const frames = [...lines.slice(stackStart), ...lines.slice(0, stackStart)]
    .flatMap((line) => frameIn(line) ?? [])
    .filter((frame) => !LIBRARY.test(frame.path) && !HOST.test(frame.path));
  // Python prints the innermost frame last.
  return frames[0]?.path.endsWith('.py') ? frames.reverse() : frames;
}

function isLineOfStack(line: string): boolean {
  return JVM.test(line) || (SCRIPT_FILE.test(line) && (JAVASCRIPT.test(line) || VITEST.test(line)));
}

function frameIn(text: string): Frame | undefined {
  // pytest marks the failure's own message so, and a place that it quotes is not on the stack.
  if (text.startsWith('E  ') && !text.includes('File "')) return undefined;
  const [, javaPackage, file, javaLine] = JVM.exec(text) ?? [];
  if (file)
    return {
      path: `${javaPackage?.replaceAll('.', '/')}${file}`,
      line: Number(javaLine),
      fit: file.endsWith('.java') ? 'whole' : 'suffix',
    };
  const [, path, line] = firstAnswer(OTHER_FORMS, (form) => form.exec(text) ?? undefined) ?? [];
  return path ? { path: path.replaceAll('\\', '/'), line: Number(line) } : undefined;
}
