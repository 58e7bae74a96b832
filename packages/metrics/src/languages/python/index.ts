import { inFolder, named } from '../../context/path-patterns.js';
import type { LanguageTraits } from '../language.js';
import { FLOW } from './flow.js';
import { LIBRARY } from './library.js';

export const PYTHON: LanguageTraits = {
  library: LIBRARY,
  paths: {
    vendored: [inFolder('site-packages')],
    generated: [/_pb2(?:_grpc)?\.py$/],
    testFile: [/_tests?\.py$/, named('(?:test_[^/]*|tests|conftest)\\.py')],
  },
  names: {
    harmlessDecorators: 'staticmethod classmethod property override deprecated',
    callbackConsumers: 'map filter reduce sorted min max defaultdict',
  },
  flow: FLOW,
  testMarkers: { decorator: /^(?:fixture|parametrize)$/, baseClass: /TestCase$/, functionName: /^test_/ },
};
