/** The languages whose tests we read. */
const OF_TESTS = {
  c: 'c cc cpp cxx c++ h hh hpp hxx inl ipp tpp ino cu m mm',
  python: 'py',
  rust: 'rs',
  go: 'go',
  java: 'java',
  javascript: 'js jsx cjs mjs ts tsx cts mts',
  ruby: 'rb',
  robot: 'robot',
};
const EXTENSIONS = {
  ...OF_TESTS,
  otherJvm: 'kt scala groovy',
  csharp: 'cs',
  otherDotnet: 'fs vb',
  php: 'php',
  swift: 'swift',
  pythonStub: 'pyi',
  otherDoxygen: 'dox h++ ch hc',
  shell: 'sh bash zsh ksh',
  yaml: 'yml yaml',
  json: 'json jsonc',
};

export type SourceLanguage = keyof typeof OF_TESTS;
export type FileLanguage = keyof typeof EXTENSIONS;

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
