import { test } from 'vitest';
import { APP, check } from './check.js';

const SCRIPT = { ...APP, 'src/main.ts': 'export {};' };
const sample = 'export function sum() {}\nfunction uncovered() {}';

test.each(
  Object.entries({
    'a file among the tests that holds none': {
      ...SCRIPT,
      'test/src/math.ts': sample,
      'test/src/utils.ts': sample,
      'test/math.ts': `
        import { sum } from './src/math'; import './helpers';
        function forgotten() {} // dead
        test('sum', () => sum());`,
      'test/helpers.ts': 'export {};\nfunction forgotten() {} // dead',
    },
    'the tests of a sample project, and expected output': {
      ...SCRIPT,
      'test/shop/package.json': '{ "name": "shop" }',
      'test/shop/a.test.ts': `test('a', () => {});\nfunction unused() {} // doubtful`,
      'test/rename/output.js': `import '../../src/main'; test('a', () => {});\nfunction unused() {} // doubtful`,
      'e2e/package.json': '{ "name": "e2e" }',
      'e2e/a.test.ts': `test('a', () => {});\nfunction forgotten() {} // dead`,
    },
    'input outside the test folders, by its name or by a test that names it': {
      ...SCRIPT,
      'src/main.ts': `import { take } from './snapshots/take'; take();`,
      'src/snapshots/take.ts': 'export function take() {}\nfunction forgotten() {} // dead',
      'src/rename.input.ts': 'function unused() {} // doubtful file\nexport {};',
      'src/rename.test.ts': `test('a', () => readdirSync('../programs'));`,
      'programs/deep/a.ts': 'function unused() {} // doubtful file\nexport {};',
      'test-projects/shop/package.json': '{ "name": "shop" }',
      'test-projects/shop/index.js': 'export {};\nfunction unused() {} // doubtful',
    },
    'a template that is read or copied': {
      ...SCRIPT,
      'src/main.ts': `write(read('./parts/env.mjs') + 'getSecret()');`,
      'src/parts/env.mjs': 'export {};\nfunction getSecret() {} // doubtful',
      'templates/react/App.tsx': 'export function App() {} // doubtful file',
    },
    Python: {
      'main.py': 'print(1)',
      'tests/test_a.py': 'def test_a(): pass\ndef _forgotten(): pass # dead',
      'tests/roots/basic/target.py': 'def _undocumented(): pass',
    },
    Go: {
      'go.mod': 'module example.com/app',
      'main.go': 'package main\n\nfunc main() {}\n',
      'test/a_test.go': 'package test\n\nfunc forgotten() {} // dead\n',
      'test/lint/unused.go': 'package main\n\nfunc main() {}\nfunc unused() {}\n',
    },
    Rust: {
      'Cargo.toml': '[package]\nname = "app"',
      'src/main.rs': 'fn main() {}',
      'tests/a.rs': '#[test]\nfn a() {}\nfn forgotten() {} // dead',
      'tests/ui/unused.rs': 'fn main() {}\nfn unused() {}',
    },
  }),
)('test input is never safe to delete: %s', (_, files) => check(files));
