import { measureFile, type Measured } from '@debtmap/metrics/internal';
import type { Diagnostic, SourceTree } from '@debtmap/model';
import { decodeText, lineAt, parse } from '@debtmap/parser';
import { readSource, type SourceFile } from '../analyze-file.js';

/** A file as it was read, and what is in it. */
export interface OpenSource extends Measured {
  file: SourceFile;
  bytes: Buffer;
  text: string;
  tree: SourceTree;
}

/** Gives diagnostics for a file that cannot be read, or that does not parse in full. */
export async function openSource(file: SourceFile, maxBytes: number): Promise<OpenSource | Diagnostic[]> {
  const { path, language, context } = file;
  const bytes = readSource(file, maxBytes);
  if (!(bytes instanceof Uint8Array)) return bytes.diagnostics;
  const text = decodeText(bytes);
  if (text === null) return [{ file: path, kind: 'binary', message: 'Binary content, not source code' }];
  const tree = await parse(text, { language, path });
  const [problem] = tree.problems;
  if (problem) {
    const message = `${problem.message.replace(/\.$/, '')}; a file that does not parse is not rewritten`;
    return [{ file: path, kind: problem.kind, line: lineAt(tree, problem.start), message }];
  }
  return { file, bytes: Buffer.from(bytes), text, tree, ...measureFile(tree, { path, context }) };
}
