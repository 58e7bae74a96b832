// The JSON of Istanbul and of coverage.py.
import { constants } from 'node:buffer';
import { CoverageError } from '../coverage-error.js';
import { Recorder } from '../file-coverage.js';
import { Entries, type CoverageReport } from '../report.js';
import { textOf } from '../text.js';

type Table = Record<string, unknown>;

const isTable = (value: unknown): value is Table => typeof value === 'object' && value !== null;
const at = (value: unknown, ...keys: string[]): unknown =>
  keys.reduce((inner, key) => (isTable(inner) ? inner[key] : undefined), value);
const entriesOf = (value: unknown): [string, unknown][] => (isTable(value) ? Object.entries(value) : []);
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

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

function recordPython(recorder: Recorder, file: unknown): void {
  if (!Array.isArray(at(file, 'executed_lines'))) throw new CoverageError('it has no executed_lines');
  const excluded = new Set(listOf(at(file, 'excluded_lines')));
  // Some versions list a jump from a line to itself that they do not count as a branch.
  const listsMore = listOf(at(file, 'executed_branches')).length > Number(at(file, 'summary', 'covered_branches'));
  for (const [kind, ran] of [
    ['executed', true],
    ['missing', false],
  ] as const) {
    for (const line of listOf(at(file, `${kind}_lines`)))
      if (line !== 0 && !excluded.has(line)) recorder.line(Number(line), ran);
    for (const [from, to] of listOf(at(file, `${kind}_branches`)).map(listOf))
      if (from !== to || !listsMore) recorder.branch(Number(from), Number(to), ran);
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const end = text.trimEnd().length;
    // V8 gives either the position, or the text from ten characters before it.
    const [, cut, around] = /^Unexpected token .*?, (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(message) ?? [];
    const guess =
      around === undefined
        ? NaN
        : text.indexOf(around) + (cut ? 10 : around.indexOf(message.charAt("Unexpected token '".length)));
    const position = /end of JSON/.test(message) ? end : Number(/at position (\d+)/.exec(message)?.[1] ?? guess);
    const line = Number.isNaN(position) ? undefined : text.slice(0, Math.min(position, end)).split('\n').length;
    throw new CoverageError(
      position >= end ? 'The JSON is cut short' : `It is not valid JSON: ${message.replace(/\s+/g, ' ')}`,
      line,
    );
  }
}

function whyForeign(json: unknown): string {
  if (at(json, 'total', 'lines'))
    return "It is Istanbul's summary, which has no lines. Use coverage-final.json or lcov.info";
  if (at(json, 'type') === 'llvm.coverage.json.export') return "It is LLVM's JSON. Export with --lcov or -format=lcov";
  return 'It is JSON, but not that of Istanbul or of coverage.py';
}

export async function readJson(chunks: AsyncIterable<Buffer>): Promise<CoverageReport> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    if ((size += chunk.length) > constants.MAX_STRING_LENGTH)
      throw new CoverageError('It is too large for JSON. Use LCOV');
    parts.push(chunk);
  }
  const json = parse(textOf(Buffer.concat(parts)));
  const isPython = isTable(at(json, 'meta')) && isTable(at(json, 'files'));
  const files = entriesOf(isPython ? at(json, 'files') : (at(json, 'coverageMap') ?? json));
  const [[, first] = []] = files;
  if (!isPython && files.length > 0 && !at(at(first, 'data') ?? first, 'statementMap'))
    throw new CoverageError(whyForeign(json), 1);

  const format = isPython ? 'coverage.py' : 'istanbul';
  const [entries, recorder] = [new Entries(), new Recorder(format)];
  for (const [path, file] of files) {
    try {
      (isPython ? recordPython : recordIstanbul)(recorder, file);
    } catch (error) {
      throw error instanceof CoverageError
        ? new CoverageError(`The entry of ${path} is damaged: ${error.message}`)
        : error;
    }
    entries.add(path, recorder.take());
  }
  return entries.toReport(format);
}
