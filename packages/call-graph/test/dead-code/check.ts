import { expect } from 'vitest';
import { analyze } from '@debtmap/core';
import { project } from '../../../engine/test/project.js';

export const APP = { 'package.json': '{ "name": "app", "private": true }' };

const MARK = /(?:\/\/|#) (dead file|dead|doubtful file|doubtful)$/;

/** Takes the indentation of the test's own code off a snippet. */
const dedent = (text) => text.replace(/^\n/, '').replace(new RegExp(`^${/^\n( *)/.exec(text)?.[1] ?? ''}`, 'gm'), '');

export const write = (files) =>
  project(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, dedent(text)])));

/**
 * Each finding of medium confidence or more must be marked on its line, and each mark must be found.
 * `dead` is safe to delete, and `doubtful` is to be checked first.
 */
export async function check(files, { broken = [], ...options } = {}) {
  const report = await analyze({ cwd: write(files), ...options });
  const marked = Object.entries(files).flatMap(([path, text]) =>
    dedent(text)
      .split('\n')
      .flatMap((line, index) => (MARK.test(line) ? `${path}:${index + 1} ${MARK.exec(line)[1]}` : [])),
  );
  const found = report.dead_code
    .filter(({ level, part_of }) => level !== 'low' && !part_of)
    .map(
      ({ file, line, level, kind }) =>
        `${file}:${line} ${level === 'high' ? 'dead' : 'doubtful'}${kind === 'module' ? ' file' : ''}`,
    );
  const problems = report.diagnostics.filter(({ kind }) => kind !== 'unresolved_import');
  expect(problems.map(({ file }) => file)).toEqual(broken);
  expect(found.sort()).toEqual(marked.sort());
  return report;
}
