import { CoverageError } from '../../coverage-error.js';
import { at, entriesOf, isTable, listOf } from '../../formats/json-values.js';
import type { Recorder } from '../../report.js';
import type { CoverageConventions } from '../language.js';

function record(recorder: Recorder, file: unknown): void {
  if (!Array.isArray(at(file, 'executed_lines'))) throw new CoverageError('it has no executed_lines');
  const excluded = new Set(listOf(at(file, 'excluded_lines')));
  // Some versions list a jump from a line to itself that they do not count as a branch.
  const listsMore = listOf(at(file, 'executed_branches')).length > Number(at(file, 'summary', 'covered_branches'));
  for (const [kind, ran] of Object.entries({ executed: true, missing: false })) {
    for (const line of listOf(at(file, `${kind}_lines`)))
      if (line !== 0 && !excluded.has(line)) recorder.line(Number(line), ran);
    for (const [from, to] of listOf(at(file, `${kind}_branches`)).map(listOf))
      if (from !== to || !listsMore) recorder.branch(Number(from), Number(to), ran);
  }
}

const filesIn = (json: unknown): [string, unknown][] | undefined =>
  isTable(at(json, 'meta')) && isTable(at(json, 'files')) ? entriesOf(at(json, 'files')) : undefined;

export const python: CoverageConventions = {
  runsHeaders: true,
  libraryPath: /\/lib\/python[\d.]+\/(?!(?:site|dist)-packages)/,
  installFolders: ['/site-packages/', '/dist-packages/'],
  jsonFormats: [{ name: 'coverage.py', filesIn, record }],
};
