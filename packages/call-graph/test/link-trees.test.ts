import { parse } from '@debtmap/parser';
import { expect, test } from 'vitest';
import { linkTrees } from '../src/index.js';

test('trees are linked with no project around them', async () => {
  const linked = linkTrees({
    'main.py': await parse('from tax import rate\ndef total():\n    return rate()\n', { language: 'python' }),
    'tax.py': await parse('def rate():\n    return 2\n', { language: 'python' }),
  });
  expect(linked.impact('rate')[0].callers).toMatchObject([{ file: 'main.py' }]);
  expect(linked.why('rate')).toHaveLength(1);
  expect((await linked.moduleGraph()).hasEdge('main.py', 'tax.py')).toBe(true);
  expect((await linked.callGraph()).size).toBe(1);
});
