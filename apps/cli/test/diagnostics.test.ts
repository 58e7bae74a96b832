import { expect, test } from 'vitest';
import { renderDiagnostics } from '../src/diagnostics.js';

test('control characters from the project never reach the terminal', () => {
  const warning = renderDiagnostics([{ file: 'a\u001b', kind: 'binary', message: '\u0007' }]);
  expect(warning).toBe('warning: a\\u001b: \\u0007\n');
});

test('a long run of warnings is cut short unless verbose', () => {
  const diagnostics = Array.from({ length: 8 }, (_, index) => ({
    file: `${index}.js`,
    kind: 'binary',
    message: 'Binary',
  }));
  expect(renderDiagnostics(diagnostics)).toMatch(/4\.js: Binary\nwarning: and 3 more/);
  expect(renderDiagnostics(diagnostics, { verbose: true })).toMatch(/7\.js: Binary\n$/);
});
