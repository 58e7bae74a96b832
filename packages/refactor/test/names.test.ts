import { describe, expect, test } from 'vitest';
import { headingOf } from '../src/naming/comments.js';
import { nameOf } from '../src/naming/name.js';
import { plural, singular, wordsOf } from '../src/naming/words.js';
import { markedCut } from './cut.js';

async function namingOf(extension, source) {
  const { subject, cut } = await markedCut(extension, source);
  const words = new Set(source.match(/\w+/g));
  const { name, description } = nameOf(subject, cut, (word) => words.has(word));
  return `${name}: ${description}`;
}

const js = (body, head = 'function main(order, items)') => namingOf('jsx', `${head} {\n${body}\n}`);

describe('a name comes from', () => {
  test.each([
    [
      'the comment',
      '// First, check the dependencies.\n«if (order.deps) scan(order);»\ndone();',
      'checkDependencies: the code that checks the dependencies',
    ],
    [
      'a list that it fills',
      '«const labels = [];\nfor (const x of items) labels.push(x.label);»\nshow(labels);',
      'collectLabels: the code that collects `labels`',
    ],
    [
      'a value that it searches for',
      '«let owner;\nfor (const x of items) if (x.owns) owner = x;»\nshow(owner);',
      'findOwner: the code that works out `owner`',
    ],
    [
      'its case',
      "switch (order.kind) {\ncase 'refund':\n«if (order.a) order.b();»\nbreak;\n}\ndone();",
      "handleRefund: the `'refund'` case",
    ],
    [
      'what its loop goes through',
      'for (let i = 0; i < order.entries.length; i++) {\n«if (i > 1) tick(i);»\n}',
      'processEntry: the body of the loop on `i < order.entries.length`',
    ],
    [
      'its main call',
      '«for (const x of items) sendInvoice(x);»\ndone();',
      'sendInvoices: the loop that calls `sendInvoice`',
    ],
    [
      'what it checks',
      "«if (!order.id) throw new Error('a');\nif (order.total < 0) throw new Error('b');»\ndone();",
      'validateOrder: the code that checks `order`',
    ],
    [
      'what a condition decides',
      'if («order.paid && !order.sent») sendReceipt(order);\ndone();',
      'shouldSendReceipt: the condition',
    ],
    [
      'the variable that takes its value',
      'const discount = «order.a ? order.b : order.c»;\nshow(discount);',
      'getDiscount: the computation of `discount`',
    ],
    [
      'the event of a callback',
      "order.on('close', «() => { if (order.a) stop(); }»);",
      'handleClose: the `on` callback',
    ],
    [
      'its markup',
      'return <div>{«order.a ? <Receipt order={order} /> : null»}</div>;',
      'renderReceipt: the markup of `<Receipt>`',
    ],
  ])('%s', async (_, body, expected) => expect(await js(body)).toBe(expected));

  test('the verb of its function', async () =>
    expect(
      await js('if (isArray(x)) {\n«if (x.a) return 1;\nreturn 2;»\n}\nreturn 3;', 'function parseValue(x)'),
    ).toMatch(/^parseArrayValue:/));
});

test('a name that the file has is not given', async () =>
  expect(await js('const discount = «order.a ? order.b : order.c»;\ngetDiscount(discount);')).toMatch(
    /^resolveDiscount:/,
  ));

test('a comment does not name the paragraphs after its own', async () =>
  expect(
    await js(
      '// Check the total.\n«if (order.a) tick();\n\nfor (const x of items) if (x.due) sendInvoice(x);»\ndone();',
    ),
  ).not.toMatch(/total/i));

test.each([
  [
    'py',
    'def main(rows):\n    «user_ids = []\n    for r in rows:\n        user_ids.append(r)»\n    show(user_ids)\n',
    '_collect_user_ids',
  ],
  [
    'go',
    'package a\nfunc main(rows []int) {\n«var userIDs []int\nfor _, r := range rows {\nuserIDs = append(userIDs, r)\n}»\nshow(userIDs)\n}',
    'collectUserIDs',
  ],
  [
    'rs',
    'fn main(rows: Vec<u8>) {\n«let mut user_ids = Vec::new();\nfor r in rows { user_ids.push(r); }»\nshow(user_ids);\n}',
    'collect_user_ids',
  ],
])('%s has its convention', async (extension, source, name) =>
  expect(await namingOf(extension, source)).toMatch(`${name}:`),
);

test.each([
  ['# Add any explicitly defined dependencies', 'add defined dependencies'],
  ['// If there is no cache, we need to look up the config file.', 'find config file'],
  ['/* Parsing the header */', 'parse header'],
  ['// Morph targets', 'morph targets'],
  ['// TODO: remove the flag', null],
  ['// update(state, 1);', null],
  ['// The list is sorted, so this is fast.', null],
])('the comment %s', (comment, expected) => {
  const heading = headingOf(comment);
  expect(heading && [heading.verb ?? [], heading.object].flat().join(' ')).toBe(expected);
});

test.each([
  ['entry', 'entries'],
  ['child', 'children'],
  ['match', 'matches'],
  ['cache', 'caches'],
  ['class', 'classes'],
])('one %s, several %s', (one, several) => expect([plural([one]), singular([several])]).toEqual([[several], [one]]));

test('words are found in any case', () =>
  expect(['parseHTMLTag', 'userIDs', 'MAX_SIZE'].map(wordsOf)).toEqual([
    ['parse', 'html', 'tag'],
    ['user', 'ids'],
    ['max', 'size'],
  ]));
