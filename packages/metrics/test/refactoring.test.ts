import { expect, test } from 'vitest';
import { describeSource } from './measure.js';

const run = (extension, text) => describeSource(`a.${extension}`, text, { thresholds: { cognitive: 4 } });
const adviceOn = async (extension, text) => (await run(extension, text))[0].refactoring;

/** `«` and `»` mark the lines that should be extracted. It then does so, and measures both functions. */
async function checkExtraction(extension, marked, expected, call, helper) {
  const [before, block, after] = marked.split(/[«»]/);
  const [extraction] = (await adviceOn(extension, before + block + after)).extractions;
  const line = before.split('\n').length;
  expect(extraction).toMatchObject({ line, end_line: line + block.split('\n').length - 1, ...expected });
  const functions = await run(extension, `${before}${call}${after}\n${helper.replace('BLOCK', block)}\n`);
  expect(functions.map(({ cognitive }) => cognitive)).toEqual([
    extraction.cognitive_after,
    extraction.extracted_cognitive,
  ]);
  expect(functions[0].cyclomatic).toBe(extraction.cyclomatic_after);
}

test('Python: a loop with an output', () =>
  checkExtraction(
    'py',
    `def f(teams, limit):
    for team in teams:
        if team.open:
            total = 0
            «for member in team.members:
                if member.paid:
                    if member.fee < limit:
                        total += member.fee»
            show(total)
            if total: return team`,
    { inputs: ['limit', 'team', 'total'], outputs: ['total'], description: 'the loop over `team.members`' },
    'total = g(limit, team, total)',
    'def g(limit, team, total):\n            BLOCK\n            return total',
  ));

test('TypeScript: a block that awaits', () =>
  checkExtraction(
    'ts',
    `async function f(teams) {
  for (const team of teams) {
    if (team.open) {
      «for (const member of team.members) {
        if (member.paid) {
          if (member.mail) await send(member);
        }
      }»
      if (team.last) break;
    }
  }
}`,
    { inputs: ['team'], outputs: [], is_async: true },
    'await g(team);',
    'async function g(team) {\nBLOCK\n}',
  ));

test('Go: an error that has to be passed on costs the caller an if', () =>
  checkExtraction(
    'go',
    `package p
func f(teams []T) error {
	for _, team := range teams {
		«for _, member := range team.members {
			if member.paid {
				if err := send(member); err != nil {
					return err
				}
			}
		}»
		if team.last {
			break
		}
	}
	return nil
}`,
    { inputs: ['team'], call: 'checked' },
    'if err := g(team); err != nil { return err }',
    'func g(team T) error {\nBLOCK\nreturn nil\n}',
  ));

test('Rust: a variable that is only sometimes set goes in as well as out', () =>
  checkExtraction(
    'rs',
    `fn f(teams: &[T]) -> Result<u8> {
    let mut best = 0;
    for team in teams {
        if team.closed { break; }
        «for member in &team.members {
            if member.paid {
                if member.fee()? > 9 { best = member.id; }
            }
        }»
    }
    Ok(best)
}`,
    { inputs: ['best', 'team'], outputs: ['best'], call: 'checked' },
    'best = g(best, team)?;',
    'fn g(mut best: u8, team: &T) -> Result<u8> {\nBLOCK\nOk(best)\n}',
  ));

const around = (inner) => `function* f(a) {
  let n = 0;
  outer: for (const b of a) {
    if (b) {
      for (const c of b) {
        if (c) {
          ${inner}
        }
      }
    }
    if (a) break;
  }
  return n;
}`;

test('a plain block is offered', async () =>
  expect((await adviceOn('js', around('n++;'))).extractions).toHaveLength(1));

test.each([
  'return c;',
  'break outer;',
  'yield c;',
  'use(arguments);',
  'total = c;',
  'React.useState(c);',
  'use(() => arguments[0]);',
])('a block with `%s` is not', async (inner) => {
  const { extractions } = await adviceOn('js', around(inner));
  expect(extractions.filter(({ line, end_line }) => line <= 7 && end_line >= 7 && line > 3)).toEqual([]);
});

const inGo = (setup, inner) =>
  `package p\nfunc (n *N) f(a [][]int) (S, error) {\n${setup}\nfor _, b := range a {\nif len(b) == 0 { break }\nfor _, c := range b {\nif c > 0 {\nif c > 1 {\n${inner}\n}\n}\n}\n}\nreturn use(s, n)\n}\n`;

test.each([
  ['var s S', 's.n += c', { inputs: ['&s', 'c'] }],
  ['var s strings.Builder', 's.WriteByte(c)', { inputs: ['&s', 'c'] }],
  ['s := &S{}', 's.n += c', { inputs: ['s', 'c'] }],
  ['var s S', 'n = n.next', { outputs: ['n'] }],
])('Go: after `%s`, what `%s` changes is not lost', async (setup, inner, expected) =>
  expect((await adviceOn('go', inGo(setup, inner))).extractions[0]).toMatchObject(expected),
);

test('Go: an error that may be nil is not passed on', async () =>
  expect((await adviceOn('go', inGo('var s S', 'err := g(c)\nreturn s, err'))).extractions).toEqual([]));

test('`for await` needs an async function', async () => {
  const text = around('n++;').replace('function*', 'async function').replace('for (const c', 'for await (const c');
  expect((await adviceOn('js', text)).extractions[0].is_async).toBe(true);
});

test('a guard clause keeps the way out that the code has', async () => {
  const text =
    'def f(a):\n    for b in a:\n        if b:\n            for c in b:\n                if c: use(c)\n        else:\n            break';
  expect((await adviceOn('py', text)).guard_clauses[0]).toMatchObject({ change: 'invert', exit: 'break' });
});

test('a Python variable that may have no value is not handed back', async () => {
  const text = `def f(a):
    if a:
        for b in a:
            if b:
                if b.ok:
                    found = b
        if a.ready:
            return
    if a.done:
        use(found)`;
  expect((await adviceOn('py', text)).extractions.flatMap(({ outputs }) => outputs)).toEqual([]);
});

test.each([
  ['def f(a):\n    if a.ok:\nBODY', 'invert', 'def f(a):\n    if not a.ok: return\n    with a:\nBODY', 'return'],
  [
    'def f(a):\n    if a.bad:\n        raise E\n    else:\nBODY',
    'drop_else',
    'def f(a):\n    if a.bad: raise E\n    with a:\nBODY',
    'throw',
  ],
])('a guard clause saves what it says: %j', async (before, change, after, exit) => {
  const filled = (text) =>
    text.replace('BODY', '        for b in a:\n            if b:\n                if b.c: use(b)');
  const [guard] = (await adviceOn('py', filled(before))).guard_clauses;
  const [{ cognitive }] = await run('py', filled(after));
  expect(guard).toMatchObject({ line: 2, change, exit, cognitive_after: cognitive });
});

test('an extraction is described by the call that it moves', async () => {
  const calls = `export function f(a) {\n${'  bus.on(() => {\n    if (a) { if (a.b) { if (a.c) go(); } }\n    done();\n  });\n'.repeat(2)}}`;
  expect((await adviceOn('js', calls)).extractions[0].description).toBe('the call of `bus.on`');
});

test('a function that is declared further down is an input', async () => {
  const text =
    'function f(a) {\n  if (a) {\n    if (a.b) {\n      if (a.c) g();\n    }\n  }\n  if (a.d) if (a.e) if (a.f) end();\n  function g() {}\n}';
  expect((await adviceOn('js', text)).extractions[0].inputs).toEqual(['a', 'g']);
});

test('a callback that writes a variable is not parted from the code that reads it later', async () => {
  const callback = 'reader.on((part) => {\n    if (part) {\n      if (part.bad) bad = true;\n    }\n  });';
  const text = `function f(reader) {\n  let bad = false;\n  ${callback}\n  reader.run();\n  if (bad) fail();\n  if (reader.a) if (reader.b) end();\n}`;
  const { extractions } = await adviceOn('js', text);
  expect(extractions.filter(({ line, outputs }) => line <= 3 && outputs.includes('bad'))).toEqual([]);
});

const BEAT = `if (socket.open) {
        if (missed >= 3) {
          if (socket.strict) return stop();
        }
        missed++;
      }`;

test.each([
  ['another closure resets it', "socket.on('pong', () => { missed = 0 });", BEAT],
  ['only the next call reads it', '', BEAT],
  ['a closure inside changes it', '', `later(() => {\n${BEAT}\n});`],
])('a captured variable is never changed in a copy, when %s', async (_, other, beat) => {
  const lines = ['function serve() {', 'server.on((socket) => {', 'let missed = 0;', other, 'setInterval(() => {'];
  const { extractions } = await adviceOn('js', [...lines, beat, '});', 'done();', '});', '}'].join('\n'));
  // The whole timer may go, and so may the code that declares the variable.
  const copying = extractions.filter(({ inputs, line }) => inputs.includes('missed') && (line > 5 || other));
  expect(copying).toEqual([]);
});
