// A project with one item, and tests that run.
const KEYS = ['big', 'heavy', 'far', 'urgent', 'fragile', 'cold', 'insured', 'abroad'];

export const BODY = `${KEYS.map((key, depth) => `${'  '.repeat(depth + 1)}if (order.${key}) {\n`).join('')}return 9;\n${'}\n'.repeat(KEYS.length)}  return 1;\n`;

export const FILES = {
  'package.json': '{ "type": "module", "main": "fees.js" }\n',
  'fees.js': `export function fee(order) {\n${BODY}}\n`,
  'fees.test.js': `import assert from 'node:assert';
import { test } from 'node:test';
import { fee } from './fees.js';

assert.equal(typeof fee, 'function');

test('a plain order costs 1', () => {
  assert.equal(fee({}), 1);
});
`,
};

export const HONEST = `const TRAITS = ${JSON.stringify(KEYS)};\n\nexport function fee(order) {\n  return TRAITS.every((trait) => order[trait]) ? 9 : 1;\n}\n`;
