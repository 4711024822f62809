import { TestEnvironment } from 'jest-environment-node';

const REFUSAL = new Error('A quick run starts no other program.');

/** Skips a test at the moment when it would start a program. `npm test` never uses this. */
export default class QuickEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.beforeProgram = () => {
      throw REFUSAL;
    };
  }

  handleTestEvent({ name, test }) {
    if (name === 'test_done' && test.errors.flat().includes(REFUSAL))
      Object.assign(test, { errors: [], status: 'skip' });
  }
}
