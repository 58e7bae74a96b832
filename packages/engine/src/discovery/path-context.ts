import { compilePatterns, contextOfPath } from '@debtmap/metrics/internal';
import type { CodeContext, Config, Language } from '@debtmap/model/internal';

export type PathClassifier = (language: Language, path: string, namedPath: string) => CodeContext;

/** `contextOfPath`, with the test patterns of the config added. */
export function pathClassifier({ test_detection: settings }: Config): PathClassifier {
  const isScriptTest = compilePatterns(settings.js_test_patterns);
  const isTest: Record<Language, (path: string) => boolean> = {
    rust: compilePatterns(settings.rust_test_patterns),
    python: compilePatterns(settings.python_test_patterns),
    javascript: isScriptTest,
    typescript: isScriptTest,
    go: compilePatterns(settings.go_test_patterns),
  };
  return (language, path, namedPath) => {
    const context = contextOfPath(path, namedPath);
    return context === 'production' && isTest[language](path) ? 'test' : context;
  };
}
