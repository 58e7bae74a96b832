import { rulesFor } from '../../built-in.js';
import type { Example } from '../../rule.js';
import type { LanguageTraits } from '../language.js';
import { LINTERS } from './linters.js';
import { droppedError } from './rules/dropped-error.js';
import { emptyErrorBranch } from './rules/empty-error-branch.js';
import { ifErrNil } from './rules/if-err-nil.js';
import { libraryPanic } from './rules/library-panic.js';
import { unwrappedError } from './rules/unwrapped-error.js';
import { SPLITTING } from './splitting.js';

const example = (text: string): Example => ({ 'app.go': `package app\n${text}` });

export const GO: LanguageTraits = {
  rules: rulesFor(['go'], example, [droppedError, emptyErrorBranch, ifErrNil, libraryPanic, unwrappedError]),
  example,
  linters: LINTERS,
  godObjectLimits: { max_methods: 20, max_fields: 15, max_traits: 5, max_lines: 1000, max_complexity: 200 },
  splitting: SPLITTING,
  roundTrips:
    /^(?:(?:os|ioutil)\.(?:Open|(?:Read|Write)File)|http\.(?:Get|Post))$|(?:db|DB|tx|conn)\.(?:Query|QueryRow|Exec)(?:Context)?$/,
  openingCalls:
    /^(?:os\.(?:Open|OpenFile|Create)|net\.Dial|http\.(?:Get|Post)|zip\.OpenReader)$|(?:db|DB|tx)\.Query(?:Context)?$/,
  searchFunctions: /^slices\.(?:Contains|Index)/,
  names: { sleeps: /^time\.Sleep$/, fakeClock: /synctest/ },
  isTestCase: ({ name }, { path }) => /^Test(?!Main$)/.test(name ?? '') && path.endsWith('_test.go'),
};
