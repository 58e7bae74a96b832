// The work done for each file. Worker threads load this, so it imports nothing that they do not need.
import { readFileSync, statSync } from 'node:fs';
import { collectSymbols } from '@debtmap/call-graph/internal';
import { inspectFile, type Selection } from '@debtmap/detectors/internal';
import { measureFile, type DetailLevel } from '@debtmap/metrics/internal';
import type { CodeContext, Config, Diagnostic, FileResult, Language } from '@debtmap/model/internal';
import { decodeText, isLegacyText, parse } from '@debtmap/parser/internal';
import { describeFunctions } from '@debtmap/refactor/internal';
import { reasonOf } from '@debtmap/support';
import { keyOf } from './cache/keys.js';
import { fittingInHeap, MEBIBYTE, MORE_MEMORY } from './read-file.js';

export interface SourceIdentity {
  /** As in the report. */
  path: string;
  language: Language;
  /** What its path says that it is. */
  context: CodeContext;
}

export interface SourceFile extends SourceIdentity {
  absolute: string;
  size: number;
}

/** What to do with each file. */
export interface FileSettings {
  config: Config;
  selection: Selection;
  detail: DetailLevel;
  /** Given if results are to be cached. */
  settingsKey?: string;
}

/** `key` is there if the same input is sure to give the same result. */
export interface KeyedResult {
  result: FileResult;
  key?: string;
}

export const fileKeyOf = (
  { path, language, context }: SourceIdentity,
  settingsKey: string,
  bytes: Uint8Array,
): string => keyOf([settingsKey, path, language, context], bytes);

const failure = (file: string, kind: Diagnostic['kind'], message: string): FileResult => ({
  facts: null,
  diagnostics: [{ file, kind, message }],
});

export const tooLarge = (file: string, size: number, limit: number): FileResult =>
  failure(file, 'too_large', `${size} bytes is over the limit of ${limit} (limits.max_file_bytes)`);

export async function analyzeText(
  text: string,
  { path, language, context }: SourceIdentity,
  { config, selection, detail }: FileSettings,
): Promise<FileResult> {
  try {
    const tree = await parse(text, { language, path });
    const symbols = collectSymbols(tree, measureFile(tree, { path, context }));
    const wantsDetails = symbols.isLinked && detail !== 'none';
    return {
      ...inspectFile(tree, symbols, selection),
      details: wantsDetails ? describeFunctions(tree, symbols, config, detail) : undefined,
    };
  } catch (error) {
    return failure(path, 'internal_error', `debtmap failed on this file: ${reasonOf(error)}`);
  }
}

/** Bytes of heap for each byte of the densest source, such as a list of digits. */
const SYNTAX_GROWTH = 170;

export function readSource({ path, absolute, size }: SourceFile, maxBytes: number): Uint8Array | FileResult {
  if (size > maxBytes) return tooLarge(path, size, maxBytes);
  if (size > MEBIBYTE && size > fittingInHeap(SYNTAX_GROWTH))
    return failure(path, 'too_large', `${size} bytes may not fit in memory once parsed. ${MORE_MEMORY}`);
  try {
    // Pipes and devices have no size, and reading one may never end.
    if (size === 0 && !statSync(absolute).isFile()) return failure(path, 'unreadable', 'Not a regular file');
    return readFileSync(absolute);
  } catch (error) {
    const reason = path.includes('\ufffd') ? 'its name is not UTF-8' : reasonOf(error);
    return failure(path, 'unreadable', `Cannot read the file: ${reason}`);
  }
}

export async function analyzeFile(file: SourceFile, job: FileSettings): Promise<KeyedResult> {
  const bytes = readSource(file, job.config.limits.max_file_bytes);
  if (!(bytes instanceof Uint8Array)) return { result: bytes };
  const text = decodeText(bytes);
  if (text === null) return { result: failure(file.path, 'binary', 'Binary content, not source code') };
  const result = await analyzeText(text, file, job);
  if (result.diagnostics.length > 0 && isLegacyText(bytes))
    for (const diagnostic of result.diagnostics) diagnostic.message += '. It is not UTF-8, which may be the cause';
  const isRepeatable = result.diagnostics.every(({ kind }) => kind === 'parse_error');
  return { result, key: job.settingsKey && isRepeatable ? fileKeyOf(file, job.settingsKey, bytes) : undefined };
}
