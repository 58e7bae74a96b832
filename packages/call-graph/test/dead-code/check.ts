import { expect } from 'vitest';
import { analyze } from '@debtmap/core';
import { project } from '../../../engine/test/project.js';
import { readEvidence, evidenceKindOf } from '../../src/internal.js';
import { dedent, link } from '../link.js';

export { APP } from '../link.js';

const MARK = /(?:\/\/|#) (dead file|dead|doubtful file|doubtful)$/;

export const write = (files) =>
  project(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, dedent(text)])));

/**
 * Each finding of medium confidence or more must be marked on its line, and each mark must be found.
 * `dead` is safe to delete, and `doubtful` is to be checked first.
 */
function expectMarked(files, deadCode) {
  const marked = Object.entries(files).flatMap(([path, text]) =>
    dedent(text)
      .split('\n')
      .flatMap((line, index) => (MARK.test(line) ? `${path}:${index + 1} ${MARK.exec(line)[1]}` : [])),
  );
  const found = deadCode
    .filter(({ level, part_of }) => level !== 'low' && !part_of)
    .map(
      ({ file, line, level, kind }) =>
        `${file}:${line} ${level === 'high' ? 'dead' : 'doubtful'}${kind === 'module' ? ' file' : ''}`,
    );
  expect(found.sort()).toEqual(marked.sort());
}

export async function check(files) {
  const { graph, manifests, diagnostics } = await link(files);
  const isInvalid = ([path, text]) =>
    evidenceKindOf(path.split('/').at(-1)) === 'manifest' && !readEvidence(path, 'manifest', text).content;
  expect([...diagnostics, ...Object.entries(manifests).filter(isInvalid)]).toEqual([]);
  expectMarked(files, graph.deadCode());
  return { dead_code: graph.deadCode(), unresolved: graph.unresolvedImports().map(({ specifier }) => specifier) };
}

/** The same for files on disk, where discovery, the config file or the report has a part. */
export async function checkAnalysis(files, { broken = [], ...options } = {}) {
  const report = await analyze({ cwd: write(files), ...options });
  const problems = report.diagnostics.filter(({ kind }) => kind !== 'unresolved_import');
  expect(problems.map(({ file }) => file)).toEqual(broken);
  expectMarked(files, report.dead_code);
  return report;
}
