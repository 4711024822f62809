export const TEST_TYPES = ['unit', 'integration', 'qualification'] as const;
export type TestType = (typeof TEST_TYPES)[number];

export function testTypeOf(word: string): TestType | undefined {
  return TEST_TYPES.find((type) => type[0] === word[0]?.toLowerCase());
}
