import type { AsideReason } from '../model/set-aside.js';
import type { InputFile, Inputs } from '../read/reports/inputs/input-files.js';
import type { InputReading } from '../read/reports/inputs/read-reports.js';

export interface FileInLedger {
  path: string;
  /** Absent if its results were taken. */
  setAside?: AsideReason;
}

/** Each report that was named or found. */
export function filesOf({ files, ownVerdicts }: Inputs, reading: InputReading): FileInLedger[] {
  const reasons = new Map<InputFile, AsideReason>();
  for (const { input, isWholeFile, advice } of reading.passedOver)
    if (isWholeFile) reasons.set(input, advice ? 'unread format' : 'no report');
  for (const { input } of reading.twins) reasons.set(input, 'twin');
  for (const { input } of reading.unreadable) reasons.set(input, 'unreadable');
  return [
    ...files.map((input) => ({ path: input.path, setAside: reasons.get(input) })),
    ...ownVerdicts.map((path): FileInLedger => ({ path, setAside: 'own verdicts' })),
  ];
}
