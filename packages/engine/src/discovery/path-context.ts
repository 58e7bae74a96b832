import { compilePatterns, contextOfPath } from '@debtmap/metrics/internal';
import { LANGUAGES, TEST_PATTERN_KEYS, type CodeContext, type Config, type Language } from '@debtmap/model/internal';

export type PathClassifier = (language: Language, path: string, namedPath: string) => CodeContext;

/** `contextOfPath`, with the test patterns of the config added. */
export function pathClassifier({ test_detection: settings }: Config): PathClassifier {
  const isTest = new Map(
    LANGUAGES.map((language) => [language, compilePatterns(settings[TEST_PATTERN_KEYS[language]])]),
  );
  return (language, path, namedPath) => {
    const context = contextOfPath(path, namedPath);
    return context === 'production' && isTest.get(language)?.(path) ? 'test' : context;
  };
}
