import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Writes files to a folder that lasts for one test. */
export function project(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'debtmap-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

const indented = (depth, line) =>
  Array.from({ length: depth }, (_, level) => `${' '.repeat(level + 1)}${line}\n`).join('');

/** A function of `depth` nested ifs. Its cognitive complexity is 1 + 2 + … + depth. */
export const tangle = {
  ts: (name, depth = 6) => `function ${name}(a) {\n${indented(depth, 'if (a) {')}${'}\n'.repeat(depth)}}\n`,
  py: (name, depth = 6) => `def ${name}(a):\n${indented(depth, 'if a:')}${' '.repeat(depth + 1)}pass\n`,
  rs: (name, depth = 6) => `fn ${name}(a: bool) {\n${indented(depth, 'if a {')}${'}\n'.repeat(depth)}}\n`,
  go: (name, depth = 6) => `package p\nfunc ${name}(a bool) {\n${indented(depth, 'if a {')}${'}\n'.repeat(depth)}}\n`,
};

export const namesOf = (report) => report.items.map(({ location }) => location.function);

export const withoutTime = (report) => ({ ...report, metadata: { ...report.metadata, generated_at: '' } });
