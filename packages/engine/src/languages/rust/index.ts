import type { FileConventions } from '../language.js';

/** Other languages' tools use these names too. */
const LCOV = ['lcov.info', 'coverage.lcov', 'coverage.info'];

export const rust: FileConventions = {
  manifests: /Cargo\.toml$/,
  buildOutput: /(?:^|\/)target\//,
  coverageReports: [...LCOV, 'target/coverage/lcov.info', 'target/llvm-cov/lcov.info', 'cobertura.xml'],
  impliedExtension: /^\.rs$/,
  folderEntry: /^mod\./,
  cost: 3,
};
