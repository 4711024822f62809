/** `R_FLOW[version==1]` names `R_FLOW` on a condition. Brackets without a comparison are a part of the ID. */
export function splitCondition(text: string): { id: string; condition?: string } {
  const [, id, condition] = text.endsWith(']') ? (/^([^[]+)\[(.*)\]$/.exec(text) ?? []) : [];
  return id && condition && /[=<>]|\bin\b/.test(condition) ? { id, condition } : { id: text };
}
