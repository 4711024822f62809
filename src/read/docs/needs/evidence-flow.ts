import { append, unique } from '../../../base/collections.js';
import type { DeadLink, Flow } from '../../../model/item.js';
import { RESULT_LINK } from '../../stored/marks.js';
import { holds } from '../sphinx/python-filter.js';
import { describeModel, type ModelOf, needModels, type NeedRole, RANK } from './need-roles.js';
import { linksAt, type Need, type NeedSet } from './need-set.js';
import type { NeedsConfig } from './needs-config.js';
import type { NeedLink } from './needs-fields.js';

const BACK = '_back';
const UPWARD =
  'verifies validates tests checks fully_verifies partially_verifies satisfies fulfils fulfills implements realizes realises refines derives_from derived_from specifies reqs specs spec';
const DOWNWARD = 'verified_by validated_by tested_by implemented_by results runs';
const DEFAULT_SUPPORTS = [...UPWARD.split(' '), ...DOWNWARD.split(' ').map((name) => name + BACK)];
const UNRANKED = Infinity;

/** `up` is from a link's source to its target. */
const DIRECTIONS = ['up', 'down'] as const;
type Direction = (typeof DIRECTIONS)[number];

export function isKnownLink(name: string): boolean {
  return name === RESULT_LINK || DEFAULT_SUPPORTS.includes(name) || DEFAULT_SUPPORTS.includes(name + BACK);
}

interface StatedLink extends NeedLink {
  name: string;
  source: Need;
}

/** One link of one need, with both its ends known. */
interface Edge extends StatedLink {
  targetNeed: Need;
}

export interface EvidenceFlow {
  modelOf: ModelOf;
  links: StatedLink[];
  /** By the ID of a need or part. */
  flows: Map<string, Flow[]>;
  /** Whether links of a name can carry evidence. */
  carries(name: string): boolean;
  /** Whether a link of this name can bring evidence from its target, or is a result's. The others only lead up. */
  mayLoseEvidence(name: string): boolean;
  /** The relations that carry evidence in these docs, spelt as `supports` takes them. */
  used: string[];
  deadLinks: DeadLink[];
  remark?: string;
}

/** Decides which way evidence takes along each link, and notes the links whose condition fails. */
export function evidenceFlow(set: NeedSet): EvidenceFlow {
  const modelOf = needModels(set);
  const stated = set.project.values.list('supports');
  const links = linksIn(set);
  const edges = links.flatMap((link): Edge[] => {
    const targetNeed = set.targetOf(link.target);
    return targetNeed && targetNeed !== link.source ? [{ ...link, targetNeed }] : [];
  });
  const supports = new Set([RESULT_LINK, ...(stated ?? [...DEFAULT_SUPPORTS, plainDirection(edges, modelOf)])]);
  const carries = (name: string): boolean => supports.has(name) || supports.has(name + BACK);

  function directionsOf({ name, source, targetNeed }: Edge): Direction[] {
    const ways = DIRECTIONS.filter((way) => supports.has(way === 'down' ? name + BACK : name));
    if (name !== 'links' || ways.length === 0) return ways;
    // A plain link does not say what it means, so the ranks of its ends must.
    const [from, to] = [modelOf(source).rank ?? UNRANKED, modelOf(targetNeed).rank ?? UNRANKED];
    // A test or a result is evidence whichever way its link points.
    if (Math.min(from, to) <= RANK.test) return from === to ? [] : [to < from ? 'down' : 'up'];
    if (stated) return ways;
    // Between needs of one type, or of an unknown kind, it may only mean "see also".
    if (source.type === targetNeed.type || Math.max(from, to) === UNRANKED) return [];
    // A story or a goal is no evidence for anything beneath it.
    return ways.filter((way) => (way === 'down' ? to : from) < RANK.goal || from === to);
  }

  const flows = new Map<string, Flow[]>();
  const taken = new Set<string>();
  for (const edge of edges) {
    const isOutdated = !meetsCondition(edge, set);
    for (const direction of directionsOf(edge)) {
      const isBack = direction === 'down';
      const [lower, upper] = isBack ? [edge.targetNeed, edge.source] : [edge.source, edge.targetNeed];
      if (!mayFlow(modelOf(lower).role, modelOf(upper).role)) continue;
      const weakness = isOutdated ? 'outdated' : edge.name === 'partially_verifies' ? 'verifies partly' : undefined;
      append(flows, lower.id, { to: isBack ? upper.id : edge.target, weakness });
      if (edge.name !== RESULT_LINK)
        taken.add(isBack && (edge.name !== 'links' || supports.has(`links${BACK}`)) ? edge.name + BACK : edge.name);
    }
  }

  function asDeadLink(link: StatedLink): DeadLink {
    function directionIf(meant: string): Direction | undefined {
      const targetNeed = set.targetOf(meant);
      return targetNeed && directionsOf({ ...link, targetNeed })[0];
    }
    return { from: link.source.id, to: link.target, place: link.source.entry.place, directionIf };
  }
  const dead = links.filter(
    ({ name, source, target }) => carries(name) && source.origin !== 'external' && !set.targetOf(target),
  );
  const used = [...taken].filter((name) => supports.has(name)).sort();
  return {
    modelOf,
    links,
    flows,
    carries,
    mayLoseEvidence: (name) => supports.has(name + BACK) || (carries(name) && ['links', RESULT_LINK].includes(name)),
    used,
    remark: describeModel(set, modelOf, used),
    deadLinks: dead.map(asDeadLink),
  };
}

function mayFlow(from: NeedRole, to: NeedRole): boolean {
  if (to === 'test case') return from === 'report';
  return from !== 'ignored' && to !== 'ignored' && to !== 'report';
}

/** Every name that is a link for some type. */
export function linkNames({ fields, types }: NeedsConfig): Set<string> {
  const all = unique([fields, ...[...types.values()].map((type) => type.fields)]);
  return new Set(all.flatMap((some) => [...some].flatMap(([name, { kind }]) => (kind === 'link' ? name : []))));
}

function linksIn(set: NeedSet): StatedLink[] {
  const names = linkNames(set.config);
  return [...set.needs.values()].flatMap((source) =>
    [...source.values.keys()]
      .filter((name) => names.has(name))
      .flatMap((name) => linksAt(source, name).map((link) => ({ ...link, name, source }))),
  );
}

/** We choose one direction for the whole project, since a project may rank its architecture above some requirements. */
function plainDirection(edges: readonly Edge[], modelOf: ModelOf): string {
  const votes = edges
    .filter(({ name }) => name === 'links')
    .map(({ source, targetNeed }) => [modelOf(source).rank ?? 0, modelOf(targetNeed).rank ?? 0])
    // Evidence always flows from a test, whichever way its link points. So such links say nothing about the project's
    // direction.
    .map(([from = 0, to = 0]) => (Math.min(from, to) > RANK.test ? Math.sign(to - from) : 0));
  return votes.reduce((sum, vote) => sum + vote, 0) < 0 ? `links${BACK}` : 'links';
}

function meetsCondition({ condition, name, source, target, targetNeed }: Edge, set: NeedSet): boolean {
  const isMet = !condition || holds(condition, set.namesOf(targetNeed));
  if (isMet === undefined) set.noteUnknown(name, source.entry.place, `the condition ${condition}`);
  if (isMet === false) {
    const message = `${source.id} ${name} ${target} only if ${condition}, which is not so. Check that the link still holds, and update its condition.`;
    set.note('outdated-link', source.id, source.entry, message);
  }
  return isMet === true;
}
