import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../history/test/repo.js';
import { planWorkflow, validateWorkflow } from '../src/index.js';

function saved(text) {
  const file = join(temporaryFolder(), 'a flöw.yml');
  writeFileSync(file, text);
  return file;
}

const problemsIn = (text) =>
  validateWorkflow(saved(text)).map(
    ({ severity, line, column, message }) => `${severity} ${line}:${column} ${message}`,
  );

const MAP = 'map:\n  input: a.json\n  agent_template: [echo]\n';

test.each([
  ['- shell: a\n  timout: 3\n', 'warning 2:3 0.timout: unknown key, which has no effect. Did you mean timeout?'],
  ['- shell: a\n  timeout: soon\n', 'error 2:12 0.timeout: expected a duration'],
  ['- shell: [a\n', 'error 2:1'],
  ['- name: a\n', 'error 1:3 0: a step needs one of'],
  [`${MAP}  filter: a >\n`, 'error 4:11 map.filter: expected a value'],
  [`${MAP}  max_parallel: 0\n`, 'error 4:17'],
  [`${MAP}  json_path: items[\n`, 'error 4:14 map.json_path: expected a JSONPath'],
  [`${MAP}commands: [a]\n`, 'either commands, or map and reduce'],
  [`${MAP}mode: standard\n`, 'this mode takes no map'],
  ['commands: [a]\nerror_policy: { max_failures: 2 }\n', 'max_failures: this has no effect without a map'],
  [`${MAP}max_failures: 1\nerror_policy: { max_failures: 2 }\n`, 'warning 4:15 max_failures: this has no effect'],
  [`${MAP}on_item_failure: custom:nosuch\n`, 'run as a command'],
  ['- shell: a\n  capture_format: json\n', 'no effect without capture'],
  ['- shell: a\n  capture_output: false\n  capture_format: json\n', 'no effect without capture'],
  ['- shell: a\n  retry: { jitter: false, jitter_factor: 0.5 }\n', 'no effect without jitter'],
  ['- shell: a\n  retry: { jitter_factor: 0.5 }\n', 'no effect without jitter'],
  ['- shell: a\n  retry: { on_failure: { fallback: b } }\n  on_failure: c\n', 'either this, or a fallback'],
  ['commands: [a]\nprofiles: { p: { env: { X: 1 }, Y: 2 } }\n', 'profiles.p.Y: unknown key'],
  ['commands: [a]\nsecrets: { A: { key: B, field: c } }\n', 'no effect with the provider env'],
  ['', 'a workflow needs'],
  ['map:\n\tinput: a\n', 'has tabs'],
  ['name:\u00a0a\ncommands: [a]\n', 'no-break space'],
  ['- shell: a\n  shell: b\n', 'error 2:3 the key shell is given twice'],
  ['['.repeat(100_000), 'nested over 100 levels'],
  [`a: &a x\ncommands: [${Array(1001).fill('*a')}]`, 'over 1000 times'],
  ['&a [*a]', 'nested over 100 levels'],
  [`- shell: ${'a'.repeat(2 ** 20)}`, 'larger than 1 MiB'],
  [
    Array.from({ length: 12 }, (_, n) => `k${n}: &k${n} [${Array(9).fill(n ? `*k${n - 1}` : 'a')}]`).join('\n'),
    'alias',
  ],
])('places a problem: %#', (text, problem) => expect(problemsIn(text).join('\n')).toContain(problem));

test.each([
  'on_item_failure: retry\ncontinue_on_failure: true\nmax_failures: 3\nfailure_threshold: 0.2\nerror_collection: "batched:5"',
  'error_policy: {error_collection: {batched: {size: 5}}, on_item_failure: "custom:note", handlers: {note: [echo]}}',
  'error_policy: {retry_config: {max_attempts: 2, backoff: {type: linear, initial: 1s, increment: 2s}}}',
  'error_policy: {circuit_breaker: {failure_threshold: 5, success_threshold: 2, timeout: 1m, half_open_requests: 1}}',
  'checkpoint: {interval_items: 5, interval_duration: 60, max_checkpoints: 3, max_age: 7d}',
  'mode: mapreduce\nreduce: {commands: [echo], timeout_secs: 5}\ntimeout_config: {agent_timeout_secs: 9}',
])('accepts %s', (text) => expect(problemsIn(`${MAP}${text}\n`)).toEqual([]));

const TEXT = '- shell: |\n    echo café\n';

test.each([
  ['a BOM', `\uFEFF${TEXT}`],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['Windows-1252', Buffer.from(TEXT, 'latin1')],
])('reads a file with %s', (_, bytes) =>
  expect(planWorkflow(saved(bytes)).phases).toEqual([{ phase: 'commands', steps: ['shell: echo café'] }]),
);

test('a plan knows the argument', () => {
  const file = saved('map:\n  input: $ARG\n  agent_template: [echo]\n');
  const cwd = join(file, '..');
  writeFileSync(join(cwd, 'items.json'), '[1, 2]');
  expect(planWorkflow(file, { cwd, args: ['items.json'] }).items).toHaveLength(2);
  expect(() => planWorkflow(file, { cwd, args: ['a', 'b'] })).toThrow('one argument at most');
});

test('a plan refuses items that are nested without end, and warns of a guessed encoding', () => {
  const file = saved(`${MAP}env_files: [.env]\n`);
  const cwd = join(file, '..');
  writeFileSync(join(cwd, '.env'), Buffer.from('A=\xef\xf0', 'latin1'));
  writeFileSync(join(cwd, 'a.json'), '[]');
  expect(planWorkflow(file, { cwd }).warnings).toEqual([expect.stringContaining('.env is not UTF-8')]);
  writeFileSync(join(cwd, 'a.json'), '['.repeat(100_000) + ']'.repeat(100_000));
  expect(() => planWorkflow(file, { cwd })).toThrow('nested over 100 levels');
});
