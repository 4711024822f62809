import { unique } from '../../base/collections.js';
import { someOf } from '../../base/text.js';
import type { Result } from '../../results/test-run.js';
import type { ConfigValues } from '../../sphinx/conf/config-values.js';
import type { Role } from '../dialect.js';
import type { NeedSet } from './need-set.js';
import type { Need } from './need.js';

export type NeedRole = Exclude<Role, 'withdrawn'> | 'ignored';

export const TOP_RANK = 5;

export interface TypeModel {
  role: NeedRole;
  /** The higher, the further from the tests. Absent for a type that has no place in that order. */
  rank?: number;
}

/** What the needs of each type are, by the user's word or else by the type's name and title. */
export function typeModels({ config, needs }: NeedSet, values: ConfigValues): Map<string, TypeModel> {
  const names = unique([...config.types.keys(), ...[...needs.values()].map(({ type }) => type)]);
  const [requirements, tests] = ['requirement-types', 'test-types'].map((key) => {
    const stated = values.list(key);
    const unknown = config.isHidden ? undefined : stated?.find((type) => !names.includes(type));
    if (unknown !== undefined && needs.size > 0)
      throw values.refusal(key, `types out of ${someOf(names, 30)}, not "${unknown}"`);
    return stated;
  });

  function modelOf(type: string): TypeModel {
    const words = `${type} ${config.types.get(type)?.title ?? ''}`.toLowerCase();
    const isStated = tests?.includes(type) || requirements?.includes(type);
    if (!isStated && /test(case|run|result)/.test(words)) return { role: 'report', rank: 0 };
    if (!isStated && /test(file|suite)/.test(words)) return { role: 'ignored' };
    if (tests ? tests.includes(type) : !isStated && /\btests?\b|^tc\b|test_?case/.test(words))
      return { role: 'test case', rank: 1 };
    const soundsLikeOne = /req\b|requirement/.test(words) && !/^(aou|std|gd)_req$/.test(type);
    const role = (requirements ? requirements.includes(type) : soundsLikeOne) ? 'requirement' : 'informative';
    const rank = [/impl/, /spec|arch|design/].findIndex((pattern) => pattern.test(words)) + 2;
    if (soundsLikeOne) return { role, rank: 4 };
    if (rank > 1) return { role, rank };
    return { role, rank: /story|feat|need|goal/.test(words) ? TOP_RANK : role === 'requirement' ? 4 : undefined };
  }
  return new Map(names.map((type) => [type, modelOf(type)]));
}

export function modelOfNeed(need: Need, models: ReadonlyMap<string, TypeModel>): TypeModel {
  const model = models.get(need.type) ?? { role: 'informative' };
  if (need.origin === 'external') return { ...model, role: 'informative' };
  // Test reports call their results so, and other projects their test specifications.
  const isSpecification = model.role === 'report' && need.type.includes('testcase') && !need.values.get('result');
  return isSpecification ? { role: 'test case', rank: 1 } : model;
}

/** What is not known to have passed has not. */
export function resultOf({ values }: Need): Result {
  const word = String(values.get('result'));
  return /^(pass(ed)?|ok|success)$/i.test(word) ? 'passed' : /^(fail|error|broken)/i.test(word) ? 'failed' : 'skipped';
}
