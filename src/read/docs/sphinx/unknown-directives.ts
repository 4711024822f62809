import { nearestName } from '../../../base/text.js';
import { type Problem, unreadSource } from '../../../model/notice.js';
import type { Place } from '../../../model/place.js';
import type { Grammar } from './grammar.js';
import type { DirectiveParts } from './markup.js';

/** Directives of docutils, Sphinx and common extensions whose names lie close to what users call their items. */
const COMMON_DIRECTIVES = new Set(
  `note hint tip todo topic table image figure only class title rubric sidebar header footer date replace unicode data
  type module method function property attribute option program object describe envvar centered hlist glossary contents
  container section tab tabs card grid plot toggle margin dropdown details video card-item tab-item grid-item`.split(
    /\s+/,
  ),
);

/** Why a directive that no extension of ours knows may be meant to define an item, if it may. */
export function itemMissedIn(name: string, parts: DirectiveParts, grammar: Grammar, place: Place): Problem | undefined {
  if (COMMON_DIRECTIVES.has(name) || grammar.otherDirectives.has(name)) return undefined;
  const defining = grammar.itemDirectives.filter((known) => grammar.signatures.has(known));
  const mayBeMistyped = parts.argument.trim() !== '' && !grammar.addedDirectives.includes(name);
  const meant = mayBeMistyped ? nearestName(name, defining, 2) : undefined;
  if (meant) {
    const message = `The directive "${name}" is unknown, so its item is missing. Did you mean ${meant}?`;
    return unreadSource(place, message, 'Correct its name.');
  }
  const relation = [...parts.options.keys()].find((option) => grammar.relations.has(option));
  if (!relation) return undefined;
  const message = `The directive "${name}" is unknown and has the relation "${relation}", so an item may be missing.`;
  return unreadSource(place, message, 'Correct its name, or accept this gap if it defines none.');
}
