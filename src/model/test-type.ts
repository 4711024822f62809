export const TEST_TYPES = ['unit', 'integration', 'qualification'] as const;
export type TestType = (typeof TEST_TYPES)[number];

export function testTypeOf(word: string): TestType | undefined {
  return TEST_TYPES.find((type) => type[0] === word[0]?.toLowerCase());
}

/** `UTEST`, `ITEST` or `QTEST`. */
export function markOf(type: TestType): string {
  return `${type.charAt(0).toUpperCase()}TEST`;
}

/** The type of test whose mark an ID starts with. With a letter after it, as in `UTESTER-1`, that is no mark. */
export function typeMarkedBy(id: string): TestType | undefined {
  return /^[UIQ]TEST(?!\p{L})/u.test(id) ? testTypeOf(id) : undefined;
}

/** mlx.xunit2rst guesses between `UTEST-` and `ITEST-` by the shape of a report, so only another mark states a level. */
export function levelStatedBy(caseId: string): TestType | undefined {
  return /^[UI]TEST-/.test(caseId) ? undefined : typeMarkedBy(caseId);
}
