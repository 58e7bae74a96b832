import type { RuleContext } from '../rule.js';

const SUPPORTS_TESTS =
  /(?:^|[/_-])(?:test\w*|\w*(?<!la|con|pro|at|fas|shor)test|fakes?|mocks?|mock[a-z]+|dummies|integration|fuzz|bench(?:es|marks?)?)[/_.-]/;

/** Code that is built like the product, but is there for its tests or benchmarks, so that it may fail abruptly. */
export const supportsTests = ({ path }: RuleContext): boolean => SUPPORTS_TESTS.test(path);
