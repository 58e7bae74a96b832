import { describe, expect, test } from 'vitest';
import { measure } from './measure.js';

const WRAP = {
  ts: (body) => `function f() { ${body} }`,
  py: (body) => `def f():\n${body.replace(/^/gm, '  ')}\n`,
  rs: (body) => `fn f() { ${body} }`,
  go: (body) => `package p\nfunc f() { ${body} }`,
};

// body, cyclomatic, cognitive, nesting
const CASES = {
  ts: [
    ['return 1', 1, 0, 0],
    ['if (a) {} else if (b) {} else {}', 3, 3, 1],
    ['if (a) {} else { if (b) {} }', 3, 4, 2],
    ['for (;;) while (a) do {} while (b)', 4, 6, 3],
    ['a ? b : c ? d : e', 3, 3, 2],
    ['if (a ? b : c) {}', 3, 2, 1],
    ['switch (a) { case 1: case 2: if (b) {} default: }', 4, 3, 2],
    ['try { if (a) {} } catch { if (b) {} } finally { if (c) {} }', 5, 5, 2],
    ['a && b && c', 3, 1, 0],
    ['a || b && c || d', 4, 3, 0],
    ['a && (b && c)', 3, 1, 0],
    ['a && !(b && c)', 3, 2, 0],
    ['a ?? b ?? c', 3, 0, 0],
    ['a ||= b', 2, 0, 0],
    ['const { a = 1 } = b?.c?.(); f()', 1, 0, 0],
    ['out: for (a of b) { continue out; break }', 2, 2, 1],
    ['a.map((b) => { if (b) {} })', 2, 2, 2],
    ['const g = () => { if (a) {} }; function h() { if (a) {} }', 1, 0, 0],
    ['type T = A extends B ? C : D; "if (a && b)"', 1, 0, 0],
  ],
  py: [
    ['if a: pass\nelif b: pass\nelse: pass', 3, 3, 1],
    ['if a: pass\nelse:\n  if b: pass', 3, 4, 2],
    ['for a in b: pass\nelse: pass', 2, 2, 1],
    ['try: pass\nexcept A: pass\nexcept B: pass\nfinally: pass', 3, 2, 1],
    ['with a:\n  if b: pass', 2, 1, 1],
    ['x = [a for a in b if c for d in a]', 4, 3, 1],
    ['return a if b and c or d else e', 4, 3, 1],
    ['match a:\n  case 1 | 2: pass\n  case [b] if b: pass\n  case _: pass', 4, 2, 1],
    ['match a:\n  case b, c: pass\n  case other: pass', 2, 1, 1],
    ['g(key=lambda a: 1 if a else 2)', 2, 2, 2],
    ['g = lambda a: 1 if a else 2\nassert a', 1, 0, 0],
    ['return f"{a or b}"', 2, 1, 0],
  ],
  rs: [
    ['if a {} else if b {} else {}', 3, 3, 1],
    ['match a { A => 1, B | C => 2, D => 3 }', 3, 1, 1],
    ['match a { A if b => 1, _ => 2 }', 3, 2, 1],
    ['a()?.b()?;', 3, 0, 0],
    ['let Some(a) = b else { return };', 2, 1, 1],
    ['if let Some(a) = b && c {}', 3, 2, 1],
    ["'out: loop { while a { break 'out; } }", 3, 4, 2],
    ['a.map(|b| if b { 1 } else { 2 }); c.unwrap_or_else(|| 1);', 2, 3, 2],
    ['let g = |b| if b { 1 } else { 2 }; let h = &&a;', 1, 0, 0],
    ['assert!(a && b, "{}", c()?); vec![if a { 1 } else { 2 }; 3];', 4, 3, 1],
    ['select! { a = b => { if a {} } }', 2, 1, 1],
    ['quote! { if a && b {} }', 1, 0, 0],
  ],
  go: [
    ['if a := g(); a && b {} else if c {} else {}', 4, 4, 1],
    ['for { for a := range b { for c {} } }', 4, 6, 3],
    ['switch a { case 1, 2: case 3: fallthrough; default: }', 3, 1, 1],
    ['switch b := a.(type) { case A: case nil: }', 3, 1, 1],
    ['select { case <-a: case b := <-c: case d <- 1: default: }', 4, 1, 1],
    ['goto end; end: return', 1, 1, 0],
    ['defer func() { if a {} }()', 2, 2, 2],
    ['g, h := func() { if a {} }, 1', 1, 0, 0],
  ],
};

describe.each(Object.entries(CASES))('%s', (extension, cases) => {
  test.each(cases)('%s', async (body, cyclomatic, cognitive, nesting) => {
    const { functions } = await measure(`a.${extension}`, WRAP[extension](body));
    expect(functions[0]).toMatchObject({ name: 'f', cyclomatic, cognitive, nesting });
  });
});

test('the cost of nesting is told apart, with where it is deepest', async () => {
  const source = `function f() {
    for (a of b) {
      if (c) {
        if (d) {}
      }
      while (e) {
        if (g) { if (h) {} }
      }
    }
  }`;
  const [unit] = (await measure('a.js', source)).functions;
  expect(unit).toMatchObject({ cognitive: 15, nestingCost: 9, deepestLine: 7 });
});

test('top-level code is measured without the functions in it', async () => {
  const { topLevel } = await measure('a.py', 'def f():\n  if a: pass\nfor b in c:\n  if b: pass\n');
  expect(topLevel).toMatchObject({ cyclomatic: 3, cognitive: 3, codeLines: 3 });
});
