import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lines, Repo } from './repo.js';

test('follows a line through moves, a rewrite and a rename', async () => {
  const repo = Repo.create({ 'a.ts': lines('a b c d e f g h') });
  const edit = repo.commit('edit', { 'a.ts': lines('a b C d e f g h') }, { author: 'B' });
  repo.commit('push down', { 'a.ts': lines('x y a b C d e f g h') });
  repo.commit('rename', { 'a.ts': null, 'b.ts': lines('x y a b C d e f g h') });
  repo.commit('rewrite', { 'b.ts': lines('x y a b C1 C2 d e f g h') });
  const history = await repo.history();
  expect(history.subjectsOf('b.ts', 6)).toEqual(['rewrite', 'edit']);
  expect(history.of('b.ts', 5, 6).changes).toMatchObject([
    { lines: 3, daysAgo: 0 },
    { commit: edit, daysAgo: 3, author: 'B', isFix: false, lines: 2, files: 1 },
  ]);
  expect(history.subjectsOf('b.ts', 7, 11)).toEqual([]);
  expect(history.subjectsOf('b.ts')).toEqual(['rewrite', 'push down', 'edit']);
  expect(history.of('a.ts')).toBeUndefined();
  expect(history).toMatchObject({ commits: 5, days: 4, isComplete: true, headDate: '2020-01-06T00:00:00.000Z' });
});

test('a deletion, and earlier changes to the deleted line, count only for a range around it', async () => {
  const repo = Repo.create({ 'a.ts': lines('a b c d e') });
  repo.commit('edit', { 'a.ts': lines('a b C d e') });
  repo.commit('delete', { 'a.ts': lines('a b d e') });
  const { subjectsOf } = await repo.history();
  expect(subjectsOf('a.ts', 2, 3)).toEqual(['delete', 'edit']);
  expect([subjectsOf('a.ts', 1, 2), subjectsOf('a.ts', 3, 4)]).toEqual([[], []]);
});

test('a function added or removed next to another does not count for it', async () => {
  const code = (...names: string[]) => names.map((name) => `function ${name}() {\n  return 1;\n}\n`).join('\n');
  const repo = Repo.create({ 'a.ts': code('f', 'g', 'h') });
  repo.commit('remove', { 'a.ts': code('f', 'h') });
  repo.commit('add', { 'a.ts': code('e', 'f', 'h', 'i') });
  const { subjectsOf } = await repo.history();
  expect([1, 5, 9, 13].map((line) => subjectsOf('a.ts', line, line + 2))).toEqual([['add'], [], [], ['add']]);
});

test('a function added in the same hunk as an edit inherits neither changes nor age', async () => {
  const repo = Repo.create({ 'a.py': 'def f():\n  return one\n' });
  repo.commit('edit', { 'a.py': 'def f():\n  return two\n' });
  repo.commit('both', { 'a.py': 'def f():\n  return two + 1\n\ndef g():\n  pass\n' });
  const history = await repo.history();
  expect(history.subjectsOf('a.py', 1, 2)).toEqual(['both', 'edit']);
  expect(history.of('a.py', 4, 5)).toMatchObject({ changes: [{ daysAgo: 0, lines: 2 }], ageDays: 0 });
});

test('the last statement of a Python function is part of it, and the next method is not', async () => {
  const repo = Repo.create({ 'a.py': 'class C:\n  def f():\n    a()\n    b()\n\n  def g():\n    c()\n' });
  repo.commit('drop method', { 'a.py': 'class C:\n  def f():\n    a()\n    b()\n' });
  repo.commit('drop statement', { 'a.py': 'class C:\n  def f():\n    a()\n' });
  expect((await repo.history()).subjectsOf('a.py', 2, 3)).toEqual(['drop statement']);
});

test('age goes back to what the oldest line replaced, as far as the window', async () => {
  const repo = Repo.create({ 'a.ts': lines('a b'), 'still.ts': lines('s') });
  repo.commit('add', { 'a.ts': lines('a b c'), 'new.ts': lines('n') }, { after: 500 });
  repo.commit('rewrite', { 'a.ts': lines('A b C') }, { after: 30 });
  const history = await repo.history();
  expect(history.of('a.ts', 3, 3)).toMatchObject({ ageDays: 30, isOlderThanWindow: false });
  expect(history.of('a.ts', 1, 1)).toMatchObject({ ageDays: 365, isOlderThanWindow: true });
  expect(history.of('new.ts')).toMatchObject({ ageDays: 30, isOlderThanWindow: false });
  expect(history.of('still.ts')).toEqual({ changes: [], ageDays: 365, isOlderThanWindow: true, isUncommitted: false });
  expect((await repo.history({ days: 730 })).of('still.ts')).toMatchObject({ ageDays: 530, isOlderThanWindow: false });
});

test('a name that is used again starts afresh', async () => {
  const repo = Repo.create({ 'a.ts': lines('a b c d') });
  repo.commit('edit', { 'a.ts': lines('a b c D') });
  repo.commit('rename', { 'a.ts': null, 'b.ts': lines('a b c D') });
  repo.commit('create', { 'a.ts': lines('x y') });
  const { subjectsOf } = await repo.history();
  expect([subjectsOf('a.ts'), subjectsOf('b.ts')]).toEqual([['create'], ['edit']]);
});

test('a subfolder keeps the history of files that moved into it', async () => {
  const repo = Repo.create({ 'old/a.ts': lines('a b c d'), 'other/a.ts': lines('x') });
  repo.commit('edit', { 'old/a.ts': lines('a B c d') });
  repo.commit('move', { 'old/a.ts': null, 's[r]c\n*/a.ts': lines('a B c d'), 'other/a.ts': lines('y') });
  repo.write({ 's[r]c\n*/a.ts': lines('top a B c d'), 's[r]c\n*/new.ts': 'n' });
  const history = await repo.history({ root: join(repo.root, 's[r]c\n*') });
  expect(history.subjectsOf('a.ts', 3)).toEqual(['edit']);
  expect(history.of('new.ts').isUncommitted).toBe(true);
  expect(history.of('other/a.ts')).toBeUndefined();
});

test('odd names, and lines that look like headers', async () => {
  const names = ['a b.ts', 'q"uo\\te.ts', 'ta\tb.ts', 'new\nline.ts', 'é日本.ts', '-x.ts', ':c.ts', 'a b/ b/c.ts'];
  const headers = `-- a/x\n++ b/x\ndiff --git a b\n@@ -1 +1 @@\n${'a'.repeat(40)}\n\\ No newline\n\0\n`;
  const files = (text: string, rename = '') =>
    Object.fromEntries(names.map((name) => [rename + name, `${name.replace('\n', '').repeat(30)}\n${text}`]));
  const repo = Repo.create(files('end'));
  repo.commit('add', files(`${headers}end`));
  repo.commit('remove', files('END'));
  repo.commit('rename', { ...Object.fromEntries(names.map((name) => [name, null])), ...files('END', 'é ') });
  const { subjectsOf } = await repo.history();
  for (const name of names) {
    expect([subjectsOf(`é ${name}`, 1), subjectsOf(`é ${name}`, 2)], name).toEqual([[], ['remove', 'add']]);
  }
});

test.each([1, 2, 3])('random edits agree with a model of each line, seed %i', async (seed) => {
  let state = seed;
  const below = (limit: number) => (state = (state * 48_271) % 2_147_483_647) % limit;
  let serial = 0;
  const line = (born: number, commits: string[]) => ({ text: `line${serial++}`, born, commits });
  let model = Array.from({ length: 80 }, () => line(0, []));
  let path = 'a.ts';
  const text = () => lines(model.map((entry) => entry.text).join(' '));
  const edit = (step: number, names: string[]) => {
    // From the bottom up, with kept lines between, so that each edit is a hunk of its own.
    for (let at = model.length - 1 - below(20); at >= 0; at -= 6 + below(40)) {
      const fresh = (born: number, past: string[]) =>
        Array.from({ length: 1 + below(3) }, () => line(born, [...names, ...past]));
      const kind = below(3);
      if (kind === 0) model = model.toSpliced(at + below(2), 0, ...fresh(step, []));
      else if (kind === 1) model = model.toSpliced(at, 1 + below(3));
      else model = model.toSpliced(at, 1, ...fresh(model[at].born, model[at].commits));
    }
  };

  const repo = Repo.create({ [path]: text() });
  const steps = 30;
  for (let step = 1; step <= steps; step++) {
    edit(step, [`c${step}`]);
    if (below(6) === 0) {
      repo.write({ [path]: null });
      path = `r${step}.ts`;
    }
    repo.commit(`c${step}`, { [path]: text() });
  }
  edit(steps, []);
  repo.write({ [path]: text() });

  const history = await repo.history();
  expect(model.map((_, index) => [history.subjectsOf(path, index + 1), history.of(path, index + 1).ageDays])).toEqual(
    model.map(({ commits, born }) => [commits, steps - born]),
  );
});
