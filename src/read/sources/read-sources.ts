import { groupBy } from '../../base/collections.js';
import { causeOf, say } from '../../base/message.js';
import { option } from '../../config/mention.js';
import type { Host } from '../../host/host.js';
import { MAX_MEGABYTES, tooDeep } from '../../host/limits.js';
import { relativePath } from '../../host/paths.js';
import { languageOf, type SourceLanguage } from '../../model/language.js';
import type { Gap } from '../../model/notice.js';
import type { SourceReader } from '../docs/sphinx/source-folder.js';
import { cTests } from './frameworks/c-reader.js';
import { goTests } from './frameworks/go.js';
import { javascriptTests } from './frameworks/javascript.js';
import { junitTests } from './frameworks/junit.js';
import { pythonTests } from './frameworks/python.js';
import { robotTests } from './frameworks/robot.js';
import { rspecTests } from './frameworks/rspec.js';
import { rustTests } from './frameworks/rust.js';
import { type FileNotes, type IsLabel, newAnnotations, type SourceFile, type SourceTest } from './source-test.js';

/** Each reads all files of its language, since a test may depend on several of them, such as by inheritance. */
const READERS: Record<SourceLanguage, (sources: Iterable<SourceFile>) => SourceTest[]> = {
  c: cTests,
  python: pythonTests,
  rust: rustTests,
  go: goTests,
  java: junitTests,
  javascript: javascriptTests,
  ruby: rspecTests,
  robot: robotTests,
};

const MEND_THE_FILE = say`Mend the file, or leave it out of ${option('tests')}.`;
const MAY_HOLD_A_LINK = /[@\\]\w|verif|\btests?\b|\breq/i;

export interface Sources {
  tests: SourceTest[];
  notes: FileNotes[];
  /** The files in languages whose tests we do not read. */
  otherFiles: string[];
  gaps: Gap[];
}

/** Reads every file. One that cannot be read leaves a gap, and does not stop the others. */
export function readSources(files: readonly string[], isLabel: IsLabel, read: SourceReader, host: Host): Sources {
  const byLanguage = groupBy(files, languageOf);
  const sources: Sources = { tests: [], notes: [], otherFiles: byLanguage.get(undefined) ?? [], gaps: [] };
  function addGap(place: string, cause: string): void {
    const message = `${place}: ${cause}, so the links of its tests are missing.`;
    sources.gaps.push({ kind: 'unread-source', isCertain: true, message, cure: MEND_THE_FILE });
  }

  /** Only one text is held at a time. The notes on a file are complete when the next is asked for. */
  function* opened(ofLanguage: readonly string[]): Iterable<SourceFile> {
    for (const file of ofLanguage) {
      const shown = relativePath(host.workspace, file);
      host.onProgress?.(`Reading the tests: ${shown}`);
      let text: string;
      try {
        text = read(file, MAX_MEGABYTES.testSource).replace(/\r\n?/g, '\n');
      } catch (error) {
        addGap(shown, causeOf(error));
        continue;
      }
      const ofFile = { ...newAnnotations(file), isOfFile: true };
      const notes: FileNotes = { file, ofFile, orphans: [], withOwnScope: [] };
      yield { file, text, isLabel, notes };
      sources.notes.push(notes);
      const { cause, line = 1 } = notes.fault ?? {};
      if (cause === 'too deep') addGap(`${shown}:${line}`, tooDeep().finding);
      const rest = cause === 'left open' ? text.split('\n').slice(line - 1) : [];
      if (MAY_HOLD_A_LINK.test(rest.join('\n')))
        addGap(`${shown}:${line}`, 'a comment or string starts here and never ends');
    }
  }

  sources.tests = [...byLanguage].flatMap(([language, some]) => (language ? READERS[language](opened(some)) : []));
  return sources;
}
