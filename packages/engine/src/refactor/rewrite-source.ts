import type { FunctionFacts, RefactoredFile } from '@debtmap/model';
import { encodeLike } from '@debtmap/parser/internal';
import { rewriteFile, wordsFor, type ProjectSources } from '@debtmap/refactor/internal';
import { diffOf } from './diff.js';
import type { OpenSource } from './open-source.js';
import { saveSource } from './save.js';

export interface Work {
  functions: FunctionFacts[];
  limit: number;
}

const LOSSY = 'Its encoding cannot be written back byte for byte. Save it as UTF-8 first';

/** Rewrites some functions of a file, and with `write` saves it. */
export async function rewriteSource(
  { file: { path, language, absolute }, text, bytes }: OpenSource,
  { functions: wanted, limit }: Work,
  { write, sources }: { write?: boolean; sources: ProjectSources },
): Promise<RefactoredFile> {
  const lines = wanted.map(({ line }) => line);
  const rewritten = await rewriteFile(text, { path, language, absolutePath: absolute, limit, lines, project: sources });
  const functions = rewritten.functions
    .filter((fn) => fn.is_rewritten || wanted.some(({ qualifiedName }) => qualifiedName === fn.name))
    .map((fn) => {
      const { summary, steps } = wordsFor(fn.plan, fn.cognitive);
      return { ...fn, limit, ...(summary && { summary }), steps };
    });
  const unchanged = { file: path, functions, diff: '', is_written: false };
  if (rewritten.text === text) return unchanged;
  const encoded = encodeLike(bytes, rewritten.text);
  if (!encoded) return { ...unchanged, functions: [], error: LOSSY };
  const changed = { ...unchanged, ...(await diffOf(path, bytes, encoded)) };
  if (!write) return changed;
  const error = await saveSource(absolute, bytes, encoded);
  return error ? { ...changed, error } : { ...changed, is_written: true };
}
