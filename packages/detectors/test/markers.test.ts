import { expect, test } from 'vitest';
import { detectIn } from './detect-in.js';

test.each([
  ['a.py', 'def send():\n    post()  # TODO: retry\n', 'send'],
  ['a.py', 'def outer():\n    def inner():\n        post()  # TODO: retry\n    return inner\n', 'outer.inner'],
  ['a.py', 'def send():\n    post()\n# TODO: retry\n', null],
  ['a.py', 'def send():\n    post()\nsend()  # TODO: retry\n', null],
  ['a.ts', 'const send = () => post(); // TODO: retry\n', 'send'],
])('a comment belongs to the function whose line it ends: %#', async (path, text, owner) => {
  const { findings } = await detectIn({ [path]: text });
  expect(findings.filter(({ rule }) => rule === 'todo')).toMatchObject([{ function: owner }]);
});
