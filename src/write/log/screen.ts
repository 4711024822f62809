// What the command prints of a run that is more than a conversion: what needs action first, and the result last.
import type { Outcome } from '../../assess/assessment.js';
import { spell, type Spelling } from '../../base/message.js';
import type { Notice } from '../../model/notice.js';
import { deviationLines } from '../deviation-words.js';
import { gapGroupsBesideCauses } from '../findings.js';
import { describeWritten } from '../headlines.js';
import { storiesOf, type Told } from '../stories.js';
import {
  gapParagraphs,
  type Layout,
  type Paragraph,
  paragraphOf,
  problemParagraphs,
  warningParagraphs,
} from './notice-lines.js';
import { EVERYTHING, findingLines, type Limits, resultLines } from './trace-lines.js';

const MAX_LINES = 44;
const MAX_WIDTH = 240;
const EXAMPLES = 3;

/** Messages go to standard error, and the other lines to standard output. */
export interface ScreenPart {
  isMessage: boolean;
  lines: string[];
}

/** It leaves a line for what was found. */
export function screenOf(outcome: Outcome, isVerbose: boolean, spelling: Spelling): ScreenPart[] {
  const told = storiesOf(outcome, outcome.workspace);
  if (isVerbose) return partsOf(outcome, told, { examples: Infinity, spelling }, EVERYTHING);
  const partsWith = (isTerse: boolean): ScreenPart[] =>
    partsOf(
      outcome,
      told,
      { examples: EXAMPLES, spelling },
      { entries: EXAMPLES, items: 10, messageLength: 230, isTerse, seeMore: 'Add --verbose to see them.' },
    );
  const usual = partsWith(false);
  return usual.flatMap(({ lines }) => lines).length <= MAX_LINES ? usual : partsWith(true);
}

function partsOf(outcome: Outcome, told: Told, layout: Layout, limits: Limits): ScreenPart[] {
  const { trace, hasInput, causes, counts, workspace } = outcome;
  const { spelling } = layout;
  const fitted = (lines: string[]): string[] => (limits === EVERYTHING ? lines : lines.flatMap(wrapped));
  const linesOf = (paragraphs: Paragraph[], start = ''): string[] => linesOfParagraphs(paragraphs, start, fitted);

  const gaps = gapGroupsBesideCauses(outcome, spelling);
  const asGaps = new Set<Notice>([...outcome.gaps, ...outcome.acceptedGaps]);
  const warnings = outcome.warnings.filter((warning) => !asGaps.has(warning));
  const ofMessages = [...gapParagraphs(gaps, layout), ...warningParagraphs(warnings, layout)];
  const remarks = trace?.remarks.map((remark) => spell(remark, spelling)) ?? [];
  // If an error left no test to count, its message is enough.
  const ofTests = hasInput && (counts.total > 0 || causes.length === 0) ? [describeWritten(outcome)] : [];
  return [
    { isMessage: false, lines: fitted(findingLines(outcome, told, limits, spelling)) },
    { isMessage: true, lines: linesOf(ofMessages, 'xunit2rst: warning: ') },
    { isMessage: false, lines: trace ? linesOf(problemParagraphs(trace, workspace, layout)) : [] },
    {
      isMessage: true,
      lines: linesOf(
        causes.map((cause) => paragraphOf([cause], '', layout)),
        'xunit2rst: error: ',
      ),
    },
    {
      isMessage: !trace,
      lines: fitted([...deviationLines(outcome.deviations.inUse), ...remarks, ...resultLines(outcome, ofTests)]),
    },
  ];
}

/** For a subcommand that applies no gates. Missing evidence may be the answer to its question. */
export function doubtLines(outcome: Outcome, spelling: Spelling): string[] {
  const layout = { examples: EXAMPLES, spelling };
  const ofCauses = outcome.causes.map((cause) => paragraphOf([{ ...cause, toPaste: undefined }], '', layout));
  const paragraphs = [...gapParagraphs(gapGroupsBesideCauses(outcome, spelling), layout), ...ofCauses];
  return linesOfParagraphs(paragraphs, 'xunit2rst: warning: ', (lines) => lines.flatMap(wrapped));
}

function linesOfParagraphs(paragraphs: Paragraph[], start: string, fitted: (lines: string[]) => string[]): string[] {
  return paragraphs.flatMap(({ lines: [first, ...rest], toPaste }) => [
    ...fitted([start + first, ...rest]),
    ...(toPaste?.split('\n') ?? []),
  ]);
}

/** A line that is too long goes on beneath itself, so that none of its words is lost. */
function wrapped(line: string): string[] {
  if (line.length <= MAX_WIDTH) return [line];
  const margin = /^ */.exec(line)?.[0] ?? '';
  const pieces =
    line
      .trim()
      .match(
        new RegExp(`\\S.{0,${MAX_WIDTH - margin.length - 5}}(?= |$)|\\S{1,${MAX_WIDTH - margin.length - 4}}`, 'gu'),
      ) ?? [];
  return pieces.map((piece, index) => margin + (index > 0 ? '    ' : '') + piece);
}
