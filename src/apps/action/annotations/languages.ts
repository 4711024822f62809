import { firstAnswer } from '../../../base/collections.js';
import { ancestry, type ReportRow } from '../../../model/report-row.js';

const EXTENSIONS = {
  c: 'c cc cpp cxx h hpp',
  dotnet: 'cs fs vb',
  python: 'py',
  robot: 'robot',
  jvm: 'java kt scala groovy',
  javascript: 'js jsx cjs mjs ts tsx cts mts',
  go: 'go',
  rust: 'rs',
  ruby: 'rb',
  php: 'php',
  swift: 'swift',
};
const BY_EXTENSION = new Map(
  Object.entries(EXTENSIONS).flatMap(([language, list]) => list.split(' ').map((extension) => [extension, language])),
);
const JVM_TYPE = /^(java|kotlin|junit|org\.(junit|opentest4j|testng|assertj))\./;

export function languageOfFile(file: string): string | undefined {
  return BY_EXTENSION.get(/\.(\w+)$/.exec(file)?.[1]?.toLowerCase() ?? '');
}

/** What a test is written in, as far as its report shows. `paths` are those that it names. */
export function languageOfTest({ suite, reasons }: ReportRow, paths: string[]): string | undefined {
  return (
    firstAnswer(ancestry(suite).reverse(), ({ language }) => language) ??
    (reasons.some(({ type = '' }) => JVM_TYPE.test(type)) ? 'jvm' : firstAnswer(paths, languageOfFile))
  );
}
