// What is wrong with the Sphinx project itself. The core knows no Sphinx, so these checks stand here.
import { say } from '../../base/message.js';
import { someOf } from '../../base/text.js';
import { FILE_OF_RULES, option } from '../../config/mention.js';
import type { Trace } from '../../core/judge/trace.js';
import { describePlace } from '../../host/paths.js';
import type { Gap, Notice } from '../../model/notice.js';
import { adviceOnExtensions, type Docs, warningsOnIdleRules } from '../../read/docs/read-docs.js';
import type { OpenProject } from '../open-project.js';
import type { RstPlan } from '../plan/plan.js';
import { type Build, writtenReportsOf } from '../plan/planned-items.js';
import { adviceOnMounts } from './link-checks.js';
import { adviceOnToctrees, missingPages } from './toctrees.js';

export function gapsOfDocs({ problems }: Build, plan: RstPlan, project: OpenProject): Gap[] {
  const { docs, rules, stored, outputs, settings } = project;
  const pages = settings.writesRst ? outputs : [...outputs, ...plan.documents.map((document) => document.path)];
  // Parts of the docs that could not be read, and items that Sphinx drops.
  const unread = problems
    .filter(({ kind, losesItem }) => kind === 'unread-source' || losesItem)
    .map(({ place, message, cure }): Gap => ({
      kind: 'unread-source',
      isCertain: true,
      message: say`${describePlace(place, docs.workspace)}: ${message}`,
      cure,
    }));
  return [...unread, ...missingPages(docs, pages, rules.generatedPages), ...stored.gaps];
}

export function warningsOnDocs(trace: Trace, unknownIds: string[], plan: RstPlan, project: OpenProject): Notice[] {
  const { docs, documents, lock, outputs, settings, betterRules } = project;
  const ofMounts = adviceOnMounts(unknownIds, docs);
  const written = writtenReportsOf(plan, settings);
  return [
    ...adviceOnExtensions(docs),
    ...docs.dialects.flatMap((dialect) => dialect.adviceOn?.(documents, written) ?? []),
    ...warningsOnSupports(project),
    ...warningsOnIdleRules(docs),
    ...(ofMounts.length > 0 ? ofMounts : [betterRules ?? warningOnNoRequirement(trace, project) ?? []].flat()),
    ...adviceOnToctrees(docs, outputs),
    ...(lock ? warningsOnSubstitutions(trace, docs) : []),
    ...docs.values.nearMisses(),
  ];
}

function warningOnNoRequirement({ requirements }: Trace, { docs, model }: OpenProject): Notice | undefined {
  if (requirements.length > 0) return undefined;
  const { requirementTypes = [], otherTypes = [] } = model.choices ?? {};
  const cure =
    requirementTypes.length === 0 && otherTypes.length > 0
      ? say`List their types under "requirement-types" in ${FILE_OF_RULES}. The docs have the types ${someOf(otherTypes, 10)}.`
      : say`Check ${option('requirements')} and "requirement-attributes".`;
  return { message: `No item in ${docs.shownPath} counts as a requirement.`, cure };
}

function warningsOnSupports({ rules: { supports = [] }, model }: OpenProject): Notice[] {
  const defaults = model.supports(undefined);
  const unknown = supports.filter((name) => model.collection.reverseOf(name) === undefined && !defaults.includes(name));
  const message = `"supports" names ${unknown.join(', ')}, which is not a relation.`;
  return unknown.length > 0 ? [{ message, cure: say`Correct it in ${FILE_OF_RULES}.` }] : [];
}

/** Where conf.py computes a substitution, the lock cannot notice that its value has changed. */
function warningsOnSubstitutions({ verdicts, wordingOf }: Trace, { values }: Docs): Notice[] {
  if (['rst_prolog', 'rst_epilog', 'myst_substitutions'].every((name) => values.isCertain(name))) return [];
  const uses = verdicts.items.flatMap(({ id }) => wordingOf(id).unresolved.map((name) => `${name} in ${id}`));
  if (uses.length === 0) return [];
  const message = `conf.py computes substitutions, so the lock will not notice a new value of ${someOf(uses, 3)}.`;
  return [{ message, cure: 'Define them in a page, in an included file, or as literal text in conf.py.' }];
}
