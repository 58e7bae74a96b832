import type { LanguageTraits } from '../language.js';
import { passesErrorOn } from './error-checks.js';
import { LIBRARY } from './library.js';

export const GO: LanguageTraits = {
  library: LIBRARY,
  paths: { generated: [/\.pb(?:\.\w+)?\.go$/], testFile: [/_tests?\.go$/] },
  names: { placeholders: 'panic' },
  testMarkers: {},
  flow: { leaves: ({ callee }) => (callee.kind === 'identifier' && callee.name === 'panic' ? 'panics' : null) },
  passesErrorOn,
};
