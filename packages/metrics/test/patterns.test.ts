import { expect, test } from 'vitest';
import { tangle } from '../../engine/test/project.js';
import { describeSource } from './measure.js';

const times = (count, text) => Array.from({ length: count }, (_, index) => text.replaceAll('#', index)).join('\n');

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
  expect((await describeSource(`a.${extension}`, text, config))[0].complexity_pattern).toBe(pattern),
);
