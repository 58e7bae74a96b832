import type { LanguageTraits } from '../language.js';
import { needsPointer } from './copies.js';
import { passesErrorOn } from './error-checks.js';
import { LIBRARY } from './library.js';

export const GO: LanguageTraits = {
  library: LIBRARY,
  paths: { generated: [/\.pb(?:\.\w+)?\.go$/], testFile: [/_tests?\.go$/] },
  names: { placeholders: 'panic', tiedToFunction: 'recover', errorMakers: 'errors.New fmt.Errorf' },
  testMarkers: {},
  errorCheck: 'if',
  passesErrorOn,
  needsPointer,
};
