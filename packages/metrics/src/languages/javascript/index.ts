import { inFolder, named } from '../../context/path-patterns.js';
import type { LanguageTraits } from '../language.js';
import { LIBRARY } from './library.js';
import { isLibraryRelease } from './release.js';

const SCRIPT = '[cm]?[jt]sx?';

export const TYPESCRIPT: LanguageTraits = {
  library: LIBRARY,
  paths: {
    vendored: [
      inFolder('bower_components|node_modules'),
      /[a-z]-\d+\.\d+\.\d+(?:\.\w+)*\.js$/,
      inFolder('(?:static|assets|public)/(?:[^/]+/)*[^/]*[a-z][-@]v?\\d+\\.\\d+\\.\\d+[^/]*', SCRIPT),
      // Elsewhere, `vendors` may be what the business calls its suppliers.
      inFolder('(?:static|assets|public)/(?:(?:js|scripts|libs?)/)?vendors', SCRIPT),
    ],
    minified: [/[.-]min\.[cm]?js$/],
    generated: [
      inFolder('dist|storybook-static|lcov-report|htmlcov', '[cm]?js|d\\.[cm]?ts'),
      /(?:_pb\.[jt]s|\.bundle\.js)$/,
      named('\\.pnp\\.(?:cjs|loader\\.mjs)'),
    ],
    testFile: [new RegExp(`(?:\\.(?:test|test-d|tst|spec|e2e|e2e-spec|cy)|(?:^|[/_])tests?)\\.${SCRIPT}$`)],
    benchmark: [new RegExp(`\\.bench(?:mark)?\\.${SCRIPT}$`)],
    testFolder: [inFolder('__tests?__|__mocks__|cypress'), inFolder('specs?', SCRIPT)],
    example: [new RegExp(`\\.stor(?:y|ies)\\.(?:${SCRIPT}|svelte)$`)],
  },
  names: {
    callbackConsumers: `map flatMap filter reduce forEach find findIndex some every sort toSorted from replace replaceAll
      then catch finally Promise setTimeout setInterval on once listen createServer subscribe`,
  },
  flow: { casesFallThrough: true },
  testMarkers: {
    callee:
      /^(?:describe|it|test|suite)(?:\.(?:each|for|only|skip|skipIf|runIf|describe|concurrent|serial|sequential))*$/,
  },
};

export const JAVASCRIPT: LanguageTraits = { ...TYPESCRIPT, isLibraryRelease };
