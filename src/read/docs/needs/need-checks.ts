import { asMapping, unique } from '../../../base/collections.js';
import { say } from '../../../base/message.js';
import { shorten, someOf } from '../../../base/text.js';
import { option } from '../../../config/mention.js';
import { type Problem, unreadSource } from '../../../model/notice.js';
import { type SphinxDocument, undefinedMentions } from '../sphinx/sphinx-document.js';
import type { EvidenceFlow } from './evidence-flow.js';
import { type NeedSet, SEE_NEEDS_JSON, type UnknownField } from './need-set.js';
import { NEED } from './needs-syntax.js';

const SELECTING_RULES = ['withdrawn', 'informative', 'requirement-attributes', 'required-tests', 'required-parents'];

/** Links and mentions that lead nowhere. If needs may be missing, that is one gap, as the build may not warn at all. */
export function undefinedTargets(
  set: NeedSet,
  flow: EvidenceFlow,
  documents: readonly SphinxDocument[],
  isDefined: (id: string) => boolean,
): Problem[] {
  if (set.isPartial) return [];
  const dead = flow.links.filter(({ source, name, target }) => {
    const field = set.fieldsOf(source.type).get(name);
    return field?.kind === 'link' && !field.allowsDeadLinks && source.origin !== 'external' && !isDefined(target);
  });
  if (set.config.isHidden || !set.hasExternals) {
    const losing = dead.filter(({ name }) => flow.mayLoseEvidence(name));
    const [first] = losing;
    if (!first) return [];
    const ids = someOf(unique(losing.map(({ target }) => target)), 3);
    const message = say`Evidence links lead to ${ids}, which may be in another folder or project.`;
    const cure = say`Add that to ${option('docs')} or needs_external_needs, or give ${option('docs')} the needs.json of a build.`;
    return [unreadSource(first.source.entry.place, message, cure)];
  }
  const ofLinks = dead.map(({ source: { id, entry }, name, target }): Problem => {
    const message = `${id} ${name} ${target}, but ${target} is not defined.`;
    return { kind: 'undefined-item', item: target, message, place: entry.place, namedBy: id };
  });
  return [...ofLinks, ...undefinedMentions(documents, NEED, isDefined)];
}

/** A value that only a build can compute is a gap if a verdict can depend on it. */
export function unknownFieldsThatMatter(set: NeedSet, flow: EvidenceFlow): Problem[] {
  if (set.unknownFields.size === 0) return [];
  const conditions = flow.links.flatMap(({ condition }) => condition?.match(/\w+/g) ?? []);
  const ofRules = SELECTING_RULES.flatMap((key) => [set.project.values.peek(key)].flat()).flatMap((rule) =>
    Object.keys(asMapping(rule)),
  );
  const deciding = new Set([...conditions, ...ofRules]);
  const results = [...set.needs.values()].filter((need) => flow.modelOf(need).role === 'report');
  /** Only a result's own `result` is read. On a test case, that field is for display. */
  const hidesAResult = ({ field, needs }: UnknownField): boolean =>
    field === 'result' && results.some((need) => needs?.has(need) ?? true);
  const matters = (field: string): boolean =>
    deciding.has(field) ||
    flow.carries(field) ||
    (flow.carries('links') && set.config.fields.get(field)?.isCopied === true);
  return [...set.unknownFields.values()]
    .filter((unknown) => matters(unknown.field) || hidesAResult(unknown))
    .map(({ field, cause, place }) => {
      const message = say`"${field}" depends on ${shorten(cause, 200)}, which only a build can judge.`;
      return unreadSource(place, message, SEE_NEEDS_JSON);
    });
}
