import type { Run, Test } from './test.js';

/** Holds one `Test` for each owner and name. This is the only definition of what makes two tests the same. */
export class TestSet {
  /** In the order in which they were first met. */
  readonly all: Test[] = [];
  private readonly byOwner = new Map<string, Map<string, Test>>();

  find({ owner, name }: Pick<Test, 'owner' | 'name'>): Test | undefined {
    return this.byOwner.get(owner)?.get(name);
  }

  /** Adds the test if it is new. */
  testFor(owner: string, name: string): Test {
    let byName = this.byOwner.get(owner);
    if (!byName) this.byOwner.set(owner, (byName = new Map<string, Test>()));
    let test = byName.get(name);
    if (!test) {
      test = { owner, name, runs: [] };
      byName.set(name, test);
      this.all.push(test);
    }
    return test;
  }

  runs(): Run[] {
    return this.all.flatMap(({ runs }) => runs);
  }
}
