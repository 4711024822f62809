import type { Signature, Syntax } from '../sphinx/grammar.js';
import type { NeedsConfig } from './needs-config.js';
import { linksAmong } from './needs-fields.js';

/** What all directives that define a need are read as. */
export const NEED = 'need';
export const SRC_TRACE = 'src-trace';
export const PART_ROLES = ['np', 'need_part'];
/** These make needs that only a build sees. A `src-trace` that we could read is gone by the time they are looked at. */
export const UNREAD_DIRECTIVES = [
  'list2need',
  'needservice',
  SRC_TRACE,
  'test-file',
  'test-report',
  'test-suite',
  'test-case',
];
const OTHER_DIRECTIVES = ['needextend', 'needimport', 'if', 'choose', 'when', 'otherwise', ...UNREAD_DIRECTIVES];

const DISPLAYS = [
  'table',
  'list',
  'flow',
  'pie',
  'bar',
  'gantt',
  'sequence',
  'extract',
  'filter',
  'report',
  'uml',
  'arch',
];

export function needsSyntax({ types, isHidden, isNamed, fields }: NeedsConfig): Syntax {
  // The dialect checks the options itself, since an unknown one does not drop a need.
  const lenient: Signature = { form: 'titled', options: new Set(), flags: [], isLenient: true };
  const need = { ...lenient, standsFor: NEED };
  return {
    signatures: [
      ...[...types.keys()].map((name): [string, Signature] => [name.toLowerCase(), need]),
      ...OTHER_DIRECTIVES.map((name): [string, Signature] => [name, lenient]),
    ],
    itemDirectives: [...types.keys(), 'needimport', 'needextend'],
    otherDirectives: DISPLAYS.map((name) => `need${name}`),
    relations: linksAmong(fields),
    roles: [...PART_ROLES, NEED],
    ignoresOnly: isNamed,
    recognize(name, options) {
      if (name === 'item' || OTHER_DIRECTIVES.includes(name)) return undefined;
      const hasOurOption = [...options.keys()].some(
        (option) => fields.get(option)?.kind === 'link' || option === 'status',
      );
      const isNeed = options.has('id')
        ? isHidden || isNamed || types.has(name) || hasOurOption
        : isHidden && isNamed && (hasOurOption || /req$/.test(name));
      return isNeed ? need : undefined;
    },
  };
}
