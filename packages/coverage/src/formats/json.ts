import { constants } from 'node:buffer';
import { CoverageError } from '../coverage-error.js';
import { ALL_CONVENTIONS } from '../languages/index.js';
import type { JsonFormat } from '../languages/language.js';
import { Recorder, type CoverageReport } from '../report.js';
import { textOf } from '../text.js';
import { at } from './json-values.js';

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

function readFiles({ name, record }: JsonFormat, files: [string, unknown][]): CoverageReport {
  const recorder = new Recorder(name);
  for (const [path, file] of files) {
    try {
      record(recorder, file);
    } catch (error) {
      if (!(error instanceof CoverageError)) throw error;
      throw new CoverageError(`The entry of ${path} is damaged: ${error.message}`);
    }
    recorder.endFile(path);
  }
  return recorder.toReport();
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
  for (const format of ALL_CONVENTIONS.flatMap(({ jsonFormats = [] }) => jsonFormats)) {
    const files = format.filesIn(json);
    if (files) return readFiles(format, files);
  }
  throw new CoverageError(whyForeign(json), 1);
}
