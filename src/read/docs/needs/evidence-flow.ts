import { append, unique } from '../../../base/collections.js';
import type { Choices, DeadLink, Flow, IdleLink, Weakness } from '../../../model/item.js';
import { RESULT_LINK } from '../../stored/marks.js';
import type { Assumed } from '../dialect.js';
import { holds } from '../sphinx/python-filter.js';
import { guessWeigher } from './guessed-links.js';
import { choicesIn, type ModelOf, needModels, type NeedRole, RANK } from './need-roles.js';
import { linksAt, type Need, type NeedSet } from './need-set.js';
import type { NeedsConfig } from './needs-config.js';
import { linksAmong, type NeedLink } from './needs-fields.js';

const BACK = '_back';
const UPWARD =
  'verifies validates tests checks fully_verifies partially_verifies satisfies fulfils fulfills implements realizes realises refines derives_from derived_from specifies reqs specs spec';
const DOWNWARD = 'verified_by validated_by tested_by implemented_by results runs';
const DEFAULT_SUPPORTS = [...UPWARD.split(' '), ...DOWNWARD.split(' ').map((name) => name + BACK)];
const UNRANKED = Infinity;

/** `up` is from a link's source to its target. */
type Direction = 'up' | 'down';

export function isKnownLink(name: string): boolean {
  return name === RESULT_LINK || DEFAULT_SUPPORTS.includes(name) || DEFAULT_SUPPORTS.includes(name + BACK);
}

export interface StatedLink extends NeedLink {
  name: string;
  source: Need;
}

/** One link of one need, with both its ends known. */
type Edge = StatedLink & { targetNeed: Need; weakness?: Weakness };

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
  idleLinks(): IdleLink[];
  choices?: Choices;
  assuming(assumed: Assumed): EvidenceFlow;
}

/** Decides which way evidence takes along each link, and notes the links whose condition fails. */
export function evidenceFlow(set: NeedSet): EvidenceFlow {
  const links = linksIn(set);
  const edges = links.flatMap((link): Edge | [] => {
    const targetNeed = set.targetOf(link.target);
    if (!targetNeed || targetNeed === link.source) return [];
    const edge = { ...link, targetNeed };
    if (!meetsCondition(edge, set)) return { ...edge, weakness: 'outdated' };
    return link.name === 'partially_verifies' ? { ...edge, weakness: 'verifies partly' } : edge;
  });
  return flowAlong(links, edges, set, {});
}

function flowAlong(links: StatedLink[], edges: readonly Edge[], set: NeedSet, assumed: Assumed): EvidenceFlow {
  const modelOf = needModels(set, assumed);
  const stated = assumed.rules?.supports ?? set.project.values.list('supports');
  const defaults = [...DEFAULT_SUPPORTS, plainDirection(edges, modelOf)];
  const supports = new Set([RESULT_LINK, ...(stated ?? defaults)]);
  const carries = (name: string): boolean => supports.has(name) || supports.has(name + BACK);

  const directionsOf = directionFinder(supports, stated !== undefined, modelOf);

  const weaknessOfGuess = guessWeigher(links, set, modelOf);
  const flows = new Map<string, Flow[]>();
  const taken = new Set<string>();
  for (const edge of edges) {
    const { name, source, target, targetNeed } = edge;
    for (const direction of directionsOf(edge)) {
      const isBack = direction === 'down';
      const [lower, upper] = isBack ? [targetNeed, source] : [source, targetNeed];
      if (!mayFlow(modelOf(lower).role, modelOf(upper).role)) continue;
      const isGuess = isBack && name === 'links' && !stated && (modelOf(lower).rank ?? UNRANKED) > RANK.test;
      const weakness = edge.weakness ?? (isGuess ? weaknessOfGuess(upper, lower) : undefined);
      append(flows, lower.id, { to: isBack ? upper.id : target, weakness });
      if (name !== RESULT_LINK) taken.add(isBack && supports.has(name + BACK) ? name + BACK : name);
    }
  }

  const deadLinks: DeadLink[] = [];
  for (const link of links) {
    const { name, source, target } = link;
    if (!carries(name) || source.origin === 'external' || set.targetOf(target)) continue;
    function directionIf(meant: string): Direction | undefined {
      const targetNeed = set.targetOf(meant);
      return targetNeed && directionsOf({ ...link, targetNeed })[0];
    }
    deadLinks.push({ from: source.id, to: target, place: source.entry.place, directionIf });
  }
  const used = [...taken].filter((name) => supports.has(name)).sort();
  return {
    modelOf,
    links,
    flows,
    carries,
    mayLoseEvidence: (name) => supports.has(name + BACK) || (carries(name) && ['links', RESULT_LINK].includes(name)),
    used,
    choices: choicesIn(set, assumed.testCases ? needModels(set, { rules: assumed.rules }) : modelOf, used),
    assuming: (more) => flowAlong(links, edges, set, more),
    deadLinks,
    idleLinks: () => (stated ? linksByDefault(edges, defaults, modelOf) : []),
  };
}

function directionFinder(
  supports: ReadonlySet<string>,
  isStated: boolean,
  modelOf: ModelOf,
): (edge: Edge) => Direction[] {
  return ({ name, source, targetNeed }) => {
    const ways: Direction[] = [];
    if (supports.has(name)) ways.push('up');
    if (supports.has(name + BACK)) ways.push('down');
    if (name !== 'links' || ways.length === 0) return ways;
    // A plain link does not say what it means, so the ranks of its ends must.
    const from = modelOf(source).rank ?? UNRANKED;
    const to = modelOf(targetNeed).rank ?? UNRANKED;
    // A test or a result is evidence whichever way its link points.
    if (Math.min(from, to) <= RANK.test) return from === to ? [] : [to < from ? 'down' : 'up'];
    if (isStated) return ways;
    // Between needs of one type, or of an unknown kind, it may only mean "see also".
    if (source.type === targetNeed.type || Math.max(from, to) === UNRANKED) return [];
    // A story or a goal is no evidence for anything beneath it.
    return ways.filter((way) => (way === 'down' ? to : from) < RANK.goal || from === to);
  };
}

/** The links that would carry evidence by default. */
function linksByDefault(edges: readonly Edge[], defaults: readonly string[], modelOf: ModelOf): IdleLink[] {
  const directionsOf = directionFinder(new Set(defaults), false, modelOf);
  return edges.flatMap((edge) =>
    directionsOf(edge).flatMap((direction) => {
      const [lower, upper] = direction === 'down' ? [edge.targetNeed, edge.source] : [edge.source, edge.targetNeed];
      const relation = direction === 'down' ? edge.name + BACK : edge.name;
      const link = { relation, lower: lower.id, upper: upper.id, isComputed: false };
      return mayFlow(modelOf(lower).role, modelOf(upper).role) ? link : [];
    }),
  );
}

function mayFlow(from: NeedRole, to: NeedRole): boolean {
  if (to === 'test case') return from === 'report';
  return from !== 'ignored' && to !== 'ignored' && to !== 'report';
}

/** Every name that is a link for some type. */
export function linkNames({ fields, types }: NeedsConfig): Set<string> {
  const ofTypes = [...types.values()].map((type) => type.fields);
  return new Set(unique([fields, ...ofTypes]).flatMap(linksAmong));
}

function linksIn(set: NeedSet): StatedLink[] {
  const names = linkNames(set.config);
  const links: StatedLink[] = [];
  for (const source of set.needs.values())
    for (const name of source.values.keys())
      if (names.has(name)) for (const link of linksAt(source, name)) links.push({ ...link, name, source });
  return links;
}

/** We choose one direction for the whole project, since a project may rank its architecture above some requirements. */
function plainDirection(edges: readonly Edge[], modelOf: ModelOf): string {
  let votes = 0;
  for (const { name, source, targetNeed } of edges) {
    if (name !== 'links') continue;
    const from = modelOf(source).rank ?? 0;
    const to = modelOf(targetNeed).rank ?? 0;
    // Evidence always flows from a test, whichever way its link points. So such links say nothing about the project's
    // direction.
    if (Math.min(from, to) > RANK.test) votes += Math.sign(to - from);
  }
  return votes < 0 ? `links${BACK}` : 'links';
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
