import { groupBy, memoized, unique } from '../../../base/collections.js';
import { someOf } from '../../../base/text.js';
import type { Choices, Role } from '../../../model/item.js';
import type { Result } from '../../../model/report-row.js';
import { meaningOf } from '../../reports/outcome-words.js';
import type { Assumed } from '../dialect.js';
import type { Need, NeedSet } from './need-set.js';

export type NeedRole = Exclude<Role, 'withdrawn'> | 'ignored';

/** The higher, the further from the tests. */
export const RANK = { result: 0, test: 1, code: 2, design: 3, requirement: 4, goal: 5 } as const;

interface TypeModel {
  role: NeedRole;
  /** Absent for a type that has no place in `RANK`. */
  rank?: number;
}

export type ModelOf = (need: Need) => TypeModel;

/** What each need is, by the user's word on its type or else by the type's name and title. */
export function needModels({ config, needs, project: { values } }: NeedSet, assumed: Assumed): ModelOf {
  const names = unique([...config.types.keys(), ...[...needs.values()].map(({ type }) => type)]);
  const [requirements, tests] = (['requirement-types', 'test-types'] as const).map((key) => {
    const stated = assumed.rules?.[key] ?? values.list(key);
    const unknown = config.isHidden ? undefined : stated?.find((type) => !names.includes(type));
    if (unknown !== undefined && needs.size > 0)
      throw values.refusal(key, `types out of ${someOf(names, 30)}, not "${unknown}"`);
    return stated;
  });

  const modelOfType = memoized((type: string): TypeModel => {
    const words = `${type} ${config.types.get(type)?.title ?? ''}`.toLowerCase();
    const isStated = tests?.includes(type) || requirements?.includes(type);
    if (!isStated && /test(case|run|result)/.test(words)) return { role: 'report', rank: RANK.result };
    if (!isStated && /test(file|suite)/.test(words)) return { role: 'ignored' };
    if (tests ? tests.includes(type) : !isStated && /\btests?\b|^tc\b|test_?case/.test(words))
      return { role: 'test case', rank: RANK.test };
    const soundsLikeOne = /req\b|requirement/.test(words) && !/^(aou|std|gd)_req$/.test(type);
    const role = (requirements ? requirements.includes(type) : soundsLikeOne) ? 'requirement' : 'informative';
    if (soundsLikeOne) return { role, rank: RANK.requirement };
    if (/impl/.test(words)) return { role, rank: RANK.code };
    if (/spec|arch|design/.test(words)) return { role, rank: RANK.design };
    if (/story|feat|need|goal/.test(words)) return { role, rank: RANK.goal };
    return { role, rank: role === 'requirement' ? RANK.requirement : undefined };
  });

  return (need) => {
    const model = modelOfType(need.type);
    if (need.origin === 'external') return { ...model, role: 'informative' };
    // sphinx-test-reports uses the type `testcase` for results, and other projects use it for test specifications.
    const isSpecification = model.role === 'report' && need.type.includes('testcase') && !need.values.get('result');
    return isSpecification || assumed.testCases?.has(need.id) ? { role: 'test case', rank: RANK.test } : model;
  };
}

/** What is not known to have passed has not. */
export function resultOf({ values }: Need): Result {
  const word = String(values.get('result'));
  if (meaningOf(word) === 'failed' || /^(fail|error|broken)/i.test(word)) return 'failed';
  // Test tools write "run" and "completed" for a pass, but a person who writes those words may not mean one.
  return /^(pass(ed)?|ok|success)$/i.test(word) ? 'passed' : 'skipped';
}

/** What we chose, where the user could have said otherwise. `used` are the relations that carry evidence. */
export function choicesIn({ needs, config }: NeedSet, modelOf: ModelOf, used: string[]): Choices | undefined {
  if (needs.size === 0) return undefined;
  const byRole = groupBy(needs.values(), (need) => modelOf(need).role);
  const typesThatAre = (role: NeedRole): string[] => unique(byRole.get(role)?.map(({ type }) => type) ?? []).sort();
  return {
    requirementTypes: typesThatAre('requirement'),
    testTypes: typesThatAre('test case'),
    otherTypes: typesThatAre('informative'),
    links: used,
    takesAnyDirective: config.isHidden,
  };
}
