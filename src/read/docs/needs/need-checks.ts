import { asMapping, unique } from '../../../base/collections.js';
import { say } from '../../../base/message.js';
import { shorten, someOf } from '../../../base/text.js';
import { option } from '../../../config/mention.js';
import { type Problem, unreadSource } from '../../../model/notice.js';
import type { ConfigValues } from '../sphinx/conf/config-values.js';
import { type SphinxDocument, undefinedMentions } from '../sphinx/sphinx-document.js';
import type { EvidenceFlow } from './evidence-flow.js';
import { type NeedSet, SEE_NEEDS_JSON } from './need-set.js';
import { linksAt } from './need.js';
import { fieldsOf, linkNames } from './needs-config.js';
import { NEED } from './needs-syntax.js';

/** Links and mentions that lead nowhere. If needs may be missing, that is one gap, as the build may not warn at all. */
export function undefinedTargets(
  { set, flow, hasExternals }: { set: NeedSet; flow: EvidenceFlow; hasExternals: boolean },
  documents: readonly SphinxDocument[],
  isDefined: (id: string) => boolean,
): Problem[] {
  const dead = [...set.needs.values()].flatMap((need) =>
    [...need.values.keys()].flatMap((name) => {
      const field = fieldsOf(need.type, set.config).get(name);
      const links =
        field?.kind === 'link' && !field.allowsDeadLinks && need.origin !== 'external' ? linksAt(need, name) : [];
      return links.filter(({ target }) => !isDefined(target)).map(({ target }) => ({ need, name, target }));
    }),
  );
  if (set.isPartial) return [];
  if (set.config.isHidden || !hasExternals) {
    const [first, ...others] = dead.filter(({ name }) => flow.mayLoseEvidence(name));
    if (!first) return [];
    const ids = someOf(unique([first, ...others].map(({ target }) => target)), 3);
    const message = say`Evidence links lead to ${ids}, which may be in another folder or project.`;
    const cure = say`Add that to ${option('docs')} or needs_external_needs, or give ${option('docs')} the needs.json of a build.`;
    return [unreadSource(first.need.entry.place, message, cure)];
  }
  const ofLinks = dead.map(({ need, name, target }): Problem => ({
    kind: 'undefined-item',
    item: target,
    message: `${need.id} ${name} ${target}, but ${target} is not defined.`,
    place: need.entry.place,
    namedBy: need.id,
  }));
  return [...ofLinks, ...undefinedMentions(documents, NEED, isDefined)];
}

/** A value that only a build can compute is a gap if a verdict can depend on it. */
export function unknownFieldsThatMatter(set: NeedSet, flow: EvidenceFlow, values: ConfigValues): Problem[] {
  if (set.unknownFields.size === 0) return [];
  const names = linkNames(set.config);
  const conditions = [...set.needs.values()].flatMap((need) =>
    names.flatMap((name) => linksAt(need, name).flatMap(({ condition }) => condition?.match(/\w+/g) ?? [])),
  );
  const ofRules = ['withdrawn', 'informative', 'requirement-attributes'].flatMap((key) =>
    Object.keys(asMapping(values.peek(key))),
  );
  const deciding = new Set(['result', ...conditions, ...ofRules]);
  const matters = (field: string): boolean =>
    deciding.has(field) ||
    flow.carries(field) ||
    (flow.carries('links') && set.config.fields.get(field)?.isCopied === true);
  return [...set.unknownFields.values()]
    .filter(({ field }) => matters(field))
    .map(({ field, cause, place }) =>
      unreadSource(
        place,
        say`"${field}" depends on ${shorten(cause, 200)}, which only a build can judge.`,
        SEE_NEEDS_JSON,
      ),
    );
}
