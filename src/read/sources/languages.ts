import path from 'node:path';

const EXTENSIONS = {
  c: 'c cc cpp cxx c++ h hh hpp hxx inl ipp tpp ino cu m mm',
  python: 'py',
  rust: 'rs',
  go: 'go',
  java: 'java',
  javascript: 'js jsx cjs mjs ts tsx cts mts',
  ruby: 'rb',
  robot: 'robot',
};

export type SourceLanguage = keyof typeof EXTENSIONS;

const BY_EXTENSION = new Map(
  Object.entries(EXTENSIONS).flatMap(([language, list]) =>
    list.split(' ').map((extension) => [`.${extension}`, language as SourceLanguage]),
  ),
);

/** Nothing, unless we read tests in the language of this file. */
export function languageOf(file: string): SourceLanguage | undefined {
  return BY_EXTENSION.get(path.extname(file).toLowerCase());
}
