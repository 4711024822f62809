import { fileBytes, readText } from '../files/decode.js';
import { statIfAny } from '../files/paths.js';
import { EXTENSIONS } from './extensions.js';

const ITEM_DIRECTIVES = EXTENSIONS.flatMap(({ itemDirectives }) => itemDirectives);
const ITEM = new RegExp(
  String.raw`^ *\.\. +(${ITEM_DIRECTIVES.join('|')}) *::|^ +:id: |^[\x60:~]{3,}\{(${ITEM_DIRECTIVES.join('|')})\}`,
  'm',
);

/** Whether a file holds items that no run wrote, such as requirements. Writing over it would destroy them. */
export function holdsHandwrittenItems(file: string): boolean {
  try {
    const [start] = statIfAny(file)?.isFile() ? fileBytes(file)() : [];
    if (!start || start.includes(':class: xunit2rst')) return false;
    const text = readText(file);
    return ITEM.test(text) && !text.includes(':: REPORT_');
  } catch {
    // What cannot be read is left to the write, which says why.
    return false;
  }
}
