import { groupBy } from '../../base/collections.js';
import { causeOf, say } from '../../base/message.js';
import { option } from '../../config/mention.js';
import { attempt } from '../../host/attempt.js';
import type { Host } from '../../host/host.js';
import { MAX_MEGABYTES, tooDeep } from '../../host/limits.js';
import { relativePath } from '../../host/paths.js';
import { anyLanguageOf, languageOf, type SourceLanguage } from '../../model/language.js';
import type { Gap } from '../../model/notice.js';
import type { SourceReader } from '../docs/sphinx/source-folder.js';
import { newAnnotations } from './blocks/block.js';
import { cTests } from './frameworks/c-reader.js';
import { classTests } from './frameworks/class-tests.js';
import { goTests } from './frameworks/go.js';
import { javascriptTests } from './frameworks/javascript.js';
import { pythonTests } from './frameworks/python.js';
import { robotTests } from './frameworks/robot.js';
import { rspecTests } from './frameworks/rspec.js';
import { rustTests } from './frameworks/rust.js';
import { UNKNOWN_PART } from './lexing/code.js';
import { mayBeCode } from './links/unread-markers.js';
import { homesOfFile, type Naming } from './matching/naming.js';
import type { FileNotes, IsLabel, SourceFile, SourceTest } from './source-test.js';

/** Each reads all files of its languages, since a test may depend on several of them, such as by inheritance. */
const READERS: Record<SourceLanguage, (sources: Iterable<SourceFile>) => SourceTest[]> = {
  c: cTests,
  python: pythonTests,
  rust: rustTests,
  go: goTests,
  java: classTests,
  kotlin: classTests,
  csharp: classTests,
  javascript: javascriptTests,
  ruby: rspecTests,
  robot: robotTests,
};

const MEND_THE_FILE = say`Mend the file, or leave it out of ${option('tests')}.`;
const NAMING_OF_FILES: Naming = { classShows: 'home', mayHaveNoClass: () => false };
/** A larger file that is in no language that we know of is taken for data. */
const MOST_MEGABYTES_OF_OTHERS = 1;
const MAY_HOLD_A_LINK = /[@\\]\w|verif|\btests?\b|\breq/i;

export interface Sources {
  tests: SourceTest[];
  notes: FileNotes[];
  /** The files in languages whose tests we do not read. Each is read when it is asked for, and may then add a gap. */
  others: Iterable<{ file: string; text: string }>;
  gaps: Gap[];
}

/** Reads every file. One that cannot be read leaves a gap, and does not stop the others. */
export function readSources(files: readonly string[], isLabel: IsLabel, read: SourceReader, host: Host): Sources {
  const byReader = groupBy(files, (file) => {
    const language = languageOf(file);
    return language && READERS[language];
  });
  const sources: Sources = { tests: [], notes: [], others: others(byReader.get(undefined) ?? []), gaps: [] };
  function addGap(file: string, cause: string, line?: number): void {
    const message = `${relativePath(host.workspace, file)}${line ? `:${line}` : ''}: ${cause}, so the links of its tests are missing.`;
    sources.gaps.push({ kind: 'unread-source', isCertain: true, about: file, message, cure: MEND_THE_FILE });
  }

  function textOf(file: string): string | undefined {
    const shown = relativePath(host.workspace, file);
    host.onProgress?.(`Reading the tests: ${shown}`);
    try {
      return read(file, MAX_MEGABYTES.testSource).replace(/\r\n?/g, '\n');
    } catch (error) {
      addGap(file, causeOf(error));
      return undefined;
    }
  }

  function* others(some: readonly string[]): Sources['others'] {
    for (const file of some.filter(mayBeCode)) {
      const text = anyLanguageOf(file) ? textOf(file) : attempt(() => read(file, MOST_MEGABYTES_OF_OTHERS));
      if (text) yield { file, text };
    }
  }

  /** Only one file's tokens are held at a time. The notes on a file are complete when the next is asked for. */
  function* opened(ofLanguage: readonly string[]): Iterable<SourceFile> {
    for (const file of ofLanguage) {
      const text = textOf(file);
      if (text === undefined) continue;
      const ofFile = { ...newAnnotations(file), isOfFile: true };
      const notes: FileNotes = { file, ofFile, blocks: [], strays: [], withOwnScope: [] };
      yield { file, text, isLabel, notes };
      sources.notes.push(notes);
      const { cause, line = 1 } = notes.fault ?? {};
      if (cause === 'too deep') addGap(file, tooDeep().finding, line);
      const rest = cause === 'left open' ? text.split('\n').slice(line - 1) : [];
      if (MAY_HOLD_A_LINK.test(rest.join('\n'))) addGap(file, 'a comment or string starts here and never ends', line);
    }
  }

  const tests = [...byReader].flatMap(([readTests, some]) => readTests?.(opened(some)) ?? []);
  sources.tests = [...tests, ...sources.notes.map(groupOfFile)];
  return sources;
}

function groupOfFile({ file, ofFile }: FileNotes): SourceTest {
  const names = { owner: '', name: '', naming: NAMING_OF_FILES, paths: [[UNKNOWN_PART]], homes: homesOfFile(file) };
  return { shape: 'group', ...names, place: { file, line: 1 }, annotations: [ofFile] };
}
