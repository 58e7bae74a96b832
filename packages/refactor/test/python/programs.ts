// Seeded Python programs that mix what makes moving code hard. Each defines `subject`, which driver.py runs.
import { randomFrom } from '../random.js';

const KINDS = ['function', 'function', 'method', 'classmethod', 'staticmethod', 'nested', 'generator', 'async'];

export function programFor(seed) {
  const random = randomFrom(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const run = (choices) => pick(choices.filter(Boolean))();
  const chance = (share) => random() < share;
  const [kind, unit] = [pick(KINDS), pick(['    ', '    ', '  ', '\t'])];
  const names = ['a', 'b', 'x', 'y', 'z', ...(chance(0.4) ? ['late'] : []), ...(chance(0.3) ? ['shared'] : [])];
  // Each program has only some of the rare things, so that most of it can still move.
  const has = Object.fromEntries(
    ['closure', 'del', 'try', 'with', 'text', 'match', 'walrus'].map((each) => [each, chance(0.4)]),
  );
  let count = 0;
  const name = () => pick(names);
  const indented = (lines) => lines.map((line) => (line === '' || line.startsWith('|') ? line : unit + line));

  const value = (at, depth = 0) =>
    depth > 1 || chance(0.4)
      ? run([name, name, () => String(++count % 7), () => `note(${name()})`])
      : run([
          () => `${value(at, depth + 1)} + ${value(at, depth + 1)}`,
          () => `(${value(at, depth + 1)} if ${test(at, depth + 1)} else ${value(at, depth + 1)})`,
          () => `sum([i + ${name()} for i in range(3) if coin() or i > ${name()}])`,
          () => `sum(x for x in (${name()}, 2) if x > 1 and coin())`,
          () => `risky(${name()})`,
          has.walrus && !at.inLambda && (() => `(${name()} := ${value(at, depth + 1)})`),
          has.walrus && !at.inLambda && (() => `len([(${name()} := i) for i in range(2) if coin()])`),
          kind === 'method' &&
            (() => pick(['self.size', 'self.__hidden', at.inLambda ? 'self.size' : 'super().base()'])),
          kind === 'classmethod' && (() => pick(['cls.size', '__class__.size'])),
          kind === 'staticmethod' && (() => 'Thing.__hidden'),
          kind === 'async' && !at.inLambda && (() => `(await pause(${name()}))`),
          kind === 'generator' && !at.inLambda && (() => `((yield ${name()}) or 0)`),
        ]);

  const test = (at, depth = 0) =>
    depth > 1 || chance(0.55)
      ? run([
          () => 'coin()',
          () => 'coin()',
          () => `${name()} ${pick(['<', '>=', '==', '!='])} ${value(at, 2)}`,
          () => pick([`${name()} in (1, 3)`, `${name()} is not None`, `0 < ${name()} < 5`, `NAN < ${name()}`]),
        ])
      : run([
          () => `not ${test(at, depth + 1)}`,
          () => `${test(at, depth + 1)} ${pick(['and', 'or'])} ${test(at, depth + 1)}`,
          () => `(${test(at, depth + 1)} ${pick(['and', 'or'])}${pick([' ', '\n      '])}${test(at, depth + 1)})`,
          () => `(${value(at, depth + 1)})`,
        ]);

  const jump = (at) =>
    run([
      () => pick(['return', 'return None', 'return False', 'return True', 'return 1, 2']),
      () => pick([`return ${value(at)}`, `return [${name()}]`]),
      () => `raise ${pick(['ValueError', 'KeyError'])}(${name()})`,
      at.inHandler && (() => 'raise'),
      ...Array(3).fill(at.inLoop && (() => pick(['break', 'continue']))),
    ]);

  const simple = (at) =>
    run([
      () => [`${name()} = ${value(at)}`],
      () => [`${name()} = ${value(at)}`],
      () => [`${name()} += ${value(at)}`],
      () => [`note(${value(at)})${pick(['', '', `  # c${++count}`])}`],
      () => [`note(${name()}, ${name()})`],
      () => [`t${++count} = ${value(at)}`, `note(t${count})`],
      has.del &&
        (() => [chance(0.3) ? `del ${name()}` : `${pick(['a', 'x'])}, ${pick(['b', 'y'])} = ${name()}, ${value(at)}`]),
      has.text && (() => [pick(['pass', `${name()} = ${value(at)}; note(${name()})`, `note(1 + \\\n  ${name()})`])]),
      has.text && (() => [`note(f"""one {${name()}}`, '|  # two', '|', `|three""", f"{${name()} if coin() else 0=}")`]),
      has.closure && (() => [`keep(lambda: ${value({ inLambda: true })})`]),
      has.closure && (() => [pick([`keep((i + ${name()} for i in range(9) if coin()).__next__)`, 'call_kept()'])]),
      kind === 'generator' && !at.inLambda && (() => [pick([`yield ${value(at)}`, 'note(next(iter(range(coin()))))'])]),
    ]);

  function block(at) {
    const inner = { ...at, depth: at.depth + 1 };
    const lines = Array.from({ length: 1 + Math.floor(random() * (at.depth < 0 ? 5 : 2.4)) }, () => [
      ...(chance(0.15) ? ['', `# c${++count}`] : []),
      ...(chance(0.9 - 0.22 * inner.depth) ? compound(inner) : simple(inner)),
    ]).flat();
    return [...lines, ...(at.depth >= 0 && chance(0.25) ? [jump(inner)] : [])];
  }

  const clause = (header, at) =>
    has.text && chance(0.1)
      ? [`${header}: ${chance(0.5) ? jump(at) : `${name()} = ${value(at)}`}`]
      : [`${header}:${chance(0.1) ? `  # c${++count}` : ''}`, ...indented(block(at))];
  const maybe = (share, header, at) => (chance(share) ? clause(header, at) : []);

  const branch = (at) => [
    ...clause(`if ${test(at)}`, at),
    ...maybe(0.2, `elif ${test(at)}`, at),
    ...maybe(0.4, 'else', at),
  ];

  function attempt(at) {
    const handler = pick([
      'ValueError',
      'Exception',
      'NameError',
      'StopIteration',
      'BaseException',
      'ValueError as late',
    ]);
    const handled = chance(0.8)
      ? [...clause(`except ${handler}`, { ...at, inHandler: true }), ...maybe(0.2, 'else', at)]
      : [];
    return [...clause('try', at), ...handled, ...maybe(handled.length > 0 ? 0.3 : 1, 'finally', at)];
  }

  function closure(at) {
    const [inner, written] = [`inner${++count}`, pick(['x', 'y'])];
    const body = chance(0.5) ? block({ depth: at.depth + 1, inLambda: true }) : [`${written} ${pick(['=', '+='])} 1`];
    const declared = ['nonlocal a, b, x, y, z'].map((all) => (body.length > 1 ? all : `nonlocal ${written}`));
    return [`def ${inner}():`, ...indented([...declared, ...body]), pick([`keep(${inner})`, `note(${inner}())`])];
  }

  const compound = (at) =>
    run([
      ...Array(5).fill(() => branch(at)),
      () => [...clause(`for ${pick(['k', name()])} in range(2)`, { ...at, inLoop: true }), ...maybe(0.2, 'else', at)],
      () => [...clause('while coin()', { ...at, inLoop: true }), ...maybe(0.2, 'else', at)],
      has.try && (() => attempt(at)),
      has.try && (() => attempt(at)),
      has.with && (() => clause(`with Guard(coin())${pick(['', ` as ${name()}`])}`, at)),
      has.match &&
        (() => [
          `match ${name()}:`,
          ...indented([...clause('case 1 | 2', at), ...clause(`case ${name()} if coin()`, at)]),
        ]),
      has.closure && !at.inLambda && (() => closure(at)),
    ]);

  const outer = names.includes('shared') ? [`${kind === 'nested' ? 'nonlocal' : 'global'} shared`] : [];
  const body = indented([
    ...outer,
    'x, y, z = 1, 2, 3',
    ...block({ depth: -1 }),
    ...(chance(0.5) ? [`return ${name()}, ${name()}`] : []),
  ]);
  const receiver = { method: 'self, ', classmethod: 'cls, ' }[kind] ?? '';
  const definition = [`${kind === 'async' ? 'async ' : ''}def subject(${receiver}a, b):`, ...body];
  const member = [...(kind === 'method' ? [] : [`@${kind}`]), ...definition];
  const lines = kind.endsWith('method')
    ? ['class Thing(Base):', ...indented(['size = 4', '__hidden = 5', '', ...member]), 'subject = Thing().subject']
    : kind === 'nested'
      ? [
          'def make(shared):',
          ...indented(['keep(lambda: shared)', ...definition, 'return subject']),
          'subject = make(6)',
        ]
      : definition;
  return `${['shared = 0', 'late = 9', ...lines].map((line) => line.replace(/^\|/, '')).join('\n')}\n`;
}
