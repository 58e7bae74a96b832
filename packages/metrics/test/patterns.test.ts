import { describe, expect, test } from 'vitest';
import { analyzeSource } from '@debtmap/core';
import { tangle } from '../../engine/test/project.js';

const times = (count, text) => Array.from({ length: count }, (_, index) => text.replaceAll('#', index)).join('\n');

async function first(extension, text, config) {
  const { functions, diagnostics } = await analyzeSource(text, {
    path: `a.${extension}`,
    includeFunctions: true,
    config,
  });
  expect(diagnostics).toEqual([]);
  return functions[0];
}

const SWITCH = `function f(a) { switch (a) {\n${times(40, 'case #: return on#(a);')} } }`;
const DISPATCHERS = {
  js: SWITCH,
  ts: SWITCH,
  py: `def f(a):\n${times(40, '    elif a == #: return on#(a)').replace('elif', 'if')}`,
  rs: `fn f(a: u8) -> u8 { match a {\n${times(40, '# => on#(a),')} _ => 0 } }`,
  go: `package p\nfunc f(a int) { switch a {\n${times(40, 'case #: on#(a)')}\n} }\n`,
};

describe.each(Object.entries(DISPATCHERS))('a flat dispatcher in .%s', (extension, text) => {
  test('ranks well below a nested function with as many paths', async () => {
    // Ten groups, each only four deep.
    const [head, ...lines] = tangle[extension.replace('js', 'ts')]('f', 4)
      .replace('package p\n', '')
      .trimEnd()
      .split('\n');
    const [body, tail] = extension === 'py' ? [lines, []] : [lines.slice(0, -1), ['}']];
    const source = [extension === 'go' ? 'package p' : '', head, ...Array(10).fill(body).flat(), ...tail, ''].join(
      '\n',
    );
    const [flat, nested] = [await first(extension, text), await first(extension, source)];
    expect([flat, nested].map(({ metrics }) => metrics.cyclomatic_complexity)).toEqual([41, 41]);
    expect(flat.score * 3).toBeLessThan(nested.score);
    expect(flat).toMatchObject({
      complexity_pattern: 'dispatch',
      function_role: 'PatternMatch',
    });
    expect(flat.adjusted_complexity.dampening_factor).toBeLessThanOrEqual(0.75);
  });
});

test.each([
  [{ enabled: false }, undefined],
  [{ max_combined_reduction: 0.15 }, 0.85],
  [{ weight: 0.5 }, 0.85],
  [{ min_tokens: 5000 }, undefined],
])('[entropy] %j gives the factor %s, and leaves the metrics alone', async (entropy, factor) => {
  const { adjusted_complexity, metrics } = await first('js', SWITCH, { entropy });
  expect([adjusted_complexity?.dampening_factor, metrics.cyclomatic_complexity]).toEqual([factor, 41]);
});

const machine = (field) =>
  `function f(m) { switch (m.${field}) { case A: m.${field} = B; break; case B: go(); m.${field} = C; break; case C: stop(); } }`;
const NOTIFY = 'def f(self, event):\n    for watcher in self.NAME:\n        watcher.update(event)';

test.each([
  ['validation', 'py', `def f(a):\n${times(6, '    if not a.field#: raise Invalid("field#")')}`],
  ['builder', 'rs', `fn f() -> C { C::builder()${times(6, '.option#(1)')}.build() }`],
  ['config_parser', 'py', `def f(config):\n    return (${times(6, 'config.get("key#"),')})`],
  ['struct_initialization', 'go', `package p\nfunc f(a A) B { return B{\n${times(16, 'F#: a.G#,')}\n} }\n`],
  ['state_machine', 'js', machine('state')],
  [
    'state_machine',
    'rs',
    'fn f(state: S, e: E) -> S { match (state, e) { (S::A, E::Go) => S::B(1), (S::B(n), E::Stop) => S::A, (other, _) => other } }',
  ],
  [
    'validation',
    'go',
    `package p\nfunc f(a A) error {\n${times(8, 'if err := check#(a); err != nil { return err }')}\nreturn nil }\n`,
  ],
  [undefined, 'js', machine('workflow')],
  ['state_machine', 'js', machine('workflow'), { state_detection: { custom_keywords: ['workflow'] } }],
  ['coordinator', 'js', 'function f(a) { if (a.db.status === UP && a.cache.state === READY) a.run(); }'],
  ['observer_dispatch', 'py', NOTIFY.replace('NAME', 'listeners')],
  ['observer_dispatch', 'js', 'function f(e) { this.handlers.forEach((handler) => handler(e)); }'],
  [undefined, 'py', NOTIFY.replace('NAME', 'listeners'), { observer_detection: { enabled: false } }],
  [
    'observer_dispatch',
    'py',
    NOTIFY.replace('NAME', 'fans'),
    { observer_detection: { registry_field_patterns: ['fans'] } },
  ],
  [undefined, 'py', tangle.py('f')],
])('pattern %s in .%s, case %#', async (pattern, extension, text, config) =>
  expect((await first(extension, text, config)).complexity_pattern).toBe(pattern),
);
