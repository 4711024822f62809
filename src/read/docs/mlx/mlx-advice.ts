import { asMapping, unique } from '../../../base/collections.js';
import { say } from '../../../base/message.js';
import { capitalized } from '../../../base/text.js';
import { option } from '../../../config/mention.js';
import type { Notice } from '../../../model/notice.js';
import { LOG_RELATION, RESULT_OF_RELATION } from '../../stored/marks.js';
import { adviceToAdd, type Project, type WrittenReports } from '../dialect.js';
import type { SphinxDocument } from '../sphinx/sphinx-document.js';
import { DEFAULT_RELATIONS, type MlxConfig } from './mlx-config.js';

const RELATIONS = 'traceability_relationships';
const TEXTS = 'traceability_relationship_to_string';
const URLS = 'traceability_external_relationship_to_url';
const SPECIAL_TEXTS = new Map([
  ['trace', 'Traces'],
  ['backtrace', 'Backtraces'],
  ['ext_toolname', 'Reference to toolname'],
  ['skipped', 'Skips'],
  [LOG_RELATION, 'Details in log file'],
]);

type Pair = [key: string, value: string];

/** What conf.py lacks if Sphinx is to build the documents, with the lines to paste. */
export function mlxAdvice(
  documents: readonly SphinxDocument[],
  written: WrittenReports | undefined,
  config: MlxConfig,
  { isLoaded, shownPath, values }: Project,
): Notice[] {
  if (!isLoaded) {
    const message = `${shownPath}/conf.py does not load mlx.traceability, so Sphinx cannot build these reports.`;
    const cure = say`Set ${option('format', values.loads('sphinx_needs') ? 'needs' : 'plain')}.`;
    return written?.format === 'mlx' ? [{ message, cure }] : [];
  }
  const isUsed = (relation: string): boolean =>
    written?.relations.has(relation) === true ||
    documents.some(({ entries }) => entries.some(({ options }) => options.has(relation)));
  const needsOne = config.isComplete && [...config.undeclared.keys()].some(isUsed);
  // A test that passes today may fail tomorrow, so all three results are asked for at once.
  const relations = [...config.undeclared].filter(
    ([name]) => needsOne && (isUsed(name) || RESULT_OF_RELATION.has(name)),
  );
  const stated = [...config.relations].filter(([name]) => !config.undeclared.has(name));
  const isConfRead = values.loads('mlx.traceability') && values.conf.values.has('extensions');
  const areStatedKnown = isConfRead && values.isCertain(RELATIONS);

  /** Setting a name replaces the extension's defaults, so a line that does must repeat them. */
  function lineFor(setting: string, needed: Pair[], defaults: Pair[] = []): string[] {
    const known = values.peek(setting);
    const present = new Set(known ? Object.keys(asMapping(known)) : defaults.map(([key]) => key));
    const undeclared = needed.filter(([key]) => !present.has(key));
    if (undeclared.length === 0 || !values.isCertain(setting)) return [];
    return known ? assignment(setting, '|=', undeclared) : assignment(setting, '=', [...defaults, ...undeclared]);
  }
  // If conf.py computes the texts, it does so before the lines that the user pastes, so those lines must add the new
  // texts themselves.
  const areTextsComputed = values.conf.values.has(TEXTS) && !values.isCertain(TEXTS);

  const usual = Object.entries(DEFAULT_RELATIONS);
  const lines = [
    ...lineFor(RELATIONS, relations, usual),
    ...lineFor(TEXTS, textsOf([...(areStatedKnown ? stated : []), ...relations]), textsOf(usual)),
    ...(areTextsComputed && relations.length > 0 ? assignment(TEXTS, '|=', textsOf(relations)) : []),
    ...lineFor(URLS, isConfRead && isUsed(LOG_RELATION) ? [[LOG_RELATION, 'field1#field2']] : []),
  ];
  return adviceToAdd(lines, shownPath);
}

function assignment(setting: string, operator: '=' | '|=', pairs: Pair[]): string[] {
  const entries = pairs.map((pair) => pair.map((text) => JSON.stringify(text)).join(': '));
  return [`${setting} ${operator} {${entries.join(', ')}}`];
}

/** The text of each relation, and of its reverse. */
function textsOf(relations: readonly Pair[]): Pair[] {
  const names = unique(relations.flat()).filter(Boolean);
  return names.map((name) => [name, SPECIAL_TEXTS.get(name) ?? capitalized(name.replaceAll('_', ' '))]);
}
