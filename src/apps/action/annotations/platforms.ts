import { firstAnswer } from '../../../base/collections.js';
import { anyLanguageOf, type FileLanguage, languageOf } from '../../../model/language.js';
import { ancestry, type ReportRow } from '../../../model/report-row.js';

/** A class that a report names may be written in any language of its platform. */
const PLATFORMS: Partial<Record<FileLanguage, string>> = {
  java: 'jvm',
  otherJvm: 'jvm',
  csharp: 'dotnet',
  otherDotnet: 'dotnet',
  php: 'php',
  swift: 'swift',
};
const JVM_TYPE = /^(java|kotlin|junit|org\.(junit|opentest4j|testng|assertj))\./;

export function platformOfFile(file: string): string | undefined {
  const language = anyLanguageOf(file);
  return (language && PLATFORMS[language]) ?? languageOf(file);
}

/** What a test runs on, as far as its report shows. `paths` are those that it names. */
export function platformOfTest({ suite, reasons }: ReportRow, paths: string[]): string | undefined {
  return (
    firstAnswer(ancestry(suite).reverse(), ({ language }) => language) ??
    (reasons.some(({ type = '' }) => JVM_TYPE.test(type)) ? 'jvm' : firstAnswer(paths, platformOfFile))
  );
}
