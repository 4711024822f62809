import { messageOf } from '../base/errors.js';
import { LINK_PROPERTIES } from '../items/stated-links.js';
import { compilePythonRegex } from '../python/regex.js';
import type { ConfigValues } from '../sphinx/conf/config-values.js';

/** What `trace-config` says about evidence and requirements. */
export interface TraceRules {
  /** Absent where the dialects' defaults count. */
  supports?: string[];
  requirementAttributes: Map<string, RegExp>;
  storedReports: string[];
  linkProperties: string[];
}

export function readTraceRules(values: ConfigValues): TraceRules {
  return {
    supports: values.list('supports'),
    requirementAttributes: readRequirementAttributes(values),
    storedReports: values.list('stored-reports') ?? [],
    linkProperties: values.list('link-properties') ?? LINK_PROPERTIES,
  };
}

function readRequirementAttributes(values: ConfigValues): Map<string, RegExp> {
  const name = 'requirement-attributes';
  return new Map(
    [...(values.mapping(name) ?? [])].map(([attribute, pattern = '']) => {
      try {
        return [attribute, compilePythonRegex(pattern)];
      } catch (error) {
        throw values.refusal(name, `a Python regex for "${attribute}" (${messageOf(error)})`);
      }
    }),
  );
}
