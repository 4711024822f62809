import { groupBy } from '../base/collections.js';
import { causeOf } from '../base/errors.js';
import { type Message, say } from '../base/message.js';
import { countMatches } from '../base/text.js';
import { NoRoomError } from '../files/memory.js';
import { relativePath } from '../files/paths.js';
import type { Gap } from '../model/finding.js';
import type { Host } from '../options/host.js';
import { option } from '../options/mention.js';
import { tooDeep } from '../sphinx/limits.js';
import type { SourceReader } from '../sphinx/source-folder.js';
import { cReader } from './frameworks/c-reader.js';
import { goReader } from './frameworks/go.js';
import { javascriptReader } from './frameworks/javascript.js';
import { junitReader } from './frameworks/junit.js';
import { pythonReader } from './frameworks/python.js';
import { robotReader } from './frameworks/robot.js';
import { rspecReader } from './frameworks/rspec.js';
import { rustReader } from './frameworks/rust.js';
import { languageOf, type SourceLanguage } from './languages.js';
import type { FileNotes, IsLabel, LanguageReader, SourceTest } from './source-test.js';

const READERS: Record<SourceLanguage, (isLabel: IsLabel) => LanguageReader> = {
  c: cReader,
  python: pythonReader,
  rust: rustReader,
  go: goReader,
  java: junitReader,
  javascript: javascriptReader,
  ruby: rspecReader,
  robot: robotReader,
};

const MAX_TEST_SOURCE_MEGABYTES = 20;
/** What the lexer needs, and what a test needs once it is read, as measured by filling a small heap. */
const BYTES_FOR_A_CHARACTER = 60;
const BYTES_FOR_A_TEST = 3200;
const LIKELY_TEST =
  /\b(?:\w{0,20}TEST(?!_ASSERT)\w{0,30}\(|SCENARIO\(|(?:def|func|fn|void) [Tt]est|(?:it|test)[ (]['"`])|@Test|#\[test/g;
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
  function addGap(place: string, cause: string, cure: Message = MEND_THE_FILE): void {
    const message = `${place}: ${cause}, so the links of its tests are missing.`;
    sources.gaps.push({ kind: 'unread-source', isCertain: true, message, cure });
  }

  for (const [language, ofLanguage] of byLanguage) {
    if (!language) continue;
    const reader = READERS[language](isLabel);
    for (const file of ofLanguage) {
      const shown = relativePath(host.workspace, file);
      host.onProgress?.(`Reading the tests: ${shown}`);
      let text: string;
      try {
        text = read(file, MAX_TEST_SOURCE_MEGABYTES).replace(/\r\n?/g, '\n');
        host.memory.check(text.length * BYTES_FOR_A_CHARACTER);
        host.memory.promise(countMatches(LIKELY_TEST, text) * BYTES_FOR_A_TEST);
      } catch (error) {
        if (error instanceof NoRoomError) addGap(shown, error.finding.replace(/\.$/, ''), error.cure);
        else addGap(shown, causeOf(error));
        continue;
      }
      const notes = reader.read({ file, text });
      sources.notes.push(notes);
      const { cause, line = 1 } = notes.fault ?? {};
      if (cause === 'too deep') addGap(`${shown}:${line}`, tooDeep().finding);
      if (
        cause === 'left open' &&
        MAY_HOLD_A_LINK.test(
          text
            .split('\n')
            .slice(line - 1)
            .join('\n'),
        )
      )
        addGap(`${shown}:${line}`, 'a comment or string starts here and never ends');
    }
    sources.tests = sources.tests.concat(reader.tests());
  }
  return sources;
}
