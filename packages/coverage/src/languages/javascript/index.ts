import { CoverageError } from '../../coverage-error.js';
import { at, entriesOf, isTable, listOf } from '../../formats/json-values.js';
import type { Recorder } from '../../report.js';
import type { CoverageConventions } from '../language.js';

function recordIstanbul(recorder: Recorder, given: unknown): void {
  const file = at(given, 'data') ?? given;
  if (!isTable(at(file, 'statementMap')) || !isTable(at(file, 's')))
    throw new CoverageError('it has no statementMap and s');
  const ran = (...keys: string[]): boolean => Number(at(file, ...keys)) > 0;
  for (const [id, place] of entriesOf(at(file, 'statementMap')))
    recorder.line(Number(at(place, 'start', 'line')), ran('s', id));
  for (const [id, entry] of entriesOf(at(file, 'fnMap')))
    recorder.start(Number(at(at(entry, 'decl') ?? at(entry, 'loc'), 'start', 'line')), ran('f', id));
  for (const [id, entry] of entriesOf(at(file, 'branchMap'))) {
    const line = Number(at(entry, 'loc', 'start', 'line') ?? at(entry, 'line'));
    listOf(at(file, 'b', id)).forEach((count, way) =>
      recorder.branch(line, Number(id) * 1024 + way, Number(count) > 0),
    );
  }
}

function filesIn(json: unknown): [string, unknown][] | undefined {
  const files = entriesOf(at(json, 'coverageMap') ?? json);
  const [[, first] = []] = files;
  return files.length === 0 || at(at(first, 'data') ?? first, 'statementMap') ? files : undefined;
}

export const javascript: CoverageConventions = {
  runsHeaders: true,
  libraryPath: /(?:^|\/)node_modules\//,
  jsonFormats: [{ name: 'istanbul', filesIn, record: recordIstanbul }],
};
