// `npm run test:quick`: the tests that run on the source alone, without a peer, a browser or the bundle.
import all from './jest.config.js';

export default {
  ...all,
  testEnvironment: '<rootDir>/__tests__/support/quick-environment.js',
  // These feed in huge or very many inputs, and together take longer than all the others.
  testNamePattern: '^(?!.*(one piece that repeats|every prefix of|too many|500 MB|30,000 failures))',
  // Nearly all tests in these need another program.
  testPathIgnorePatterns: [
    'action/',
    'conformance/',
    'project/(tutorial|getting-started)',
    'render/html-',
    'results/content',
  ].map((name) => `/__tests__/${name}`),
};
