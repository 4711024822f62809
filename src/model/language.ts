/** The languages whose tests we read. */
const OF_TESTS = {
  c: 'c cc cpp cxx c++ h hh hpp hxx inl ipp tpp ino cu m mm',
  python: 'py',
  rust: 'rs',
  go: 'go',
  java: 'java',
  kotlin: 'kt',
  csharp: 'cs',
  javascript: 'js jsx cjs mjs ts tsx cts mts',
  ruby: 'rb',
  robot: 'robot',
};
const EXTENSIONS = {
  ...OF_TESTS,
  otherJvm: 'scala groovy',
  otherDotnet: 'fs vb',
  php: 'php',
  swift: 'swift',
  pythonStub: 'pyi',
  otherDoxygen: 'dox h++ ch hc',
  shell: 'sh bash zsh ksh',
  otherCode:
    'lua sql r kts adb ads zig dart pl t tcl ps1 bats can cin feature resource erl ex exs hs ml f90 sv vhd vhdl jl nim s asm pyx pm vue',
  yaml: 'yml yaml',
  json: 'json jsonc',
};

export type SourceLanguage = keyof typeof OF_TESTS;
export type FileLanguage = keyof typeof EXTENSIONS;

const OF_TESTS_BY_NAME =
  /(?:(?<![A-Za-z])(?:(?:unit)?tests?|testing|specs?|TESTS?)|Tests?|Specs?)(?![a-z])|\.(robot|resource|feature)$/;
const BY_EXTENSION = new Map(
  Object.entries(EXTENSIONS).flatMap(([language, list]) =>
    list.split(' ').map((extension) => [`.${extension}`, language as FileLanguage]),
  ),
);

export function anyLanguageOf(file: string): FileLanguage | undefined {
  return BY_EXTENSION.get(file.slice(file.lastIndexOf('.')).toLowerCase());
}

/** Nothing, unless we read tests in the language of this file. */
export function languageOf(file: string): SourceLanguage | undefined {
  const language = anyLanguageOf(file);
  return language && language in OF_TESTS ? (language as SourceLanguage) : undefined;
}

export function isWrittenIn(file: string, ...languages: FileLanguage[]): boolean {
  const language = anyLanguageOf(file);
  return language !== undefined && languages.includes(language);
}

export function isCode(file: string): boolean {
  return anyLanguageOf(file) !== undefined && !isWrittenIn(file, 'yaml', 'json', 'pythonStub');
}

/** Whether a path from the workspace names a file of tests, such as `tests/rig.c` or `src/PumpTest.java`. */
export function isNamedAsTests(file: string): boolean {
  return OF_TESTS_BY_NAME.test(file);
}
