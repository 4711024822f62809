/** A test is known by its owner and its name, and by nothing else. */
export interface Test {
  /** Its class, or else its suite. It is empty for a review, and for a result that is known only by its test case. */
  readonly owner: string;
  readonly name: string;
}

/** In the name of a test that only its source tells of, this stands for a part that is computed when it runs. */
export const SHOWN_UNKNOWN_PART = '…';

/** Gives the same object for the same owner and name, so that tests can be compared with `===`. */
export class TestSet {
  size = 0;
  private readonly byOwner = new Map<string, Map<string, Test>>();

  testFor(owner: string, name: string): Test {
    let byName = this.byOwner.get(owner);
    if (!byName) this.byOwner.set(owner, (byName = new Map<string, Test>()));
    let test = byName.get(name);
    if (!test) {
      byName.set(name, (test = { owner, name }));
      this.size++;
    }
    return test;
  }
}
