// The one list of languages, and what the stored formats call each of them.
import type * as z from 'zod';
import { patterns } from '../config-fields.js';

/** The languages that are read. */
export const LANGUAGES = ['rust', 'python', 'javascript', 'typescript', 'go'] as const;
/** One of `LANGUAGES`. */
export type Language = (typeof LANGUAGES)[number];

/** The other names that a user may give for each language. */
export const LANGUAGE_ALIASES: Readonly<Record<Language, readonly string[]>> = {
  rust: ['rs'],
  python: ['py'],
  javascript: ['js'],
  typescript: ['ts'],
  go: ['golang'],
};

/** Some are the formats of one language's own tools. */
export const COVERAGE_FORMATS = ['lcov', 'istanbul', 'coverage.py', 'cobertura', 'go'] as const;

/** The keys of a config table that has the same settings for each language. */
export const perLanguage = <Schema extends z.ZodType>(schema: Schema): Record<Language, Schema> =>
  Object.fromEntries(LANGUAGES.map((language) => [language, schema])) as Record<Language, Schema>;

/** The same, where TypeScript falls back on the settings of JavaScript. */
export const perLanguageWithFallback = <Schema extends z.ZodType>(schema: Schema): Record<Language, Schema> => ({
  ...perLanguage(schema),
  typescript: schema.describe('What is left out comes from `javascript`.'),
});

/** The keys of `[test_detection]` that name more test files. */
export const testPatterns = {
  rust_test_patterns: patterns,
  python_test_patterns: patterns,
  js_test_patterns: patterns.describe('For JavaScript and TypeScript.'),
  go_test_patterns: patterns,
};

export const TEST_PATTERN_KEYS: Readonly<Record<Language, keyof typeof testPatterns>> = {
  rust: 'rust_test_patterns',
  python: 'python_test_patterns',
  javascript: 'js_test_patterns',
  typescript: 'js_test_patterns',
  go: 'go_test_patterns',
};
