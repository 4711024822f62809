export interface Frame {
  path: string;
  line: number;
  /** Set where the path is made from a package, and not stated. */
  fit?: 'whole' | 'suffix';
}

const MAX_LINE_LENGTH = 1000;
const LIBRARY =
  /^node:|(^|\/)(node_modules|site-packages|dist-packages|rustc|\.cargo|lib\/python[\d.]*|go\/(src|pkg|[\d.]+))\/|^\/usr\/(lib|include)\//;
const JVM = /\bat (?:\S*\/)?((?:[\w$]+\.)*)[\w$]+\.[^.(]+\(([\w$-]+\.\w+):(\d+)\)/;
const OTHER_FORMS = [
  /\bFile "([^"]+)", line (\d+)/, // Python
  /^\s*at (?:[^(/\\]* \()?(.+):(\d+):\d+\)?$/, // JavaScript
  / in (.+):line (\d+)/, // .NET
  /\bFile: (\S+) +Line: (\d+)/, // Unity
  /\[File\]=(.+), \[Line\]=(\d+)/, // Unity's Python script
  /(?<![^\s(["'])((?:[A-Za-z]:|file:|node:)?[^\s()["':]+\.[A-Za-z][\w+]*):(\d+)/, // C, C++, Go, Rust, pytest
  // MSVC and Boost.Test. Only the extension tells this form from a call such as `brake.stop(3000)`.
  /(?<!\S)([^\s()]+\.(?:[ch](?:c|h|pp|xx|\+\+)?|inl|[it]pp|cu|cs|vb|fs|tsx?))\((\d+)(?:,\d+)?\)/i,
];

/** The places that a failure's text names, the innermost first, without those in libraries. */
export function framesIn(text: string): Frame[] {
  const frames = text
    .replace(/\n *(?=Line: )/g, ' ')
    .split('\n')
    .flatMap((line) => frameIn(line.slice(0, MAX_LINE_LENGTH)) ?? [])
    .filter((frame) => !LIBRARY.test(frame.path));
  // Python prints the innermost frame last.
  return frames[0]?.path.endsWith('.py') ? frames.reverse() : frames;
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
  for (const form of OTHER_FORMS) {
    const [, path, line] = form.exec(text) ?? [];
    if (path) return { path: path.replaceAll('\\', '/'), line: Number(line) };
  }
  return undefined;
}
