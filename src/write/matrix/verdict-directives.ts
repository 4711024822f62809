import { groupBy } from '../../base/collections.js';
import { escapeRegex } from '../../base/text.js';
import type { Requirement, Trace } from '../../core/judge/trace.js';
import { VERDICT_FIELD, type VerdictDirective } from '../../model/item.js';
import { VERDICT_FILTER_MARK } from '../../read/stored/marks.js';

/** Docutils refuses a page with a line of more than 10,000 characters. */
const IDS_A_DIRECTIVE = 40;

/** Puts the verdict on each requirement whose docs declare a field for it. */
export function* verdictDirectives({ requirements, details }: Trace): Iterable<string> {
  const taking = (directive: VerdictDirective): Requirement[] =>
    requirements.filter(({ id }) => details.verdictDirectiveOf(id) === directive);

  for (const { id, verdict } of taking('needextend'))
    yield `\n.. needextend:: <${id}>\n    :${VERDICT_FIELD}: ${verdict}\n`;

  for (const [verdict, same] of groupBy(taking('attribute-link'), (one) => one.verdict)) {
    for (let start = 0; start < same.length; start += IDS_A_DIRECTIVE) {
      const ids = same.slice(start, start + IDS_A_DIRECTIVE).map(({ id }) => escapeRegex(id));
      yield `\n.. attribute-link::\n    :filter: ${VERDICT_FILTER_MARK}(${ids.join('|')})$\n    :${VERDICT_FIELD}: ${verdict}\n`;
    }
  }
}
