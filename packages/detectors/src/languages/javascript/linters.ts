import type { Linter } from '../../suppression/linter.js';

/** The list of rules ends at the `--` before a reason. */
const eslint = (directive: string): RegExp =>
  new RegExp(String.raw`^/[/*]\s*(?:es|ox)lint-${directive}(?![\w-])([^]*?)(?:\s--|\*/|$)`);

const ESLINT: Linter = {
  forms: {
    line: eslint('disable-line'),
    'next-line': eslint('disable-next-line'),
    start: eslint('disable'),
    end: eslint('enable'),
  },
  checks: {
    complexity: 'complexity cognitive-complexity cyclomatic-complexity',
    'deep-nesting': 'max-depth nested-control-flow',
    'long-function': 'max-lines-per-function max-statements',
    'long-file': 'max-lines',
    'long-parameter-list': 'max-params',
    'swallowed-error': 'no-empty no-ignored-exceptions',
    'floating-promise': 'no-floating-promises',
    'unhandled-chain': 'no-floating-promises catch-or-return',
    'async-for-each': 'no-misused-promises',
    'missing-await': 'no-misused-promises',
    'lost-cause': 'preserve-caught-error',
    'blocking-in-async': 'no-sync',
    'import-cycle': 'no-cycle',
    duplication: 'no-identical-functions',
    'test-without-assertion': 'expect-expect assertions-in-tests',
    'ineffective-assertion': 'valid-expect',
    'tangled-test': 'no-conditional-in-test no-conditional-expect',
    'sleep-in-test': 'no-wait-for-timeout no-unnecessary-waiting',
    'unchecked-code': 'no-explicit-any ban-ts-comment ban-ts-ignore no-abusive-eslint-disable',
    todo: 'no-warning-comments todo-tag',
    fixme: 'no-warning-comments fixme-tag',
  },
};

const biome = (suffix: string): RegExp => new RegExp(String.raw`^/[/*]+\s*biome-ignore${suffix}\s+(lint[^:]*)`);

const BIOME: Linter = {
  forms: { 'next-line': biome(''), file: biome('-all'), start: biome('-start'), end: biome('-end') },
  blanket: /^lint$/,
  checks: {
    complexity: 'noExcessiveCognitiveComplexity',
    'long-function': 'noExcessiveLinesPerFunction',
    'long-parameter-list': 'useMaxParams',
    'swallowed-error': 'noEmptyBlockStatements',
    'floating-promise': 'noFloatingPromises',
    'unhandled-chain': 'noFloatingPromises',
    'async-for-each': 'noMisusedPromises',
    'missing-await': 'noMisusedPromises',
    'import-cycle': 'noImportCycles',
    'unchecked-code': 'noExplicitAny noTsIgnore',
  },
};

export const LINTERS = [ESLINT, BIOME];
