import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tangle } from '../../engine/test/project.js';
import { detectIn } from './detect-in.js';

const MARK = / *«(.+?)»/g;
const run = (files, config = {}) => detectIn(files, { dead_code: { enabled: false }, ...config });
const rulesOf = (report) => report.findings.map(({ rule }) => rule);

/** `«rule»` marks each finding that must be left on its line. Marks are stripped before the analysis. */
async function check(file, text, problems = []) {
  const report = await run({ [file]: text.replace(MARK, '') });
  const expected = text
    .split('\n')
    .flatMap((line, index) => [...line.matchAll(MARK)].map(([, rule]) => `${index + 1} ${rule}`));
  const found = report.findings.map(({ line, rule }) => `${line} ${rule}`);
  expect(found.sort()).toEqual(expected.sort());
  expect(report.diagnostics).toMatchObject(problems);
  return report;
}

const SCRIPT = { header: 'function work(a) {', fault: 'try { a.go(); } catch (why) {}', rule: 'swallowed-error' };

/** For each language: a function's header, and one line that draws a finding. */
const LANGUAGES = {
  rs: { header: 'fn work(a: Job) {', fault: 'std::fs::read_to_string(a).unwrap();', rule: 'unwrap' },
  py: { header: 'def work(a):', fault: 'with contextlib.suppress(Exception): a.go()', rule: 'suppressed-exception' },
  js: SCRIPT,
  ts: SCRIPT,
  go: { header: 'func work(a Job) {', fault: 'if err := a.Go(); err != nil {}', rule: 'empty-error-branch' },
};

describe.each(Object.entries(LANGUAGES))('in .%s', (extension, { header, fault, rule }) => {
  const isPython = extension === 'py';
  const [hidden, shown] = [fault, `${fault} «${rule}»`];
  const source = (body, top = header) =>
    [extension === 'go' ? 'package p' : '', top, ...body.map((line) => `    ${line}`), isPython ? '' : '}', '']
      .join('\n')
      .replaceAll('//', isPython ? '#' : '//');
  const file = `work.${extension}`;

  /** The count tells a finding that was suppressed from one that a nearby comment excused. */
  async function checkHides(count, text) {
    const { suppressions } = await check(file, text);
    expect(suppressions.map((entry) => entry.hidden)).toEqual([count]);
  }

  test.each([
    ['after code covers that line', 1, [shown, `${hidden} // debtmap:ignore`, shown]],
    ['alone covers the next line', 1, [shown, '// debtmap:ignore', hidden, shown]],
    ['for the next line', 1, [shown, '// debtmap:ignore-next-line', hidden, shown]],
    ['for the next line, after code', 1, [`${shown} // debtmap:ignore-next-line`, hidden, shown]],
    ['for a block', 2, [shown, '// debtmap:ignore-start', hidden, hidden, '// debtmap:ignore-end', shown]],
    ['with a space and a dash', 1, [`${hidden} // debtmap: ignore - checked by the caller`, shown]],
    ['with a wildcard', 1, [`${hidden} // debtmap:ignore[*]`, shown]],
    ['with a rule id', 1, [`${hidden} // debtmap:ignore[${rule}]`, shown]],
    ['with a debt type', 1, [`${hidden} // debtmap:ignore[error_swallowing]`, shown]],
    ['with another type hides nothing', 0, [`${shown} // debtmap:ignore[todo]`]],
  ])('a comment %s', (_, count, body) => checkHides(count, source(body)));

  test.each([`// debtmap:ignore\n${header}`, `// debtmap:ignore-next-line\n${header}`, `${header} // debtmap:ignore`])(
    'covering the header covers the function: %j',
    (top) =>
      checkHides(
        2,
        source([hidden, hidden], top) + source([shown], header.replace('work', 'rest')).replace('package p', ''),
      ),
  );

  test('a string does not count', async () => {
    const { suppressions } = await check(file, source(['say("// debtmap:ignore-next-line");', shown]));
    expect(suppressions).toEqual([]);
  });

  test('an unclosed block is a diagnostic', async () => {
    const { diagnostics } = await run({ [file]: source(['// debtmap:ignore-start', fault]) });
    expect(diagnostics).toEqual([
      { file, line: 3, kind: 'bad_suppression', message: expect.stringContaining('never closed') },
    ]);
  });
});

describe('placement', () => {
  test.each([
    ['a.py', '# debtmap:ignore\n@cached\n@traced\ndef work():\n    pass  # TODO: write it\n# TODO: more «todo»'],
    ['a.py', '@cached  # debtmap:ignore\ndef work():\n    pass  # TODO: write it\n# TODO: more «todo»'],
    ['a.rs', '// debtmap:ignore\n#[inline]\nfn work() {\n    todo!()\n}\nfn rest() { todo!() } «unfinished-code»'],
    ['a.rs', '#[inline]\n// debtmap:ignore\nfn work() {\n    todo!()\n}\nfn rest() { todo!() } «unfinished-code»'],
    ['a.ts', 'class A {\n// debtmap:ignore\n@bound\nwork() {\n// TODO: write it\n}\n// TODO: more «todo»\n}'],
  ])('decorators and attributes are part of the header: %s %j', (file, text) => check(file, text));

  test('a reason may go on over several comment lines', () =>
    check('a.rs', `// debtmap:ignore[complexity] -- the protocol\n// has this many\n// states\n${tangle.rs('step')}`));

  test('a block comment counts', () =>
    check('a.ts', '/* debtmap:ignore */\n// TODO: one\nrun();\n// TODO: two «todo»'));

  test.each([
    ['a.py', 'def work():\n    """debtmap:ignore"""\n    # TODO: write it «todo»'],
    ['a.ts', 'const help = `\n// debtmap:ignore-start\n`;\n// TODO: write it «todo»'],
    ['a.rs', 'const HELP: &str = r#"\n// debtmap:ignore-start\n"#;\n// TODO: write it «todo»'],
    ['a.go', 'package p\nconst help = `\n// debtmap:ignore-start\n`\n// TODO: write it «todo»'],
    ['a.js', '// debtmap-ignore\n// TODO: one «todo»\n// debtmap_ignore\n// TODO: two «todo»'],
  ])('docstrings, long strings and other spellings do not count: %s', async (file, text) =>
    expect((await check(file, text)).suppressions).toEqual([]),
  );
});

describe('types', () => {
  const block = (type, text) => `# debtmap:ignore-start[${type}]\n${text}\n# debtmap:ignore-end\n`;
  const COPY = `
    kept, sum = [], 0
    for row in rows:
        if row.age > cutoff and not row.pinned:
            sum += row.size * row.copies - row.shared
            kept.append((row.path, row.size))
        elif row.age < 0:
            raise Skewed(explain(row, cutoff))
        else:
            log.debug("young %s among %d", row.path, len(rows))
    return Sweep(round(sum / max(len(kept), 1), 3), sorted(kept))\n`;
  const WIDE = 'def wide(a, b, c, d, e, f, g): pass';

  test.each([
    ['todo', 'todo', '# TODO: later'],
    ['fixme', 'fixme', '# FIXME: wrong'],
    ['hack', 'hack', '# HACK: by luck'],
    ['smell', 'long-parameter-list', WIDE],
    ['codesmell', 'long-parameter-list', WIDE],
    ['code_organization', 'long-parameter-list', WIDE],
    ['complexity', 'complexity', tangle.py('knot')],
    ['duplication', 'duplication', `def one(rows, cutoff):${COPY}def two(rows, cutoff):${COPY}`],
    ['duplicate', 'duplication', `def one(rows, cutoff):${COPY}def two(rows, cutoff):${COPY}`],
    ['dependency', 'import-cycle', 'import other', { 'other.py': 'import a' }],
    ['error_swallowing', 'bare-except', 'try: go()\nexcept: pass'],
    ['resource_management', 'unclosed-resource', 'def peek(path):\n    f = open(path)\n    return f.read()'],
    ['test_quality', 'sleep-in-test', 'def test_rings():\n    time.sleep(2)\n    assert bell.rang'],
  ])('[%s] hides %s', async (type, rule, text, others = {}) => {
    expect(rulesOf(await run({ 'a.py': block('io-in-nested-loop', text), ...others }))).toContain(rule);
    const report = await run({ 'a.py': block(type, text), ...others });
    expect([rulesOf(report), report.diagnostics]).toEqual([[], []]);
  });

  test('only the listed types are hidden', () =>
    check(
      'a.py',
      [
        block('todo', '# TODO: one\n# FIXME: two «fixme»'),
        block('todo, fixme', '# TODO: three\n# FIXME: four\n# HACK: five «hack»'),
        block('complexity', `${tangle.py('knot')}# TODO: six «todo»`),
      ].join(''),
    ));

  test('a TODO in a reason is not itself debt', () =>
    check('a.rs', `// debtmap:ignore[complexity] -- TODO: split it in the spring\n${tangle.rs('step')}`));

  test.each([
    ['# debtmap:ignore[tood]', 'tood'],
    ['# debtmap:ignore-end', 'no ignore-start'],
    ['# debtmap:ignore-file', 'ignore-file'],
  ])('%s is a diagnostic, and hides nothing', (comment, cause) =>
    check('a.py', `${comment}\n# TODO: later «todo»`, [
      { file: 'a.py', line: 1, kind: 'bad_suppression', message: expect.stringContaining(cause) },
    ]),
  );
});

describe('the config', () => {
  test('[ignore.functions] hides functions by name, and counts what each pattern hides', async () => {
    const report = await run(
      {
        'a.py': ['fake_clock', 'read_flags', 'read_flags_twice'].map((name) => tangle.py(name)).join(''),
        'a.rs': 'fn fake_disk() { todo!() }',
      },
      { ignore: { functions: { patterns: ['fake_*', 'read_flags', 'gone'] } } },
    );
    expect([...new Set(report.findings.map((finding) => finding.function))]).toEqual(['read_flags_twice']);
    expect(report.suppressions).toMatchObject([
      { form: 'functions', pattern: 'fake_*', hidden: 3 },
      { form: 'functions', pattern: 'read_flags', hidden: 2 },
      { form: 'functions', pattern: 'gone', hidden: 0 },
    ]);
  });
});

test('the report lists each suppression with its reason and count, and the unused ones too', async () => {
  const { suppressions } = await check(
    'a.rs',
    `fn work(job: Job) {
      // debtmap:ignore-start[unwrap,todo] -- checked at start-up
      load(job).unwrap();
      start(job).unwrap();
      // TODO: a third
      // debtmap:ignore-end
      finish(job).unwrap(); // debtmap: ignore - never empty
      /* debtmap:ignore-next-line -- mended since */
      tidy();
      leave(); // debtmap:ignore
    }`,
  );
  expect(suppressions).toEqual([
    { file: 'a.rs', line: 2, form: 'block', types: ['unwrap', 'todo'], reason: 'checked at start-up', hidden: 3 },
    { file: 'a.rs', line: 7, form: 'line', types: [], reason: 'never empty', hidden: 1 },
    { file: 'a.rs', line: 8, form: 'next-line', types: [], reason: 'mended since', hidden: 0 },
    { file: 'a.rs', line: 10, form: 'line', types: [], reason: null, hidden: 0 },
  ]);
});

test.each([
  ['a.rs', '// debtmap:ignore[panic]\nfn work(a: Job) {\n    panic!("no grades")\n}'],
  ['a.rs', 'fn work(a: Job) {\n    // debtmap:ignore -- the list\n    // is never empty\n    load(a).unwrap();\n}'],
  ['test_a.py', '# debtmap:ignore[test_quality]\ndef test_total():\n    total(1)'],
])('a suppression is not taken for an explanation: %s %j', async (file, text) => {
  expect((await check(file, text)).suppressions).toMatchObject([{ hidden: 1 }]);
});

test.each(['debtmap:ignore[todo', 'debtmap:ignore[]'])('%s hides nothing, and says so', (directive) =>
  check('a.rs', `fn work() {\n    todo!() «unfinished-code» // ${directive}\n}`, [
    { kind: 'bad_suppression', line: 2 },
  ]),
);

test('prose about a suppression is none', () =>
  check('a.rs', 'fn work() {\n    todo!() «unfinished-code» // use debtmap:ignore to hide it\n}'));

test('any nesting of blocks hides just the lines inside them', () => {
  const { lines } = fc.letrec((tie) => ({
    lines: fc.array(
      fc.oneof(
        { maxDepth: 3 },
        fc.constant('todo'),
        fc.record({ selector: fc.constantFrom('', '[todo]', '[ TODO , hack ] -- why', '[hack]'), body: tie('lines') }),
      ),
      { maxLength: 3 },
    ),
  }));
  const render = (parts, isHidden) =>
    parts.flatMap((part) =>
      part === 'todo'
        ? [['x = 1  # TODO: finish this', !isHidden]]
        : [
            [`# debtmap:ignore-start${part.selector}`],
            ...render(part.body, isHidden || part.selector !== '[hack]'),
            ['# debtmap:ignore-end'],
          ],
    );
  return fc.assert(
    fc.asyncProperty(lines, async (parts) => {
      const all = [['import os'], ...render(parts, false)];
      const report = await run({ 'a.py': `${all.map(([text]) => text).join('\n')}\n` });
      const found = report.findings.map(({ line }) => line);
      expect(found.sort((left, right) => left - right)).toEqual(
        all.flatMap(([, isShown], index) => (isShown ? index + 1 : [])),
      );
    }),
    { seed: 4, numRuns: 100 },
  );
});
