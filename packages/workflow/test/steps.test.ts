import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { COMMIT, isAlive, passesOn, printed, Workshop } from './workshop.js';

describe('the forms of a workflow', () => {
  test.each([
    ['a bare list', [{ shell: 'echo a' }, 'echo b']],
    ['commands', { name: 'n', mode: 'standard', commands: [{ shell: 'echo a' }, { shell: 'echo b' }] }],
    ['setup as a list', { setup: ['echo a'], commands: ['echo b'] }],
    ['setup as a table', { setup: { commands: [{ shell: 'echo a' }], timeout: 30 }, commands: ['echo b'] }],
    ['merge as a list', { commands: ['echo a'], merge: [{ shell: 'echo b' }] }],
    ['merge as a table', { commands: ['echo a'], merge: { commands: [{ shell: 'echo b' }], timeout: 30 } }],
    ['a test step', [{ test: { command: 'echo a' } }, { test: 'echo b' }]],
    ['anchors', 'commands:\n  - &step {shell: echo $X, env: {X: a}}\n  - {<<: *step, env: {X: b}}\n'],
  ])('%s', async (_, workflow) => expect(await printed(workflow)).toEqual(['a', 'b']));

  test('runs once for each argument', async () =>
    expect(await printed(['echo $ARG'], { args: ['a b', '$(c)'] })).toEqual(['a b', '$(c)']));

  test('tells the merge steps of the branches', async () => {
    const [line] = await printed({ commands: [COMMIT], merge: ['echo ${merge.source_branch} ${merge.target_branch}'] });
    expect(line).toMatch(/^debtmap\/workflow-\d+ main$/);
  });
});

describe('the options of a step', () => {
  test.each([
    ['capture', [{ shell: 'echo x', capture: 'v' }, 'echo ${v} ${v.exit_code} ${v.success}'], ['x', 'x 0 true']],
    ['capture_output by name', [{ shell: 'echo x', capture_output: 'v' }, 'echo ${v}'], ['x', 'x']],
    [
      'capture_output as a flag',
      [{ shell: 'echo x', capture_output: true }, 'echo ${shell.output} ${CAPTURED_OUTPUT}'],
      ['x', 'x x'],
    ],
    [
      'json',
      [{ shell: `echo '{"a":[{"b":7}]}'`, capture: 'v', capture_format: 'json' }, 'echo ${v.a[0].b}'],
      ['{"a":[{"b":7}]}', '7'],
    ],
    [
      'number',
      [
        { shell: 'echo 9', capture: 'v', capture_format: 'number' },
        { shell: 'echo no', when: '${v} > 10' },
      ],
      ['9'],
    ],
    ['lines', [{ shell: 'echo p; echo q', capture: 'v', capture_format: 'lines' }, 'echo ${v[1]}'], ['p', 'q', 'q']],
    [
      'boolean',
      [{ shell: 'false', capture: 'v', capture_format: 'boolean', allow_failure: true }, 'echo ${v}'],
      ['false'],
    ],
    [
      'capture_streams',
      [{ shell: 'echo e >&2', capture: 'v', capture_streams: { stdout: true, stderr: true } }, 'echo ${v.stderr}'],
      ['e', 'e'],
    ],
    ['id', [{ shell: 'exit 3', id: 'probe', allow_failure: true }, 'echo ${probe.exit_code}'], ['3']],
    [
      'when',
      [
        { shell: 'echo a', when: "${missing} == 'x'" },
        { shell: 'echo b', when: '1 < 2 && !false' },
      ],
      ['b'],
    ],
    ['working_dir', ['mkdir in', { shell: 'basename "$PWD"', working_dir: 'in' }], ['in']],
    [
      'env, which does not outlive it',
      [{ shell: 'echo $A', env: { A: 'a' }, temporary: true }, 'echo "[$A]"'],
      ['a', '[]'],
    ],
    ['clear_env', [{ shell: 'echo "[$OUT$A]"', clear_env: true, env: { A: 'a' } }], ['[a]']],
    [
      'outputs',
      [{ shell: 'touch a.md b.txt', id: 'spec', outputs: { file: { file_pattern: '*.md' } } }, 'echo ${spec.file}'],
      ['a.md'],
    ],
    ['on_success', [{ shell: 'true', on_success: { shell: 'echo yes' } }], ['yes']],
    [
      'on_exit_code',
      [{ shell: 'exit 4', on_exit_code: { 3: { shell: 'echo three' }, 4: { shell: 'echo four' } } }],
      ['four'],
    ],
    ['defaults', ['echo ${a.b:-one} ${c|default:two} ${UNSET:-three}'], ['one two three']],
    ['foreach over a list', [{ foreach: ['a', 'b'], do: [{ shell: 'echo ${item}${index}' }] }], ['a0', 'b1']],
    [
      'foreach over lines',
      [{ foreach: { input: 'printf "a b\\nc\\nd\\n"', max_items: 2, do: ['echo ${item}'] } }],
      ['a b', 'c'],
    ],
    [
      'foreach past a failure',
      [{ foreach: [1, 0], continue_on_error: true, do: ['exit ${item}', 'echo ${item}'] }],
      ['0'],
    ],
    [
      'setup captures',
      { setup: { commands: ['echo x'], capture_outputs: { v: 0 } }, commands: ['echo ${v}${setup.v}'] },
      ['x', 'xx'],
    ],
  ])('%s', async (_, workflow, lines) => expect(await printed(workflow)).toEqual(lines));

  test.each([
    [[{ shell: 'exit 3', name: 'Build' }, 'echo never'], 'Build failed with exit code 3'],
    [[{ shell: 'touch a', commit_required: true }], 'made no commit'],
    [['echo ${no.such}'], '${no.such} is not set'],
    [[{ shell: 'echo x', capture: 'v', capture_format: 'number' }], 'not of the format number'],
    [[{ shell: 'true', working_dir: 'gone' }], 'does not exist'],
    [[{ agent: 'hello' }], 'needs a command'],
  ])('fails clearly: %j', (workflow, reason) => expect(printed(workflow)).rejects.toThrow(reason));

  test('foreach runs in parallel', async () => {
    const meet = 'touch "$OUT/${item}"; until [ -e "$OUT/a" -a -e "$OUT/b" ]; do sleep 0.01; done; echo met';
    expect(await printed([{ foreach: ['a', 'b'], parallel: 2, do: [meet], timeout: 20 }])).toEqual(['met', 'met']);
  });

  test('a timeout ends the whole tree, also what left its group', async () => {
    const shop = new Workshop();
    const { reason } = await shop.run([
      { shell: 'sleep 60 & echo $! >> $OUT/pids; setsid sleep 60 & echo $! >> $OUT/pids; wait', timeout: 1 },
    ]);
    expect(reason).toContain('timed out');
    expect(shop.lines('pids').map(isAlive)).toEqual([false, false]);
  });
});

describe('on_failure', () => {
  const mend = 'touch mended';
  test.each([
    ['true ignores it', { shell: 'false', on_failure: true }, []],
    ['a command', { shell: 'echo why; false', on_failure: 'echo saw ${shell.output}' }, ['why', 'saw why']],
    ['a list', { shell: 'false', on_failure: ['echo a', { shell: 'echo b' }] }, ['a', 'b']],
    [
      'max_attempts runs the step again',
      { shell: 'test -e mended && echo ok', on_failure: { shell: mend, max_attempts: 2, fail_workflow: true } },
      ['ok'],
    ],
    [
      'retry_original',
      { shell: 'test -e mended && echo ok', on_failure: { shell: mend, retry_original: true } },
      ['ok'],
    ],
    [
      'recovery',
      { shell: 'test -e mended && echo ok', on_failure: { strategy: 'recovery', commands: [{ shell: mend }] } },
      ['ok'],
    ],
    [
      'fallback',
      { shell: 'false', on_failure: { strategy: 'fallback', commands: ['echo other'], fail_workflow: true } },
      ['other'],
    ],
    [
      'cleanup, with a capture',
      {
        shell: 'false',
        on_failure: { strategy: 'cleanup', commands: ['echo c'], capture: { v: 'text' }, on_success: 'echo ${v}' },
      },
      ['c', 'c'],
    ],
    [
      'an agent that commits',
      { shell: 'test -e mended && echo ok', on_failure: { claude: '/debug', max_attempts: 2 } },
      ['all done', 'ok'],
    ],
  ])('%s', async (_, step, lines) => {
    expect(await printed([step, 'echo next'], { env: { CLAUDE_DOES: `${mend}; ${COMMIT}` } })).toEqual([
      ...lines,
      'next',
    ]);
  });

  test.each([false, { shell: 'true', fail_workflow: true }, { commands: ['exit 1'], handler_failure_fatal: true }])(
    'stops with %j',
    (on_failure) => expect(printed([{ shell: 'false', on_failure }])).rejects.toThrow('exit code 1'),
  );
});

describe('retries', () => {
  const quick = { attempts: 3, initial_delay: '1ms' };
  test.each([
    [quick, 3, 'Completed'],
    [{ ...quick, attempts: 2 }, 2, 'Failed'],
    [{ ...quick, retry_on: ['network'] }, 3, 'Completed'],
    [{ ...quick, retry_on: ['timeout', 'rate_limit', 'server_error'] }, 1, 'Failed'],
    [{ ...quick, retry_on: [{ pattern: '(?i)REFUSED' }] }, 3, 'Completed'],
    [{ ...quick, retry_on: [{ pattern: 'REFUSED' }] }, 1, 'Failed'],
    [{ attempts: 3, initial_delay: '20s', retry_budget: '5s' }, 1, 'Failed'],
    [{ attempts: 1, on_failure: 'continue' }, 1, 'Completed'],
    [{ attempts: 1, on_failure: { fallback: { command: 'true' } } }, 1, 'Completed'],
  ])('%j', async (retry_config, tries, status) => {
    const shop = new Workshop();
    const session = await shop.run([{ shell: `echo Connection refused; ${passesOn(3)}`, retry_config }]);
    expect([shop.lines('tries').length, session.status]).toEqual([tries, status]);
  });

  test.each([
    ['fixed', [2, 2, 2, 2]],
    [{ linear: { increment: '3ms' } }, [2, 5, 8, 11]],
    ['exponential', [2, 4, 8, 12]],
    [{ type: 'exponential', initial: '2ms', multiplier: 3 }, [2, 6, 12, 12]],
    ['fibonacci', [2, 2, 4, 6]],
    [{ custom: { delays: ['1ms', { secs: 0, nanos: 5e6 }] } }, [1, 5, 12, 12]],
  ])('waits by %j', async (backoff, delays) => {
    const shop = new Workshop();
    await shop.run([
      { shell: 'false', retry_config: { max_attempts: 5, initial_delay: '2ms', max_delay: '12ms', backoff } },
    ]);
    expect(shop.eventsOf('step_retrying').map(({ delay_ms }) => delay_ms)).toEqual(delays);
  });

  test('jitter spreads the waits within its factor', async () => {
    const shop = new Workshop();
    await shop.run([
      {
        shell: 'false',
        retry: { attempts: 12, backoff: 'fixed', initial_delay: '20ms', jitter: true, jitter_factor: 0.5 },
      },
    ]);
    const delays = shop.eventsOf('step_retrying').map(({ delay_ms }) => delay_ms);
    expect([new Set(delays).size > 1, delays.every((delay) => delay >= 10 && delay <= 30)]).toEqual([true, true]);
  });
});

describe('validate', () => {
  const measure = `n=$(ls part* | wc -l); echo "{\\"completion_percentage\\": $((n * 40)), \\"gaps\\": \\"part$n\\"}" > result.json`;
  const step = (threshold) => ({
    shell: 'touch part0',
    validate: {
      commands: [{ shell: measure }],
      result_file: 'result.json',
      threshold,
      on_incomplete: { commands: ['touch ${validation.gaps}'], max_attempts: 2 },
    },
  });

  test('fills the gaps up to the threshold, and commits no result file', async () => {
    const shop = new Workshop();
    await shop.run([step(75)]);
    expect(shop.files()).toEqual(['README.md', 'part0', 'part1']);
  });

  test('gives up after its attempts', () => {
    const stuck = step(100);
    stuck.validate.on_incomplete.max_attempts = 1;
    return expect(printed([stuck])).rejects.toThrow('It is 80% complete, and 100% is required: part2');
  });

  test('does not take an old result for a new one', () =>
    expect(
      printed([
        `echo '{"completion_percentage":100}' > r.json`,
        { validate: { shell: 'true', result_file: 'r.json' } },
      ]),
    ).rejects.toThrow('r.json was not written'));
});

describe('agents', () => {
  test('claude runs in print mode with its checks on, and its log is kept', async () => {
    const shop = new Workshop();
    await shop.run([{ claude: '/tidy $ARG' }], { args: ['$(a) "b"'] });
    expect(shop.lines('claude')).toEqual(['--output-format', 'stream-json', '--verbose', '--print', '/tidy $(a) "b"']);
    expect(readFileSync(shop.eventsOf('step_completed')[0].json_log_location, 'utf8')).toContain('"type":"result"');
  });

  test('claude takes the flags that the user sets', async () => {
    const shop = new Workshop();
    await shop.run({ claude_args: ['--model', 'm'], commands: ['/tidy'] });
    expect(shop.lines('claude').slice(0, 2)).toEqual(['--model', 'm']);
  });

  const denying = (...tools) => ({ type: 'result', permission_denials: tools.map((tool_name) => ({ tool_name })) });

  test.each([
    [
      { claude: '/tidy' },
      JSON.stringify(denying('Edit', 'Bash', 'Edit')),
      /use Edit, Bash\..*acceptEdits" to claude_args/,
    ],
    [
      { agent: 'tidy' },
      `Starting\n${JSON.stringify(denying('Write'))}\nBye`,
      /use Write\..*acceptEdits" to the agent's/,
    ],
    [{ agent: 'tidy' }, JSON.stringify([{ type: 'system' }, denying('Write')], null, 2), /use Write\./],
  ])('%j fails when its edits were denied', async (step, ANSWER, reason) => {
    const env = { ANSWER, CLAUDE_DOES: 'echo "$ANSWER"; exit 0', DEBTMAP_AGENT: 'echo "$ANSWER"' };
    await expect(printed([step], { env })).rejects.toThrow(reason);
  });

  test('any other denied tool is a warning', async () => {
    const shop = new Workshop();
    const { status } = await shop.run(['/tidy'], {
      env: { CLAUDE_DOES: `echo '${JSON.stringify(denying('Bash'))}'; exit 0` },
    });
    expect([status, shop.eventsOf('warning')[0].message]).toEqual(['Completed', expect.stringContaining('use Bash')]);
  });

  test('any agent gets its prompt on stdin', async () => {
    const steps = [{ agent: 'it costs $5 ${ARG}\n' }, { agent: { prompt: 'b\n', command: 'tr b c' } }];
    expect(await printed({ agent_command: 'cat', commands: steps }, { args: ['`x`'] })).toEqual([
      'it costs $5 `x`',
      'c',
    ]);
  });
});

test('write_file keeps a value from changing the structure', async () => {
  const [shop, value] = [new Workshop(), 'a", "b": 1\nc: ['];
  await shop.run(
    [
      { write_file: { path: 'x/y.txt', content: '${ARG}', create_dirs: true, mode: '0755' } },
      { write_file: { path: 'a.json', content: '{"k": "${ARG}"}', format: 'json' } },
      { write_file: { path: 'a.yml', content: 'k: ${ARG}', format: 'yaml' } },
    ],
    { args: [value] },
  );
  const read = (name) => readFileSync(join(shop.repo.root, name), 'utf8');
  expect([read('x/y.txt'), JSON.parse(read('a.json')), parse(read('a.yml'))]).toEqual([
    value,
    { k: value },
    { k: value },
  ]);
  expect(statSync(join(shop.repo.root, 'x/y.txt')).mode & 0o100).toBe(0o100);
});
