import { CoverageError, excerpt } from '../../coverage-error.js';
import type { Block } from '../../file-coverage.js';
import { Recorder, type CoverageReport } from '../../report.js';
import { forEachLine, textOf } from '../../text.js';

const BLOCK = /^(.+):((\d+)\.\d+,(\d+)\.\d+) (\d+) (\d+)$/;

/** With `-coverpkg`, and in profiles that were joined, a block comes once for each test binary. */
export async function readGoProfile(chunks: AsyncIterable<Buffer>): Promise<CoverageReport> {
  const files = new Map<string, Map<string, Block>>();
  await forEachLine(chunks, (bytes, start, end) => {
    const text = textOf(bytes, start, end);
    if (/^\ufeff?mode: \w+$/.test(text)) return;
    const [, path, place = '', line, endLine, statements, count] = BLOCK.exec(text) ?? [];
    if (!path) throw new CoverageError(`${excerpt(text)} is not a whole block of a Go profile`);
    const blocks = files.get(path) ?? new Map<string, Block>();
    const ran = Number(count) > 0 || !!blocks.get(place)?.ran;
    blocks.set(place, { line: Number(line), endLine: Number(endLine), statements: Number(statements), ran });
    files.set(path, blocks);
  });
  const recorder = new Recorder('go');
  for (const [path, blocks] of files) {
    for (const { line, endLine, statements, ran } of blocks.values())
      for (let each = line; statements > 0 && each <= endLine; each++) recorder.line(each, ran);
    const ends = new Set([...blocks.keys()].map((place) => place.split(',')[1]));
    for (const [place, block] of blocks) block.isBody = ends.has(place.split(',')[0]);
    recorder.endFile(path, blocks);
  }
  return recorder.toReport();
}
